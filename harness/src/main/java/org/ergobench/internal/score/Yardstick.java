package org.ergobench.internal.score;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ergobench.internal.truth.Moments;

/**
 * A target's truth as b^2 needs it: for each quantity and for its square, the true mean and the true variance. Where
 * that variance is unknown, zero or infinite, the statistic has no scale and is left out of every b^2.
 */
record Yardstick(Family means, Family squares) {

    /** The quantities themselves, or their squares, with the truth's own errors. An unknown truth or scale is NaN. */
    record Family(double[] truths, double[] variances, double[] errors) {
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

    static Yardstick of(List<Moments> truth) {
        Function<ToDoubleFunction<Moments>, double[]> each =
                figure -> truth.stream().mapToDouble(figure).toArray();
        return new Yardstick(
                new Family(each.apply(Moments::mean), each.apply(Moments::variance), each.apply(Moments::meanError)),
                new Family(
                        each.apply(Moments::square),
                        each.apply(Moments::varianceOfSquare),
                        each.apply(Moments::squareError)));
    }

    /** Returns the worse of a figure for the means and one for the squares, where the squares have a scale. */
    double worse(double ofMeans, double ofSquares) {
        return squares.hasScale() ? Math.max(ofMeans, ofSquares) : ofMeans;
    }
}
