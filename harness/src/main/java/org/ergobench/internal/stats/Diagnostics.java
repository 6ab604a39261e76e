package org.ergobench.internal.stats;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;
import org.ergobench.internal.results.Rows;

/**
 * Rank-normalised split R-hat, bulk and tail ESS and the standard error of the mean, after Vehtari, Gelman, Simpson,
 * Carpenter and Bürkner, "Rank-normalization, folding, and localization" (2021).
 */
public final class Diagnostics {
    /** Each half of a split chain needs three draws for its first pair of autocorrelations. */
    private static final int MIN_DRAWS = 6;

    private static final double[] TAILS = {0.05, 0.95};

    private Diagnostics() {}

    /** Diagnoses one quantity from chains of equal length. */
    public static Rows.Diagnosis of(double[][] chains) {
        if (chains[0].length < MIN_DRAWS) {
            return Rows.Diagnosis.undefined("fewer than " + MIN_DRAWS + " draws");
        }
        double[] sorted = sortedPool(chains);
        if (!Double.isFinite(sorted[0]) || !Double.isFinite(sorted[sorted.length - 1])) {
            return Rows.Diagnosis.undefined("a draw is NaN or infinite");
        }
        if (Arrays.stream(chains).allMatch(chain -> StatUtils.min(chain) == StatUtils.max(chain))) {
            return Rows.Diagnosis.undefined("the draws never change");
        }
        double[][] halves = split(chains);
        double[][] scores = normalScores(halves);
        double median = Intervals.quantile(sorted, 0.5);
        double foldedRhat = rhat(normalScores(map(halves, x -> Math.abs(x - median))));
        double tail = Double.POSITIVE_INFINITY;
        for (double probability : TAILS) {
            double quantile = Intervals.quantile(sorted, probability);
            tail = Math.min(tail, EffectiveSize.of(map(halves, x -> x <= quantile ? 1 : 0)));
        }
        // Scaled to the range first, so that squares of very small or very large draws stay representable.
        double range = sorted[sorted.length - 1] - sorted[0];
        double sd = Math.sqrt(StatUtils.variance(
                Arrays.stream(sorted).map(x -> (x - median) / range).toArray()));
        double mcse = range * sd / Math.sqrt(EffectiveSize.of(map(halves, x -> (x - median) / range)));
        double rhat = Double.isNaN(foldedRhat) ? rhat(scores) : Math.max(rhat(scores), foldedRhat);
        String reason = Double.isNaN(tail) ? "a tail holds no draws apart from ties" : "";
        return new Rows.Diagnosis(rhat, EffectiveSize.of(scores), tail, mcse, reason);
    }

    /** Returns the bulk ESS alone. */
    public static double bulkEss(double[][] chains) {
        return chains[0].length < MIN_DRAWS ? Double.NaN : EffectiveSize.of(normalScores(split(chains)));
    }

    /** Halves each chain, leaving out the middle draw of an odd length. */
    private static double[][] split(double[][] chains) {
        int length = chains[0].length;
        return Arrays.stream(chains)
                .flatMap(chain -> Stream.of(
                        Arrays.copyOf(chain, length / 2), Arrays.copyOfRange(chain, length - length / 2, length)))
                .toArray(double[][]::new);
    }

    /** Replaces each draw by the normal quantile of its pooled rank, with Blom's offset; ties share their rank. */
    private static double[][] normalScores(double[][] chains) {
        double[] sorted = sortedPool(chains);
        double[] scores = new double[sorted.length];
        int first = 0;
        while (first < sorted.length) {
            int end = first + 1;
            while (end < sorted.length && sorted[end] == sorted[first]) {
                end++;
            }
            double probability = ((first + 1 + end) / 2.0 - 0.375) / (sorted.length + 0.25);
            Arrays.fill(scores, first, end, Math.sqrt(2) * Erf.erfInv(2 * probability - 1));
            first = end;
        }
        return map(chains, x -> scores[Arrays.binarySearch(sorted, x)]);
    }

    private static double rhat(double[][] chains) {
        int length = chains[0].length;
        double within = Arrays.stream(chains).mapToDouble(StatUtils::variance).sum() / chains.length;
        double between = StatUtils.variance(
                Arrays.stream(chains).mapToDouble(StatUtils::mean).toArray());
        return Math.sqrt((length - 1.0) / length + between / within);
    }

    private static double[] sortedPool(double[][] chains) {
        double[] pool = Arrays.stream(chains).flatMapToDouble(Arrays::stream).toArray();
        Arrays.sort(pool);
        return pool;
    }

    private static double[][] map(double[][] chains, DoubleUnaryOperator function) {
        double[][] mapped = new double[chains.length][chains[0].length];
        for (int chain = 0; chain < chains.length; chain++) {
            for (int draw = 0; draw < mapped[chain].length; draw++) {
                mapped[chain][draw] = function.applyAsDouble(chains[chain][draw]);
            }
        }
        return mapped;
    }
}
