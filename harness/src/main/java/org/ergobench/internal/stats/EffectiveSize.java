package org.ergobench.internal.stats;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * The effective sample size of several chains together, with Geyer's initial monotone sequence to end the sum of
 * autocorrelations. Differences between the chains count against it, so it is never a sum over chains.
 */
final class EffectiveSize {
    private EffectiveSize() {}

    /** Returns NaN if the draws never change. */
    static double of(double[][] chains) {
        int length = chains[0].length;
        double[] covariances = meanAutocovariances(chains);
        double within = covariances[0] * length / (length - 1);
        double pooled = covariances[0]
                + StatUtils.variance(
                        Arrays.stream(chains).mapToDouble(StatUtils::mean).toArray());
        if (!(pooled > 0)) {
            return Double.NaN;
        }
        IntToDoubleFunction correlation = lag -> lag == 0 ? 1 : 1 - (within - covariances[lag]) / pooled;

        double sum = 0;
        double ceiling = Double.POSITIVE_INFINITY;
        int lag = 0;
        double pair = 1 + correlation.applyAsDouble(1);
        while (lag < length - 5 && pair > 0) {
            ceiling = Math.min(ceiling, pair);
            sum += ceiling;
            lag += 2;
            pair = correlation.applyAsDouble(lag) + correlation.applyAsDouble(lag + 1);
        }
        // The even lag of the pair that ended the sum is added alone, which steadies the estimate of antithetic chains.
        double even = correlation.applyAsDouble(lag);
        double time = 2 * sum - 1 + (pair >= 0 || even > 0 ? even : 0);
        double draws = (double) chains.length * length;
        return draws / Math.max(time, 1 / Math.log10(draws));
    }

    /** Two chains share each transform, as its real and imaginary parts; split chains always come in pairs. */
    private static double[] meanAutocovariances(double[][] chains) {
        int length = chains[0].length;
        int padded = Integer.highestOneBit(2 * length - 1) * 2;
        double[][] power = new double[2][padded];
        double[][] signal = new double[2][padded];
        for (int first = 0; first < chains.length; first += 2) {
            for (int part = 0; part < 2; part++) {
                double[] chain = chains[first + part];
                double mean = StatUtils.mean(chain);
                Arrays.setAll(signal[part], draw -> draw < length ? chain[draw] - mean : 0);
            }
            FastFourierTransformer.transformInPlace(signal, DftNormalization.STANDARD, TransformType.FORWARD);
            for (int i = 0; i < padded; i++) {
                power[0][i] += signal[0][i] * signal[0][i] + signal[1][i] * signal[1][i];
            }
        }
        FastFourierTransformer.transformInPlace(power, DftNormalization.STANDARD, TransformType.INVERSE);
        return Arrays.stream(power[0], 0, length)
                .map(sum -> sum / length / chains.length)
                .toArray();
    }
}
