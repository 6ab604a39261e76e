package org.ergobench.internal.stan.library;

import static org.ergobench.internal.stan.library.UnboundedFamilies.NORMAL_CONSTANT;
import static org.ergobench.internal.stan.library.UnboundedFamilies.minusLog;
import static org.ergobench.internal.stan.library.UnboundedFamilies.normalKernel;
import static org.ergobench.internal.stan.library.UnboundedFamilies.standard;

import org.ergobench.internal.stan.algebra.Real;

/** Continuous distributions on a half-line or an interval. */
final class BoundedFamilies {
    private static final Real HALF = Real.of(0.5);

    private BoundedFamilies() {}

    static void defineIn(Library library) {
        defineGammas(library);
        defineLifetimes(library);
        defineIntervals(library);
    }

    private static void defineGammas(Library library) {
        new Family(library, "gamma(real y, positive alpha, positive beta)")
                .density((y, alpha, beta) -> gamma(y, alpha, beta))
                .tails((y, alpha, beta) -> gammaTails(y, alpha, beta));
        new Family(library, "chi_square(nonnegative y, positive nu)")
                .density((y, nu) -> gamma(y, nu.times(0.5), HALF))
                .tails((y, nu) -> gammaTails(y, nu.times(0.5), HALF));
        new Family(library, "inv_gamma(real y, positive alpha, positive beta)")
                .density((y, alpha, beta) -> inverseGamma(y, alpha, beta))
                .tails((y, alpha, beta) -> inverseGammaTails(y, alpha, beta));
        new Family(library, "inv_chi_square(real y, positive nu)")
                .density((y, nu) -> inverseGamma(y, nu.times(0.5), HALF))
                .tails((y, nu) -> inverseGammaTails(y, nu.times(0.5), HALF));
        new Family(library, "scaled_inv_chi_square(real y, positive nu, positive s)")
                .density((y, nu, s) ->
                        inverseGamma(y, nu.times(0.5), nu.times(0.5).times(s.square())))
                .tails((y, nu, s) ->
                        inverseGammaTails(y, nu.times(0.5), nu.times(0.5).times(s.square())));
        new Family(library, "exponential(nonnegative y, positive beta)")
                .density((y, beta) -> Terms.of(beta.log(), beta.times(y).negate()))
                .tails((y, beta) -> Tails.ofLogUpper(beta.times(y).negate()).from(y.isPositive()));
    }

    private static void defineLifetimes(Library library) {
        new Family(library, "lognormal(nonnegative y, finite mu, positive sigma)")
                .density((y, mu, sigma) -> Terms.of(
                                NORMAL_CONSTANT,
                                minusLog(sigma),
                                minusLog(y),
                                normalKernel(standard(y.log(), mu, sigma)))
                        .within(y.isPositive()))
                .tails((y, mu, sigma) ->
                        Tails.normal(standard(y.log(), mu, sigma)).from(y.isPositive()));
        new Family(library, "weibull(finite y, positive alpha, positive sigma)")
                .density((y, alpha, sigma) -> Terms.of(
                                alpha.log(),
                                alpha.times(minusLog(sigma)),
                                alpha.minus(1).timesLog(y),
                                logPower(y, sigma, alpha).exp().negate())
                        .within(y.isNonNegative()))
                .tails((y, alpha, sigma) -> Tails.ofLogUpper(
                                logPower(y, sigma, alpha).exp().negate())
                        .from(y.isPositive()));
        new Family(library, "frechet(positive y, positive alpha, positive sigma)")
                .density((y, alpha, sigma) -> Terms.of(
                        alpha.log(),
                        alpha.times(sigma.log()),
                        alpha.plus(1).times(minusLog(y)),
                        logPower(sigma, y, alpha).exp().negate()))
                .tails((y, alpha, sigma) -> Tails.ofLogLower(
                                logPower(sigma, y, alpha).exp().negate())
                        .from(y.isPositive()));
        new Family(library, "loglogistic(positive y, positive alpha, positive beta)")
                .density((y, alpha, beta) -> Terms.of(
                        beta.log(),
                        beta.times(minusLog(alpha)),
                        beta.minus(1).times(y.log()),
                        logPower(y, alpha, beta).log1pExp().times(-2)))
                .tails((y, alpha, beta) ->
                        Tails.logistic(logPower(y, alpha, beta)).from(y.isPositive()));
        new Family(library, "rayleigh(positive y, positive sigma)")
                .density((y, sigma) -> Terms.of(sigma.log().times(-2), y.log(), normalKernel(y.over(sigma))))
                .tails((y, sigma) ->
                        Tails.ofLogUpper(normalKernel(y.over(sigma))).from(y.isPositive()));
        new Family(library, "pareto(real y, positive y_min, positive alpha)")
                .density((y, least, alpha) -> Terms.of(
                                alpha.log(),
                                alpha.times(least.log()),
                                alpha.plus(1).times(minusLog(y)))
                        .within(least.atMost(y)))
                .tails((y, least, alpha) ->
                        Tails.ofLogUpper(logPower(least, y, alpha)).from(least.below(y)));
        new Family(library, "pareto_type_2(real y, finite mu, positive lambda, positive alpha)")
                .density((y, mu, lambda, alpha) -> Terms.of(
                                alpha.log(),
                                minusLog(lambda),
                                alpha.plus(1)
                                        .negate()
                                        .times(standard(y, mu, lambda).log1p()))
                        .given(mu.atMost(y), "y must be at least mu"))
                .tails((y, mu, lambda, alpha) -> Tails.ofLogUpper(
                                alpha.negate().times(standard(y, mu, lambda).log1p()))
                        .from(mu.below(y)));
    }

