package org.ergobench.internal.stan.algebra;

import org.apache.commons.math3.util.FastMath;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** Special functions on numbers. None throws: outside its domain each gives NaN, as it may in a branch not taken. */
public final class Special {
    public static final double LOG_TWO = Math.log(2);
    public static final double LOG_SQRT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

    private static final double SQRT_HALF = Math.sqrt(0.5);
    private static final double LOG_HALF = Math.log(0.5);

    /** From here on the asymptotic series below reach full precision. */
    private static final double ASYMPTOTIC = 12;

    private Special() {}

    /** Goldberg's correction of log(1 + x) (1991, theorem 4). Math.log1p is a native call on JDK 17. */
    static double log1p(double x) {
        double rounded = 1 + x;
        if (rounded == 1 || x == Double.POSITIVE_INFINITY) {
            return x;
        }
        return Math.log(rounded) * (x / (rounded - 1));
    }

    static double expm1(double x) {
        return Math.abs(x) > 0.5 ? Math.exp(x) - 1 : Math.expm1(x);
    }

    static double tanh(double x) {
        if (!(Math.abs(x) > 0.25)) {
            return Math.tanh(x);
        }
        double e = Math.exp(-2 * Math.abs(x));
        return Math.copySign((1 - e) / (1 + e), x);
    }

    static double asinh(double x) {
        return Math.abs(x) > 1e150 ? Math.copySign(Math.log(Math.abs(x)) - LOG_HALF, x) : FastMath.asinh(x);
    }

    static double log1mExp(double x) {
        return x > LOG_HALF ? Math.log(-expm1(x)) : log1p(-Math.exp(x));
    }

    static double timesLog(double a, double b) {
        return a == 0 && b == 0 ? 0 : a * Math.log(b);
    }

    /** Takes exp(-|a - b|) as its third argument. */
    static double logSumExp(double a, double b, double e) {
        double peak = Math.max(a, b);
        return Double.isInfinite(peak) ? peak : peak + log1p(e);
    }

    /** Rounds halves away from zero. */
    static double round(double x) {
        double whole = Math.floor(Math.abs(x));
        return Math.copySign(Math.abs(x) - whole >= 0.5 ? whole + 1 : whole, x);
    }

    static double erf(double x) {
        return Erf.value(x);
    }

    static double phi(double x) {
        return 0.5 * Erfc.value(-x * SQRT_HALF);
    }

    static double logPhi(double x) {
        return x > 0 ? log1p(-phi(-x)) : Math.log(0.5 * Erfcx.value(-x * SQRT_HALF)) - 0.5 * x * x;
    }

    static double invPhi(double p) {
        return -InverseErfc.value(2 * p) / SQRT_HALF;
    }

    /**
     * Returns the log of the absolute gamma function, by Stirling's series (Abramowitz and Stegun 6.1.41). Those of
     * Commons Math and Commons Numbers allocate.
     */
    static double lgamma(double x) {
        if (x <= 0) {
            return x == Math.floor(x)
                    ? Double.POSITIVE_INFINITY
                    : Math.log(Math.PI / Math.abs(Math.sin(Math.PI * x))) - lgamma(1 - x);
        }
        if (x == 1 || x == 2 || x == Double.POSITIVE_INFINITY) {
            return x > 2 ? x : 0;
        }
        double product = 1;
        double at = x;
        for (; at < ASYMPTOTIC; at++) {
            product *= at;
        }
        double r = 1 / (at * at);
        double series =
                1.0 / 12 - r * (1.0 / 360 - r * (1.0 / 1260 - r * (1.0 / 1680 - r * (1.0 / 1188 - r * 691 / 360360))));
        return (at - 0.5) * Math.log(at) - at + LOG_SQRT_TWO_PI + series / at - Math.log(product);
    }

    static double tgamma(double x) {
        return Gamma.value(x);
    }

    static double lbeta(double a, double b) {
        return a > 0 && b > 0 ? LogBeta.value(a, b) : a == 0 || b == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
    }

    /** Abramowitz and Stegun 6.3.7 and 6.3.18. Commons Numbers promises only 1e-8 here, and recurs up to 49. */
    static double digamma(double x) {
        if (x <= 0) {
            return x == Math.floor(x) ? Double.NaN : digamma(1 - x) - Math.PI / Math.tan(Math.PI * x);
        }
        double sum = 0;
        double at = x;
        for (; at < ASYMPTOTIC; at++) {
            sum -= 1 / at;
        }
        double r = 1 / (at * at);
        double series = r * (1.0 / 12 - r * (1.0 / 120 - r * (1.0 / 252 - r * (1.0 / 240 - r / 132))));
        return sum + Math.log(at) - 0.5 / at - series;
    }

    /** Abramowitz and Stegun 6.4.7 and 6.4.12. */
    static double trigamma(double x) {
        if (x <= 0) {
            double reflected = Math.PI / Math.sin(Math.PI * x);
            return x == Math.floor(x) ? Double.POSITIVE_INFINITY : reflected * reflected - trigamma(1 - x);
        }
        double sum = 0;
        double at = x;
        for (; at < ASYMPTOTIC; at++) {
            sum += 1 / (at * at);
        }
        double r = 1 / (at * at);
        double series = r * (1.0 / 6 - r * (1.0 / 30 - r * (1.0 / 42 - r * (1.0 / 30 - r * 5 / 66))));
        return sum + (1 + 0.5 / at + series) / at;
    }

    static double gammaP(double a, double x) {
        try {
            return x == Double.POSITIVE_INFINITY ? 1 : RegularizedGamma.P.value(a, x);
        } catch (ArithmeticException notConverged) {
            return Double.NaN;
        }
    }

    static double gammaQ(double a, double x) {
        try {
            return x == Double.POSITIVE_INFINITY ? 0 : RegularizedGamma.Q.value(a, x);
        } catch (ArithmeticException notConverged) {
            return Double.NaN;
        }
    }

    static double incBeta(double a, double b, double x) {
        try {
            return RegularizedBeta.value(x, a, b);
        } catch (ArithmeticException notConverged) {
            return Double.NaN;
        }
    }

    /** The log of the modified Bessel function of the first kind: Abramowitz and Stegun 9.6.10 and 9.7.1. */
    static double logBesselI(double order, double x) {
        if (!(x >= 0 && x < Double.POSITIVE_INFINITY && order > -1 && order < 1e4)) {
            return Double.NaN;
        }
        double sum = 1;
        double term = 1;
        if (x > 30 + order * order) {
            for (int k = 1; Math.abs(term) > 1e-17 && k < 60; k++) {
                term *= ((2.0 * k - 1) * (2.0 * k - 1) - 4 * order * order) / (8 * k * x);
                sum += term;
            }
            return x - LOG_SQRT_TWO_PI - 0.5 * Math.log(x) + Math.log(sum);
        }
        double logScale = 0;
        for (int k = 1; term > 1e-17 * sum; k++) {
            term *= 0.25 * x * x / (k * (k + order));
            sum += term;
            if (sum > 1e200) {
                logScale += Math.log(sum);
                term /= sum;
                sum = 1;
            }
        }
        return timesLog(order, 0.5 * x) - lgamma(order + 1) + logScale + Math.log(sum);
    }
}
