package org.ergobench.internal.sampler.hmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import org.ergobench.core.Catalog;
import org.ergobench.core.Chain;
import org.ergobench.core.Density;
import org.ergobench.core.Gradient;
import org.ergobench.core.SetUp;
import org.ergobench.core.Target;
import org.ergobench.core.Trial;
import org.junit.jupiter.api.Test;

class LeapfrogTest {
    /** Quartic and coupled, so that no step is exact by luck. */
    private static final Target WELL = new Target() {
        @Override
        public int dimension() {
            return 2;
        }

        @Override
        public double logDensity(double[] q) {
            return -Math.pow(q[0], 4) / 4 - Math.pow(q[1] - q[0], 2) / 2;
        }

        @Override
        public Optional<Gradient> gradient() {
            return Optional.of((q, gradient) -> {
                gradient[0] = -Math.pow(q[0], 3) + q[1] - q[0];
                gradient[1] = q[0] - q[1];
                return logDensity(q);
            });
        }
    };

    private final Density density = Trial.begin(WELL, 1, 1, 0).density();

    private final Leapfrog leapfrog = new Leapfrog(density, new DiagonalMetric(2));

    private PhasePoint launch() {
        PhasePoint point = PhasePoint.at(new double[] {0.9, -0.3}, density);
        point.momentum[0] = 0.4;
        point.momentum[1] = -1.1;
        System.arraycopy(point.momentum, 0, point.velocity, 0, 2);
        return point;
    }

    private PhasePoint integrate(PhasePoint point, double stepSize, int steps) {
        for (int step = 0; step < steps; step++) {
            leapfrog.step(point, stepSize);
        }
        return point;
    }

    @Test
    void flippingTheMomentumRetracesThePath() {
        PhasePoint point = integrate(launch(), 0.1, 50);
        assertThat(Math.abs(point.position[0] - 0.9)).isGreaterThan(0.01);
        Arrays.setAll(point.momentum, i -> -point.momentum[i]);
        integrate(point, 0.1, 50);
        assertThat(point.position).containsExactly(new double[] {0.9, -0.3}, within(1e-12));
        assertThat(point.momentum).containsExactly(new double[] {-0.4, 1.1}, within(1e-12));
    }

    @Test
    void halvingTheStepQuartersTheEnergyError() {
        double initial = launch().energy();
        double coarse = integrate(launch(), 0.02, 50).energy() - initial;
        double fine = integrate(launch(), 0.01, 100).energy() - initial;
        assertThat(coarse / fine).isCloseTo(4, within(0.01));
    }

    @Test
    void aDrawCostsOneGradientForEachStep() {
        Trial trial = Trial.begin(WELL, 1, 1, 0);
        Chain chain = Catalog.installed()
                .sampler("hmc:step-size=0.1,steps=7")
                .get()
                .prepare(new SetUp(WELL, 1))
                .start(trial);
        for (int draw = 0; draw < 100; draw++) {
            chain.step(new double[2]);
        }
        assertThat(trial.density().gradientEvaluations()).isEqualTo(1 + 700);
        assertThat(trial.density().densityEvaluations()).isZero();
    }
}
