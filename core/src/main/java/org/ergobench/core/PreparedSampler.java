package org.ergobench.core;

/** A sampler that is ready for one target. Trials on several threads share it, so it must not change. */
@FunctionalInterface
public interface PreparedSampler {

    /** Returns a new chain for a trial. It must evaluate the trial's density, not the one it was prepared with. */
    Chain start(Trial trial);
}
