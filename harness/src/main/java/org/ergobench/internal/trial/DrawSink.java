package org.ergobench.internal.trial;

import org.ergobench.internal.results.Cost;

/** Receives a trial's draws while the clock is stopped. */
@FunctionalInterface
public interface DrawSink {

    /** Takes a kept draw, counted from 0 among all draws. The array is reused after the call. */
    void accept(int draw, double[] position);

    /** Hears that all draws up to a checkpoint have been given, and what they cost without the warm-up. */
    default void reached(int checkpoint, Cost sampling) {}
}
