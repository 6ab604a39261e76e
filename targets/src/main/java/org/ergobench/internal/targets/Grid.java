package org.ergobench.internal.targets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ergobench.core.Box;
import org.ergobench.core.Settings;
import org.ergobench.core.Target;
import org.ergobench.core.TargetProvider;

/**
 * 25 equal Gaussians of sd 0.2, centred on the points of {-4, -2, 0, 2, 4}^2.
 *
 * <p>Exactly, both means are 0 and E[x^2] = E[y^2] = 8.04.
 */
public final class Grid implements TargetProvider {

    @Override
    public String name() {
        return "grid";
    }

    @Override
    public String description() {
        return "A 5 x 5 grid of modes, 10 sd apart: each must be found, and then found again.";
    }

    @Override
    public Target create(Settings settings) {
        List<Mixture.Component> components = new ArrayList<>();
        for (int x = -4; x <= 4; x += 2) {
            for (int y = -4; y <= 4; y += 2) {
                components.add(new Mixture.Component(1.0 / 25, 0.2, x, y));
            }
        }
        return new Mixture(Optional.of(Box.cube(2, -5.5, 5.5)), components);
    }
}
