package org.ergobench.targets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.ergobench.core.Catalog;
import org.ergobench.core.RandomStream;
import org.ergobench.core.Target;
import org.ergobench.core.TargetProvider;
import org.ergobench.core.Trial;
import org.ergobench.core.Truth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TargetsTest {
    private static final Catalog CATALOG = Catalog.installed();

    static Stream<String> specs() {
        return Stream.concat(
                CATALOG.targets().stream().map(TargetProvider::name),
                Stream.of("gaussian:dim=5,condition=100", "gaussian:dim=4,condition=1e4,rotated=true"));
    }

    @ParameterizedTest
    @MethodSource("specs")
    void theGradientMatchesCentralDifferences(String spec) {
        Target target = CATALOG.target(spec).get();
        double[] gradient = new double[target.dimension()];
        for (int number = 1; number <= 30; number++) {
            double[] position = Trial.begin(target, 1, number, 0).start();
            assertThat(target.gradient().orElseThrow().logDensityAndGradient(position, gradient))
                    .isCloseTo(target.logDensity(position), within(1e-10));
            for (int i = 0; i < position.length; i++) {
                double[] above = position.clone();
                double[] below = position.clone();
                above[i] += 1e-6;
                below[i] -= 1e-6;
                double slope = (target.logDensity(above) - target.logDensity(below)) / 2e-6;
                assertThat(gradient[i]).isCloseTo(slope, within(1e-6 * (1 + Math.abs(slope))));
            }
        }
    }

    /** Stein's identity, E[x d/dx log p] = -1, ties the exact draws to the density. Bounds are 4.5 standard errors. */
    @ParameterizedTest
    @MethodSource("specs")
    void exactDrawsAgreeWithTheTruthAndTheDensity(String spec) {
        Target target = CATALOG.target(spec).get();
        Truth truth = target.truth().orElseThrow();
        RandomStream random = RandomStream.of(1, "test", 0);
        double[] position = new double[target.dimension()];
        double[] gradient = new double[target.dimension()];
        SummaryStatistics[] residuals = new SummaryStatistics[3 * target.dimension()];
        Arrays.setAll(residuals, i -> new SummaryStatistics());
        for (int draw = 0; draw < 100_000; draw++) {
            target.exactDraws().orElseThrow().draw(random, position);
            target.gradient().orElseThrow().logDensityAndGradient(position, gradient);
            for (int i = 0; i < position.length; i++) {
                residuals[3 * i].addValue(position[i] - truth.mean(i));
                residuals[3 * i + 1].addValue(position[i] * position[i] - truth.secondMoment(i));
                residuals[3 * i + 2].addValue(position[i] * gradient[i] + 1);
            }
        }
        for (SummaryStatistics residual : residuals) {
            assertThat(residual.getMean() / residual.getStandardDeviation() * Math.sqrt((double) residual.getN()))
                    .isBetween(-4.5, 4.5);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "three-gaussians, -0.666666666667, 0.666666666667, 4.25, 4.25",
        "uneven-gaussians, -0.8, -0.4, 4.21, 4.21",
        "banana, 0, 0, 100, 19",
        "gaussian:condition=100, 0, 0, 0.1, 10"
    })
    void theTruthIsTheDocumentedOne(String spec, double x, double y, double xx, double yy) {
        Truth truth = CATALOG.target(spec).get().truth().orElseThrow();
        assertThat(new double[] {truth.mean(0), truth.mean(1), truth.secondMoment(0), truth.secondMoment(1)})
                .containsExactly(new double[] {x, y, xx, yy}, within(1e-11));
    }

    @Test
    void theMixtureIsNormalisedAndFiniteFarFromItsModes() {
        Target target = CATALOG.target("three-gaussians").get();
        assertThat(Math.exp(target.logDensity(new double[] {2, 2}))).isCloseTo(2 / (3 * Math.PI), within(1e-12));
        assertThat(target.logDensity(new double[] {1e3, -1e3})).isFinite();
    }

    @Test
    void cauchyHasNoTruth() {
        assertThat(CATALOG.target("student-t:df=1").get().truth()).isEmpty();
    }
}
