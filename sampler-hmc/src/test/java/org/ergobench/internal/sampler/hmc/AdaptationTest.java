package org.ergobench.internal.sampler.hmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.ergobench.core.RandomStream;
import org.junit.jupiter.api.Test;

class AdaptationTest {

    @Test
    void aLongWarmUpHasStansWindows() {
        assertThat(Windows.of(1000).start()).isEqualTo(75);
        assertThat(Windows.of(1000).ends()).containsExactly(100, 150, 250, 450, 950);
        assertThat(Windows.of(150).ends()).containsExactly(100);
    }

    @Test
    void everyScheduleLeavesTimeToFitTheStepToItsLastMetric() {
        for (int warmup = 0; warmup < 3000; warmup++) {
            Windows windows = Windows.of(warmup);
            int previous = windows.start();
            for (int end : windows.ends()) {
                assertThat(end).isBetween(previous + 15, warmup - 20);
                previous = end;
            }
        }
        assertThat(Windows.of(1_000_000_000).ends()).isSorted().endsWith(1_000_000_000 - 50);
    }

    @Test
    void dualAveragingFindsTheStepOfTheWantedAcceptance() {
        DualAveraging averaging = new DualAveraging(0.8);
        averaging.restart(5);
        double stepSize = 5;
        for (int step = 0; step < 5000; step++) {
            stepSize = averaging.learn(Math.exp(-stepSize));
        }
        assertThat(averaging.settled()).isCloseTo(-Math.log(0.8), withinPercentage(3));
    }

    @Test
    void theDenseMetricsMomentaAndVelocitiesAgree() {
        RandomStream random = RandomStream.of(1, "test", 0);
        Metric metric = new DenseMetric(2);
        for (int i = 0; i < 20_000; i++) {
            double x = random.nextGaussian();
            metric.observe(new double[] {7 + 2 * x, 6 * x + random.nextGaussian()});
        }
        metric.update();
        double[] velocity = new double[2];
        metric.velocity(new double[] {1, 0}, velocity);
        // A covariance from 20,000 draws has a relative standard error of 1%.
        assertThat(velocity[0]).isCloseTo(4, withinPercentage(4));
        assertThat(velocity[1]).isCloseTo(12, withinPercentage(4));
        double[] momentum = new double[2];
        double twiceKinetic = 0;
        for (int i = 0; i < 20_000; i++) {
            metric.drawMomentum(random, momentum);
            metric.velocity(momentum, velocity);
            twiceKinetic += (momentum[0] * velocity[0] + momentum[1] * velocity[1]) / 20_000;
        }
        assertThat(twiceKinetic).isCloseTo(2, within(4 * 2 / Math.sqrt(20_000)));
    }
}
