package org.ergobench.internal.sampler.slice;

import java.util.List;
import org.ergobench.core.Sampler;
import org.ergobench.core.SamplerProvider;
import org.ergobench.core.Setting;
import org.ergobench.core.Settings;

/** Provides {@code slice-axis}: one coordinate at a time, by stepping out and shrinking, after Neal (2003). */
public final class SliceAxis implements SamplerProvider {
    private static final Setting<Double> WIDTH =
            Setting.positive("width", 1, "length of a step outward, until warm-up has tuned one for each axis");
    private static final Setting<Integer> MAX_STEPS =
            Setting.integer("max-steps", 100, 1, 1_000_000, "most widths that an interval may span");

    @Override
    public String name() {
        return "slice-axis";
    }

    @Override
    public String description() {
        return "Coordinate-wise slice sampling with stepping out. A draw updates every coordinate.";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(WIDTH, MAX_STEPS);
    }

    @Override
    public Sampler create(Settings settings) {
        double width = settings.get(WIDTH);
        int maxSteps = settings.get(MAX_STEPS);
        return Sampler.withWarmup(200, setUp -> trial -> new AxisChain(trial, width, maxSteps));
    }
}
