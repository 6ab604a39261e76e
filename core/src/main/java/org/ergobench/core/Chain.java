package org.ergobench.core;

/**
 * The moving state of one trial, used by one thread. The runner calls {@link #warmUp} exactly {@link Trial#warmup}
 * times, then {@link #endWarmUp} once, then {@link #step} once for each draw. None of them should allocate.
 */
@FunctionalInterface
public interface Chain {

    /**
     * Overwrites {@code position} with the next draw. On entry the array may hold anything.
     *
     * @return false to drop the draw: it then counts toward the number of draws and their cost, but is not scored
     */
    boolean step(double[] position);

    /** Takes a step whose draw is thrown away. A chain may adapt here, and nowhere else. */
    default void warmUp(double[] position) {
        step(position);
    }

    /** Fixes whatever was adapted. It is called before the first draw even when there was no warm-up. */
    default void endWarmUp() {}
}
