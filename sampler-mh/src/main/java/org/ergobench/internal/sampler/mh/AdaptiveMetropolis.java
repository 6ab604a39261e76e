package org.ergobench.internal.sampler.mh;

import org.ergobench.core.Sampler;
import org.ergobench.core.SamplerProvider;
import org.ergobench.core.Settings;

/** Provides {@code adaptive-mh}: a random walk whose covariance and scale are learned in warm-up. */
public final class AdaptiveMetropolis implements SamplerProvider {

    @Override
    public String name() {
        return "adaptive-mh";
    }

    @Override
    public String description() {
        return "Random-walk Metropolis-Hastings that learns its covariance (diagonal above 100 dimensions) and scale.";
    }

    @Override
    public Sampler create(Settings settings) {
        return Sampler.withWarmup(
                5000, setUp -> trial -> new RandomWalkChain(trial, new AdaptiveProposal(trial.start())));
    }
}
