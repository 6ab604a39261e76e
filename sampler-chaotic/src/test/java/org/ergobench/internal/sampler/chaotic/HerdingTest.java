package org.ergobench.internal.sampler.chaotic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.ergobench.core.Box;
import org.ergobench.core.PreparedSampler;
import org.ergobench.core.Target;
import org.ergobench.core.Trial;
import org.junit.jupiter.api.Test;

class HerdingTest {
    private static final NormalDistribution NORMAL = new NormalDistribution();
    private static final Target THREE = Fixtures.target("three-gaussians");

    private static double meanError(PreparedSampler sampler, int draws) {
        return IntStream.rangeClosed(1, 30)
                .mapToObj(number -> Fixtures.draws(sampler, Trial.begin(THREE, 1, number, 0), draws))
                .mapToDouble(trial -> Math.abs(Fixtures.mean(trial, x -> x[0]) + 2.0 / 3))
                .average()
                .orElseThrow();
    }

    /** Holds herding to 4 standard errors of as many independent draws, which it should beat. */
    private static void assertProbability(List<double[]> draws, Predicate<double[]> event, double truth) {
        assertThat(Fixtures.mean(draws, x -> event.test(x) ? 1 : 0))
                .isCloseTo(truth, within(4 * Math.sqrt(truth * (1 - truth) / draws.size())));
    }

    @Test
    void theErrorIsThirtyTimesBelowIndependentDrawsAndFallsAsOneOverN() {
        PreparedSampler herding = Fixtures.prepare("chaotic-herding", THREE);
        double atEightThousand = meanError(herding, 8000);
        assertThat(atEightThousand).isLessThan(5.8e-4);
        // A mean of 30 absolute errors has a relative standard error of 0.14, which gives this slope one of 0.05.
        double slope = Math.log(meanError(herding, 64_000) / meanError(herding, 1000)) / Math.log(64);
        assertThat(slope).isCloseTo(-1, within(0.2));
    }

    @Test
    void theModesKeepTheirSpreadAndTheirTails() {
        List<double[]> draws = Fixtures.draws("chaotic-herding", THREE, 400_000);
        assertThat(Math.sqrt(Fixtures.mean(draws, Fixtures::squaredOffset))).isCloseTo(0.5, within(0.0005));
        assertProbability(draws, x -> x[0] > 3.5, NORMAL.cumulativeProbability(-3) / 3);
        assertProbability(draws, x -> Math.hypot(Math.abs(x[0]) - 2, Math.abs(x[1]) - 2) > 1.5, Math.exp(-4.5));
    }

    @Test
    void unequalModesKeepTheirWeightsAndShapes() {
        List<double[]> draws = Fixtures.draws("chaotic-herding", Fixtures.target("uneven-gaussians"), 400_000);
        assertThat(Fixtures.mean(draws, x -> x[0])).isCloseTo(-0.8, within(1e-4));
        assertProbability(draws, x -> Math.hypot(x[0] + 2, x[1] + 2) < 0.3, 0.6 * (1 - Math.exp(-0.5)));
        assertProbability(draws, x -> x[0] < -4, 0.1 * NORMAL.cumulativeProbability(-2 / 0.9));
    }

    @Test
    void theBananasRidgeKeepsItsWidth() {
        List<double[]> draws = Fixtures.draws("chaotic-herding", Fixtures.target("banana"), 400_000);
        assertThat(Fixtures.mean(draws, x -> Math.pow(x[1] - 0.03 * (x[0] * x[0] - 100), 2)))
                .isCloseTo(1, within(4 * Math.sqrt(2.0 / draws.size())));
        assertProbability(draws, x -> Math.abs(x[0]) > 30, 2 * NORMAL.cumulativeProbability(-3));
    }

    /** Without the strata, each of these is out by more than 8 standard errors. */
    @Test
    void whatTheCosinesCannotResolveIsStillRight() {
        TDistribution student = new TDistribution(5);
        List<double[]> heavy = Fixtures.draws("chaotic-herding", Fixtures.target("student-t"), 1_000_000);
        assertProbability(heavy, x -> Math.abs(x[0]) > 4, 2 * student.cumulativeProbability(-4));
        assertProbability(heavy, x -> Math.abs(x[0]) > 1, 2 * student.cumulativeProbability(-1));
        Target corner =
                Fixtures.target(2, null, x -> Math.min(x[0], x[1]) < 0 ? Double.NEGATIVE_INFINITY : -x[0] - x[1]);
        assertProbability(Fixtures.draws("chaotic-herding", corner, 500_000), x -> x[0] < 0.2, 1 - Math.exp(-0.2));
    }

    @Test
    void noDrawLeavesTheSupportThoughCellsStraddleItsEdge() {
        Target disk = Fixtures.target(2, Box.cube(2, -1, 1), x -> Math.hypot(x[0], x[1]) > 1 ? Double.NaN : 0);
        assertThat(Fixtures.draws("chaotic-herding:cells=20", disk, 20_000)).allMatch(x -> Math.hypot(x[0], x[1]) <= 1);
    }
}
