package org.ergobench.internal.sampler.hmc;

import org.ergobench.core.RandomStream;

/** The kinetic energy: momenta are Gaussian, with the inverse of an estimate of the target's covariance. */
interface Metric {

    enum Kind {
        DIAGONAL,
        DENSE
    }

    void drawMomentum(RandomStream random, double[] momentum);

    void velocity(double[] momentum, double[] velocity);

    /** Takes in a position for the next estimate. */
    void observe(double[] position);

    /** Adopts the covariance of the observed positions, where they give one, and forgets them. */
    void update();
}
