package org.ergobench.internal.sampler.chaotic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.ergobench.core.Discrepancy;
import org.ergobench.core.SetUp;
import org.junit.jupiter.api.Test;

class ErgodicMetricTest {

    @Test
    void itIsThePapersFormulaAndADrawOutsideTheBoxCoversNothing() {
        Discrepancy.Tally tally =
                new ErgodicMetric().prepare(new SetUp(Fixtures.uniform(2), 1)).get();
        double[] mu = new double[80 * 80];
        mu[0] = 1;
        FormulaAsWritten formula = new FormulaAsWritten(2, 80, mu);
        assertThat(tally.value()).isNaN();
        for (double[] point : new double[][] {{0.1, 0.7}, {0.9, 0.35}, {0.5, 0.2}}) {
            tally.add(point);
            formula.visit(point, 1);
        }
        assertThat(tally.value()).isCloseTo(formula.squaredNorm() / 9, withinPercentage(1e-9));
        // Only the constant mode has a mean on this target, and it alone notices the missing draw.
        tally.add(new double[] {1.5, 0.5});
        assertThat(tally.value()).isCloseTo((formula.squaredNorm() + 1) / 16, withinPercentage(1e-9));
    }
}
