package org.ergobench.internal.sampler.mh;

import java.util.List;
import org.ergobench.core.Sampler;
import org.ergobench.core.SamplerProvider;
import org.ergobench.core.Setting;
import org.ergobench.core.Settings;

/** Provides {@code mh}: a Gaussian random walk with a fixed scale. */
public final class MetropolisHastings implements SamplerProvider {
    private static final Setting<Double> SCALE =
            Setting.positive("scale", 1, "standard deviation of a proposal on each axis");

    @Override
    public String name() {
        return "mh";
    }

    @Override
    public String description() {
        return "Gaussian random-walk Metropolis-Hastings.";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(SCALE);
    }

    @Override
    public Sampler create(Settings settings) {
        double scale = settings.get(SCALE);
        Proposal proposal = (random, from, to) -> {
            for (int i = 0; i < from.length; i++) {
                to[i] = from[i] + scale * random.nextGaussian();
            }
        };
        return setUp -> trial -> new RandomWalkChain(trial, proposal);
    }
}
