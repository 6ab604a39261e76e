package org.ergobench.internal.sampler.iid;

import org.ergobench.core.ExactDraws;
import org.ergobench.core.Sampler;
import org.ergobench.core.SamplerProvider;
import org.ergobench.core.Settings;
import org.ergobench.core.UnsuitableTargetException;

/** Provides {@code iid}: the target's own exact draws. It ignores the start. */
public final class Iid implements SamplerProvider {

    @Override
    public String name() {
        return "iid";
    }

    @Override
    public String description() {
        return "Exact independent draws, for targets that can make them. The reference line on every chart.";
    }

    @Override
    public boolean isReference() {
        return true;
    }

    @Override
    public Sampler create(Settings settings) {
        return setUp -> {
            ExactDraws draws = setUp.density()
                    .exactDraws()
                    .orElseThrow(() -> new UnsuitableTargetException("the target cannot make exact draws"));
            return trial -> position -> {
                draws.draw(trial.random(), position);
                return true;
            };
        };
    }
}
