package org.ergobench.core;

import java.util.List;

/** The modes of a mixture, by which a sampler's draws can be checked for how they weigh them. */
public interface Modes {

    /** Returns the true weight of each mode. They sum to 1. */
    List<Double> weights();

    /**
     * Overwrites {@code shares} with the share of a position that belongs to each mode. The mean of a share under the
     * target must be that mode's weight, which holds for a component's share of the density.
     */
    void shares(double[] position, double[] shares);
}
