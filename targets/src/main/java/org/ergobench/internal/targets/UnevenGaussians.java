package org.ergobench.internal.targets;

import java.util.List;
import java.util.Optional;
import org.ergobench.core.Box;
import org.ergobench.core.Settings;
import org.ergobench.core.Target;
import org.ergobench.core.TargetProvider;

/**
 * The centres of {@link ThreeGaussians} with weights 0.6, 0.3, 0.1 and sd 0.3, 0.5, 0.9. The box reaches 5.5 sd past
 * the widest mode.
 *
 * <p>Exactly, E[x] = -0.8, E[y] = -0.4 and E[x^2] = E[y^2] = 4.21.
 */
public final class UnevenGaussians implements TargetProvider {

    @Override
    public String name() {
        return "uneven-gaussians";
    }

    @Override
    public String description() {
        return "Three modes of unequal weight and width: no symmetry hides a sampler that favours the tall ones.";
    }

    @Override
    public Target create(Settings settings) {
        return new Mixture(
                Optional.of(Box.cube(2, -7, 7)),
                List.of(
                        new Mixture.Component(0.6, 0.3, -2, -2),
                        new Mixture.Component(0.3, 0.5, 2, 2),
                        new Mixture.Component(0.1, 0.9, -2, 2)));
    }
}
