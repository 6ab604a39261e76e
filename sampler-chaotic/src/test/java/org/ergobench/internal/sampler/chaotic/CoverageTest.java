package org.ergobench.internal.sampler.chaotic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.Stream;
import org.ergobench.core.RandomStream;
import org.ergobench.core.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CoverageTest {

    static Stream<Arguments> shapes() {
        int[][] shapes = {{1, 2}, {1, 37}, {2, 3}, {2, 7}, {2, 16}, {2, 17}, {2, 80}, {2, 101}, {3, 5}, {3, 19}, {4, 6}
        };
        return Stream.of(Kernel.SCALAR, Kernel.VECTOR)
                .flatMap(kernel -> Arrays.stream(shapes).map(shape -> Arguments.of(kernel, shape[0], shape[1])));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void theKernelAgreesWithTheFormulaAsWritten(Kernel kernel, int dimension, int modes) {
        RandomStream random = RandomStream.of(1, "test", modes);
        double[] mu = random.doubles((long) Math.pow(modes, dimension), -1, 1).toArray();
        Coverage coverage = new Spectrum(new Layout(dimension, modes, kernel.resolve()), mu).newCoverage();
        FormulaAsWritten formula = new FormulaAsWritten(dimension, modes, mu);
        double[] fused = new double[dimension];
        double[] alone = new double[dimension];
        for (int round = 0; round < 5; round++) {
            double[] first = random.doubles(dimension).toArray();
            // Runge-Kutta stages reach a little past the walls.
            double[] second = random.doubles(dimension, -0.1, 1.1).toArray();
            coverage.visit(first, 0.3);
            formula.visit(first, 0.3);
            coverage.visitAndGradient(second, fused);
            formula.visit(second, 1);
            coverage.gradient(first, alone);
            for (int axis = 0; axis < dimension; axis++) {
                assertThat(fused[axis]).isCloseTo(formula.potential(second, axis), within(1e-11));
                assertThat(alone[axis]).isCloseTo(formula.potential(first, axis), within(1e-11));
            }
            assertThat(coverage.potential(first)).isCloseTo(formula.potential(first, -1), within(1e-12));
            assertThat(coverage.squaredNorm()).isCloseTo(formula.squaredNorm(), withinPercentage(1e-10));
        }
    }

    @Test
    void testsRunOnTheVectorKernelUnlessToldOtherwise() {
        Target target = Fixtures.target("three-gaussians");
        assertThat(Fixtures.setUp("chaotic", target).notes().get("kernel")).startsWith("vector");
        assertThat(Fixtures.setUp("chaotic:kernel=scalar", target).notes()).containsEntry("kernel", "scalar");
    }
}
