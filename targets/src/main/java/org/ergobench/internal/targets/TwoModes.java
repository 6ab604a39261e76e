package org.ergobench.internal.targets;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ergobench.core.Setting;
import org.ergobench.core.Settings;
import org.ergobench.core.Target;
import org.ergobench.core.TargetProvider;

/**
 * Two unit Gaussians of weights 3/4 and 1/4, at plus and minus c (1, ..., 1), where 2 c sqrt(dim) is the separation.
 *
 * <p>Exactly, every mean is c / 2 and every E[x^2] is 1 + c^2.
 */
public final class TwoModes implements TargetProvider {
    private static final Setting<Integer> DIM = Setting.integer("dim", 16, 1, 10_000, "dimension");
    private static final Setting<Double> SEPARATION =
            Setting.real("separation", 10, 0, 1000, "distance between the modes, in sd");

    @Override
    public String name() {
        return "two-modes";
    }

    @Override
    public String description() {
        return "Two unequal modes in many dimensions, where a blind jump never lands in the other.";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(DIM, SEPARATION);
    }

    @Override
    public Target create(Settings settings) {
        double[] heavy = new double[settings.get(DIM)];
        Arrays.fill(heavy, settings.get(SEPARATION) / 2 / Math.sqrt(heavy.length));
        double[] light = Arrays.stream(heavy).map(c -> -c).toArray();
        return new Mixture(
                Optional.empty(),
                List.of(new Mixture.Component(0.75, 1, heavy), new Mixture.Component(0.25, 1, light)));
    }
}
