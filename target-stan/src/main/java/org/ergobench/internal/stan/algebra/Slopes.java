package org.ergobench.internal.stan.algebra;

/** The derivatives that are too long for the table in {@link Op}, or that use an operation declared after theirs. */
final class Slopes {
    private Slopes() {}

    static Real none(Real first, Real second, Real result) {
        return Real.ZERO;
    }

    static Real powerByBase(Real base, Real exponent, Real result) {
        return Op.SCALE.of(exponent, base.pow(exponent.minus(1)));
    }

    static Real squaredRadius(Real a, Real b) {
        return a.square().plus(b.square());
    }

    static Real logNormalDensity(Real x) {
        return x.square().times(-0.5).minus(Special.LOG_SQRT_TWO_PI);
    }

    static Real digammaGap(Real a, Real b) {
        return Op.DIGAMMA.of(a).minus(Op.DIGAMMA.of(a.plus(b)));
    }

    static Real gammaDensity(Real a, Real x, Real result) {
        return a.minus(1).timesLog(x).minus(x).minus(a.lgamma()).exp();
    }

    static Real logSumExpPartial(int operand, Real a, Real b, Real e, Real result) {
        return operand == 2 ? Real.ZERO : Op.INV_LOGIT.of(operand == 0 ? a.minus(b) : b.minus(a), e);
    }

    static Real selectPartial(int operand, Real condition, Real a, Real b, Real result) {
        return operand == 0 ? Real.ZERO : operand == 1 ? condition.not().not() : condition.not();
    }

    static Real incBetaPartial(int operand, Real a, Real b, Real x, Real result) {
        return switch (operand) {
            case 0 -> Differences.shape(a, s -> Op.INC_BETA.of(s, b, x));
            case 1 -> Differences.shape(b, s -> Op.INC_BETA.of(a, s, x));
            default ->
                a.minus(1)
                        .timesLog(x)
                        .plus(b.minus(1).timesLog(x.complement()))
                        .minus(Op.LBETA.of(a, b))
                        .exp();
        };
    }

    static Real abs(Real x, Real result) {
        return Op.SIGN.of(x);
    }

    static Real remainderByDivisor(Real a, Real b, Real result) {
        return Op.TRUNC.of(a.over(b)).negate();
    }

    static Real timesLogByArgument(Real a, Real b, Real result) {
        return Op.SCALE.of(a, b.inverse());
    }

    static Real log1pExp(Real x, Real e, Real result) {
        return Op.INV_LOGIT.of(x, e);
    }

    static Real sin(Real x, Real result) {
        return Op.COS.of(x);
    }

    static Real cos(Real x, Real result) {
        return Op.SIN.of(x).negate();
    }

    static Real cosh(Real x, Real result) {
        return Op.SINH.of(x);
    }

    static Real lgamma(Real x, Real result) {
        return Op.DIGAMMA.of(x);
    }

    static Real digamma(Real x, Real result) {
        return Op.TRIGAMMA.of(x);
    }

    static Real trigamma(Real x, Real result) {
        return Differences.relative(x, Op.TRIGAMMA::of);
    }

    static Real gammaPByShape(Real a, Real x, Real result) {
        return Differences.shape(a, s -> Op.GAMMA_P.of(s, x));
    }

    static Real gammaQByShape(Real a, Real x, Real result) {
        return Differences.shape(a, s -> Op.GAMMA_Q.of(s, x));
    }

    static Real logBesselByOrder(Real order, Real x, Real result) {
        return Differences.relative(order.plus(1), s -> Op.LOG_BESSEL_I.of(s.minus(1), x));
    }

    static Real logBesselByArgument(Real order, Real x, Real result) {
        return Op.LOG_BESSEL_I.of(order.plus(1), x).minus(result).exp().plus(Op.SCALE.of(order, x.inverse()));
    }
}
