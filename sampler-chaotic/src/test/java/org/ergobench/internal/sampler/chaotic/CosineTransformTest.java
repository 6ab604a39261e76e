package org.ergobench.internal.sampler.chaotic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.ergobench.core.Box;
import org.ergobench.core.Density;
import org.ergobench.core.SetUp;
import org.ergobench.core.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CosineTransformTest {

    /** E[h cos(k pi z)] for z ~ N(mean, sd), from the characteristic function. */
    private static double gaussianCoefficient(int k, double mean, double sd) {
        double frequency = k * Math.PI;
        return (k == 0 ? 1 : Math.sqrt(2)) * Math.cos(frequency * mean) * Math.exp(-Math.pow(frequency * sd, 2) / 2);
    }

    @ParameterizedTest
    @CsvSource({"128, 128, 64", "160, 90, 96", "75, 127, 50"})
    void theCoefficientsOfAGaussianMatchTheirClosedForm(int xCells, int yCells, int zCells) {
        double[] means = {0.4, 0.55, 0.5};
        double[] sds = {0.04, 0.05, 0.06};
        Box box = Box.of(new double[] {0, -1, 10}, new double[] {1, 1, 14});
        Target target = Fixtures.target(3, box, x -> {
            double sum = 123;
            for (int axis = 0; axis < 3; axis++) {
                sum -= Math.pow(((x[axis] - box.lower(axis)) / box.side(axis) - means[axis]) / sds[axis], 2) / 2;
            }
            return sum;
        });
        int modes = 21;
        DensityTable table = DensityTable.tabulate(
                new SetUp(target, 1).density(), Frame.of(box), new int[] {xCells, yCells, zCells});
        double[] expected = new double[modes * modes * modes];
        Arrays.setAll(
                expected,
                index -> gaussianCoefficient(index / modes / modes, means[0], sds[0])
                        * gaussianCoefficient(index / modes % modes, means[1], sds[1])
                        * gaussianCoefficient(index % modes, means[2], sds[2]));
        assertThat(CosineTransform.coefficients(table, modes)).containsExactly(expected, within(1e-12));
        assertThat(table.logIntegral())
                .isCloseTo(123 + Math.log(Math.pow(2 * Math.PI, 1.5) * 0.04 * 0.1 * 0.24), within(1e-10));
    }

    @Test
    void theBlurOfAGaussianIsTheShareThatACellAddsToItsVariance() {
        Density density = new SetUp(Fixtures.target("gaussian:condition=16"), 1).density();
        double[] blurs = DensityTable.tabulate(density, Frame.of(Box.cube(2, -12, 12)), 240)
                .blurs();
        assertThat(blurs[0]).isCloseTo(0.01 / 12 / 0.25, withinPercentage(1));
        assertThat(blurs[1]).isCloseTo(0.01 / 12 / 4, withinPercentage(1));
    }
}
