package org.ergobench.core;

/**
 * A sampling method with its settings fixed. Its life has three stages, each timed and counted by the runner:
 * {@link #prepare} once for a target, {@link PreparedSampler#start} once for a trial, then {@link Chain#step}.
 *
 * <p>A sampler keeps no clock, no count of evaluations and no random generator of its own.
 */
@FunctionalInterface
public interface Sampler {

    /**
     * Does the work that all trials on a target can share. Its cost is reported as set-up.
     *
     * @throws UnsuitableTargetException if this sampler cannot run on the target
     */
    PreparedSampler prepare(SetUp setUp);

    /** Returns the number of warm-up steps to take when the user names none. */
    default int defaultWarmup() {
        return 0;
    }

    /**
     * Returns whether the draws are a stationary Markov chain. R-hat and effective sample sizes assume so, and are
     * withheld from a sampler that steers by its whole history.
     */
    default boolean isStationary() {
        return true;
    }

    /** Returns the same sampler with this default warm-up. */
    static Sampler withWarmup(int steps, Sampler sampler) {
        return new Sampler() {
            @Override
            public PreparedSampler prepare(SetUp setUp) {
                return sampler.prepare(setUp);
            }

            @Override
            public int defaultWarmup() {
                return steps;
            }

            @Override
            public boolean isStationary() {
                return sampler.isStationary();
            }
        };
    }
}
