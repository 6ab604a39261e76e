package org.ergobench.internal.sampler.chaotic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.ergobench.core.Box;
import org.ergobench.core.Catalog;
import org.ergobench.core.Chain;
import org.ergobench.core.Density;
import org.ergobench.core.PreparedSampler;
import org.ergobench.core.SetUp;
import org.ergobench.core.Target;
import org.ergobench.core.Trial;

/** Targets and runs that several tests share. */
final class Fixtures {
    static final Catalog CATALOG = Catalog.installed();

    private Fixtures() {}

    static Target target(String spec) {
        return CATALOG.target(spec).get();
    }

    static Target target(int dimension, Box box, ToDoubleFunction<double[]> logDensity) {
        return new Target() {
            @Override
            public int dimension() {
                return dimension;
            }

            @Override
            public double logDensity(double[] position) {
                return logDensity.applyAsDouble(position);
            }

            @Override
            public Optional<Box> box() {
                return Optional.ofNullable(box);
            }
        };
    }

    static Target uniform(int dimension) {
        return target(dimension, Box.cube(dimension, 0, 1), x -> Cube.contains(x) ? 0 : Double.NEGATIVE_INFINITY);
    }

    static PreparedSampler prepare(String sampler, Target target) {
        return CATALOG.sampler(sampler).get().prepare(new SetUp(target, 1));
    }

    static SetUp setUp(String sampler, Target target) {
        SetUp setUp = new SetUp(target, 1);
        CATALOG.sampler(sampler).get().prepare(setUp);
        return setUp;
    }

    /** Returns the kept draws of one trial. */
    static List<double[]> draws(PreparedSampler sampler, Trial trial, int count) {
        Chain chain = sampler.start(trial);
        List<double[]> draws = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double[] position = new double[trial.density().dimension()];
            if (chain.step(position)) {
                draws.add(position);
            }
        }
        return draws;
    }

    static List<double[]> draws(String sampler, Target target, int count) {
        return draws(prepare(sampler, target), Trial.begin(target, 1, 1, 0), count);
    }

    static double mean(List<double[]> draws, ToDoubleFunction<double[]> statistic) {
        return draws.stream().mapToDouble(statistic).average().orElseThrow();
    }

    /** Returns the squared distance on one axis from the nearest centre of the three-mode targets. */
    static double squaredOffset(double[] x) {
        return Math.pow(Math.abs(x[0]) - 2, 2);
    }

    /** Returns mu_k of a Gaussian at the centre of the cube, of sd 0.1. */
    static double[] bumpCoefficients(int dimension, int modes) {
        Box box = Box.cube(dimension, -5, 5);
        Density density = new SetUp(target("gaussian:dim=" + dimension), 1).density();
        return CosineTransform.coefficients(DensityTable.tabulate(density, Frame.of(box), modes), modes);
    }
}
