package org.ergobench.internal.sampler.chaotic;

import org.ergobench.core.Sampler;

/** A sampler that steers by all its earlier draws, and so is no Markov chain. */
@FunctionalInterface
interface CoverageSampler extends Sampler {

    @Override
    default boolean isStationary() {
        return false;
    }
}