    private static void defineIntervals(Library library) {
        new Family(library, "beta(probability theta, positive alpha, positive beta)")
                .density((y, alpha, beta) -> beta(y, alpha, beta))
                .tails((y, alpha, beta) -> betaTails(y, alpha, beta));
        new Family(library, "beta_proportion(probability theta, fraction mu, positive kappa)")
                .density((y, mu, kappa) ->
                        beta(y, mu.times(kappa), mu.complement().times(kappa)))
                .tails((y, mu, kappa) ->
                        betaTails(y, mu.times(kappa), mu.complement().times(kappa)));
        new Family(library, "uniform(real y, finite alpha, finite beta)")
                .density((y, alpha, beta) -> Terms.of(minusLog(beta.minus(alpha)))
                        .within(alpha.atMost(y).and(y.atMost(beta)))
                        .given(alpha.below(beta), "the upper bound must be above the lower one"))
                .tails((y, alpha, beta) -> {
                    Real width = beta.minus(alpha);
                    return new Tails(
                                    y.minus(alpha).over(width).log(),
                                    beta.minus(y).over(width).log())
                            .from(alpha.below(y))
                            .until(y.below(beta));
                });
    }

    /** Returns the log of (a / b) to a power. */
    private static Real logPower(Real a, Real b, Real power) {
        return power.times(a.log().minus(b.log()));
    }

    private static Terms gamma(Real y, Real alpha, Real beta) {
        return Terms.of(
                        alpha.lgamma().negate(),
                        alpha.times(beta.log()),
                        alpha.minus(1).timesLog(y),
                        beta.times(y).negate())
                .within(y.isNonNegative());
    }

    private static Tails gammaTails(Real y, Real alpha, Real beta) {
        return Tails.gamma(alpha, beta.times(y)).from(y.isPositive());
    }

    private static Terms inverseGamma(Real y, Real alpha, Real beta) {
        return Terms.of(
                        alpha.lgamma().negate(),
                        alpha.times(beta.log()),
                        alpha.plus(1).times(minusLog(y)),
                        beta.over(y).negate())
                .within(y.isPositive());
    }

    private static Tails inverseGammaTails(Real y, Real alpha, Real beta) {
        return Tails.gamma(alpha, beta.over(y)).swapped().from(y.isPositive());
    }

    private static Terms beta(Real y, Real alpha, Real beta) {
        return Terms.of(
                alpha.lgamma().negate(),
                beta.lgamma().negate(),
                alpha.plus(beta).lgamma(),
                alpha.minus(1).timesLog(y),
                beta.minus(1).timesLog(y.complement()));
    }

    private static Tails betaTails(Real y, Real alpha, Real beta) {
        return Tails.beta(alpha, beta, y, y.complement()).from(y.isPositive()).until(y.below(Real.ONE));
    }
}
