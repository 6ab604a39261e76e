package org.ergobench.internal.targets;

import java.util.List;
import java.util.Optional;
import org.ergobench.core.Box;
import org.ergobench.core.Settings;
import org.ergobench.core.Target;
import org.ergobench.core.TargetProvider;

/**
 * The target of Sahai, Mathew and Surana, "A chaotic dynamical system that paints": equal Gaussians of sd 0.5 at
 * (-2, -2), (2, 2) and (-2, 2). The paper's formula lacks the 1/2 in its exponent; this follows its prose.
 *
 * <p>Exactly, E[x] = -2/3, E[y] = 2/3 and E[x^2] = E[y^2] = 4.25.
 */
public final class ThreeGaussians implements TargetProvider {

    @Override
    public String name() {
        return "three-gaussians";
    }

    @Override
    public String description() {
        return "The paper's three equal modes, 8 sd apart: a chain must cross near-empty space to weigh them.";
    }

    @Override
    public Target create(Settings settings) {
        return new Mixture(
                Optional.of(Box.cube(2, -5, 5)),
                List.of(
                        new Mixture.Component(1.0 / 3, 0.5, -2, -2),
                        new Mixture.Component(1.0 / 3, 0.5, 2, 2),
                        new Mixture.Component(1.0 / 3, 0.5, -2, 2)));
    }
}
