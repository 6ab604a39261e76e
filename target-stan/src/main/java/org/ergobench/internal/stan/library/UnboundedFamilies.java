package org.ergobench.internal.stan.library;

import org.ergobench.internal.stan.algebra.Op;
import org.ergobench.internal.stan.algebra.Real;
import org.ergobench.internal.stan.algebra.Special;

/** Continuous distributions on the whole line, or on the circle. */
final class UnboundedFamilies {
    static final Real NORMAL_CONSTANT = Real.of(-Special.LOG_SQRT_TWO_PI);
    static final Real LOG_HALF = Real.of(Math.log(0.5));

    private UnboundedFamilies() {}

    static void defineIn(Library library) {
        defineNormals(library);
        new Family(library, "student_t(real y, positive nu, finite mu, positive sigma)")
                .density((y, nu, mu, sigma) -> {
                    Real power = nu.plus(1).times(0.5);
                    return Terms.of(
                            Real.of(-0.5 * Math.log(Math.PI)),
                            power.lgamma()
                                    .minus(nu.times(0.5).lgamma())
                                    .minus(nu.log().times(0.5)),
                            minusLog(sigma),
                            power.negate()
                                    .times(standard(y, mu, sigma)
                                            .square()
                                            .times(nu.inverse())
                                            .log1p()));
                })
                .tails((y, nu, mu, sigma) -> studentTails(standard(y, mu, sigma), nu));
        new Family(library, "cauchy(real y, finite mu, positive sigma)")
                .density((y, mu, sigma) -> Terms.of(
                        Real.of(-Math.log(Math.PI)),
                        minusLog(sigma),
                        standard(y, mu, sigma).square().log1p().negate()))
                .tails((y, mu, sigma) -> new Tails(cauchyTail(mu.minus(y), sigma), cauchyTail(y.minus(mu), sigma)));
        new Family(library, "double_exponential(finite y, finite mu, positive sigma)")
                .density((y, mu, sigma) -> Terms.of(
                        LOG_HALF, minusLog(sigma), standard(y, mu, sigma).abs().negate()))
                .tails((y, mu, sigma) -> laplaceTails(standard(y, mu, sigma), Real.of(0.5)));
        new Family(library, "skew_double_exponential(real y, finite mu, positive sigma, probability tau)")
                .density((y, mu, sigma, tau) -> {
                    Real z = standard(y, mu, sigma);
                    Real slope = z.below(Real.ZERO).select(tau.minus(1), tau);
                    return Terms.of(
                            LOG_HALF.negate(),
                            tau.log().plus(tau.log1m()),
                            minusLog(sigma),
                            slope.times(z).times(-2));
                })
                .tails((y, mu, sigma, tau) -> laplaceTails(standard(y, mu, sigma), tau));
        new Family(library, "logistic(finite y, finite mu, positive sigma)")
                .density((y, mu, sigma) -> {
                    Real z = standard(y, mu, sigma);
                    return Terms.of(minusLog(sigma), z.minus(z.log1pExp().times(2)));
                })
                .tails((y, mu, sigma) -> Tails.logistic(standard(y, mu, sigma)));
        new Family(library, "gumbel(real y, finite mu, positive beta)")
                .density((y, mu, beta) -> {
                    Real z = standard(mu, y, beta);
                    return Terms.of(minusLog(beta), z.minus(z.exp()));
                })
                .tails((y, mu, beta) ->
                        Tails.ofLogLower(standard(mu, y, beta).exp().negate()));
        new Family(library, "von_mises(finite y, finite mu, nonnegative kappa)")
                .density((y, mu, kappa) -> Terms.of(
                        NORMAL_CONSTANT.times(2),
                        Op.LOG_BESSEL_I.of(Real.ZERO, kappa).negate(),
                        kappa.times(Op.COS.of(y.minus(mu)))));
    }

    /** One division serves all the observations that share a scale. */
    static Real standard(Real y, Real location, Real scale) {
        return y.minus(location).times(scale.inverse());
    }

    static Real minusLog(Real x) {
        return x.log().negate();
    }

    static Real normalKernel(Real z) {
        return z.square().times(-0.5);
    }

    private static void defineNormals(Library library) {
        new Family(library, "normal(real y, finite mu, positive sigma)")
                .density((y, mu, sigma) ->
                        Terms.of(NORMAL_CONSTANT, minusLog(sigma), normalKernel(standard(y, mu, sigma))))
                .tails((y, mu, sigma) -> Tails.normal(standard(y, mu, sigma)));
        new Family(library, "std_normal(real y)")
                .density(y -> Terms.of(NORMAL_CONSTANT, normalKernel(y)))
                .tails(y -> Tails.normal(y));
        new Family(library, "skew_normal(real y, finite xi, positive omega, finite alpha)")
                .density((y, xi, omega, alpha) -> {
                    Real z = standard(y, xi, omega);
                    return Terms.of(
                            NORMAL_CONSTANT,
                            minusLog(omega),
                            normalKernel(z),
                            Op.LOG_PHI.of(alpha.times(z)).minus(LOG_HALF));
                });
        new Family(library, "exp_mod_normal(real y, finite mu, positive sigma, positive lambda)")
                .density((y, mu, sigma, lambda) -> Terms.of(
                        LOG_HALF,
                        lambda.log(),
                        logExponentialShare(y, mu, sigma, lambda).minus(LOG_HALF)))
                .tails((y, mu, sigma, lambda) -> {
                    Tails normal = Tails.normal(standard(y, mu, sigma));
                    Real share = logExponentialShare(y, mu, sigma, lambda);
                    return new Tails(
                            normal.lower().logDiffExp(share), normal.upper().logSumExp(share));
                });
    }

    /** Returns the log of what the exponential part moves from the lower tail to the upper one. */
    private static Real logExponentialShare(Real y, Real mu, Real sigma, Real lambda) {
        Real shift = lambda.times(sigma);
        return lambda.times(mu.minus(y))
                .plus(shift.square().times(0.5))
                .plus(Op.LOG_PHI.of(standard(y, mu, sigma).minus(shift)));
    }

    private static Real cauchyTail(Real distance, Real scale) {
        return Op.ATAN2.of(scale, distance).times(1 / Math.PI).log();
    }

    private static Tails laplaceTails(Real z, Real tau) {
        Tails left = Tails.ofLogLower(tau.log().plus(tau.complement().times(z).times(2)));
        return left.where(
                z.below(Real.ZERO),
                Tails.ofLogUpper(tau.log1m().minus(tau.times(z).times(2))));
    }

    private static Tails studentTails(Real z, Real nu) {
        Real half = Real.of(0.5);
        Real far = Op.INC_BETA
                .of(nu.times(0.5), half, nu.over(nu.plus(z.square())))
                .log()
                .plus(LOG_HALF);
        Tails outer = Tails.ofLogLower(far).where(z.below(Real.ZERO), Tails.ofLogUpper(far));
        // The incomplete beta function has no derivative at the centre, where the distribution function is linear.
        Real mass = z.over(nu.sqrt())
                .times(Op.LBETA.of(nu.times(0.5), half).negate().exp());
        Tails central = new Tails(half.plus(mass).log(), half.minus(mass).log());
        return central.where(z.abs().below(Real.of(1e-4)), outer);
    }
}
