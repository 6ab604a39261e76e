package org.ergobench.internal.score;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ergobench.core.Truth;

/**
 * A target's truth as b^2 needs it: for each quantity and for its square, the true mean and the true variance. Where
 * that variance is unknown, zero or infinite, the statistic has no scale and is left out of every b^2.
 */
record Yardstick(Family means, Family squares) {

    /** The quantities themselves, or their squares. An unknown truth or scale is NaN. */
    record Family(double[] truths, double[] variances) {

        static Family of(int size, IntToDoubleFunction truth, IntToDoubleFunction truthOfSquare) {
            double[] truths = IntStream.range(0, size).mapToDouble(truth).toArray();
            double[] variances = IntStream.range(0, size)
                    .mapToDouble(i -> truthOfSquare.applyAsDouble(i) - truths[i] * truths[i])
                    .map(variance -> variance > 0 && Double.isFinite(variance) ? variance : Double.NaN)
                    .toArray();
            return new Family(truths, variances);
        }

        boolean hasScale() {
            return Arrays.stream(variances).anyMatch(Double::isFinite);
        }

        double b2(int quantity, double estimate) {
            double error = estimate - truths[quantity];
            return error * error / variances[quantity];
        }

        /** Returns the b^2 of every statistic that has a scale. */
        DoubleStream b2s(IntToDoubleFunction estimates) {
            return IntStream.range(0, truths.length)
                    .filter(i -> Double.isFinite(variances[i]))
                    .mapToDouble(i -> b2(i, estimates.applyAsDouble(i)));
        }
    }

    static Yardstick of(Optional<Truth> declared, int size) {
        if (declared.isEmpty()) {
            Family unknown = Family.of(size, i -> Double.NaN, i -> Double.NaN);
            return new Yardstick(unknown, unknown);
        }
        Truth truth = declared.get();
        return new Yardstick(
                Family.of(size, truth::mean, truth::secondMoment),
                Family.of(size, truth::secondMoment, truth::fourthMoment));
    }

    /** Returns the worse of a figure for the means and one for the squares, where the squares have a scale. */
    double worse(double ofMeans, double ofSquares) {
        return squares.hasScale() ? Math.max(ofMeans, ofSquares) : ofMeans;
    }
}
