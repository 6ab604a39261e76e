package org.ergobench.internal.sampler.slice;

import java.util.List;
import org.ergobench.core.Sampler;
import org.ergobench.core.SamplerProvider;
import org.ergobench.core.Setting;
import org.ergobench.core.Settings;

/** Provides {@code slice}: the shrinking hyperrectangle of Neal, "Slice sampling" (2003). */
public final class Slice implements SamplerProvider {
    private static final Setting<Double> WIDTH =
            Setting.positive("width", 10, "side of the hyperrectangle before it shrinks");

    @Override
    public String name() {
        return "slice";
    }

    @Override
    public String description() {
        return "Slice sampling in a shrinking hyperrectangle, modelled on MATLAB's default.";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(WIDTH);
    }

    @Override
    public Sampler create(Settings settings) {
        double width = settings.get(WIDTH);
        return setUp -> trial -> new HyperrectangleChain(trial, width);
    }
}
