package org.ergobench.internal.stan.algebra;

import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The scalar operations of a graph, each with its value and its partial derivatives. To add one, add a line: the
 * constant folder, the tape and the code generator all work from this table.
 */
@SuppressWarnings("ImmutableEnumChecker") // The fields hold functions without state.
public enum Op {
    LITERAL,
    DATUM,
    /** A coordinate of the position. */
    INPUT,
    /** A result of a {@link Block}. */
    OUTPUT,

    ADD((a, b) -> a + b, (a, b, y) -> Real.ONE, (a, b, y) -> Real.ONE),
    SUBTRACT((a, b) -> a - b, (a, b, y) -> Real.ONE, (a, b, y) -> Real.of(-1)),
    MULTIPLY((a, b) -> a * b, (a, b, y) -> b, (a, b, y) -> a),
    DIVIDE(
            (a, b) -> a / b,
            (a, b, y) -> b.inverse(),
            (a, b, y) -> y.times(b.inverse()).negate()),
    NEGATE(x -> -x, (x, y) -> Real.of(-1)),
    SQUARE(x -> x * x, (x, y) -> x.times(2)),
    SQRT(Math::sqrt, (x, y) -> Real.of(0.5).over(y)),
    CBRT(Math::cbrt, (x, y) -> y.square().times(3).inverse()),
    ABS(Math::abs, Slopes::abs),
    POW(Math::pow, Slopes::powerByBase, (a, b, y) -> y.timesLog(a)),
    FMOD((a, b) -> a % b, (a, b, y) -> Real.ONE, Slopes::remainderByDivisor),

    EXP(Math::exp, (x, y) -> y),
    EXPM1(Special::expm1, (x, y) -> x.exp()),
    LOG(Math::log, (x, y) -> x.inverse()),
    LOG10(Math::log10, (x, y) -> x.times(Math.log(10)).inverse()),
    LOG1P(Special::log1p, (x, y) -> x.plus(1).inverse()),
    LOG1M_EXP(Special::log1mExp, (x, y) -> x.minus(y).exp().negate()),
    TIMES_LOG(Special::timesLog, (a, b, y) -> b.log(), Slopes::timesLogByArgument),

    /** The one exponential that the next three share with their derivatives, which account for it. */
    EXP_MINUS_ABS(x -> Math.exp(-Math.abs(x))),
    LOG1P_EXP((x, e) -> Math.max(x, 0) + Special.log1p(e), Slopes::log1pExp, Slopes::none),
    INV_LOGIT((x, e) -> (x > 0 ? 1 : e) / (1 + e), (x, e, y) -> e.over(e.plus(1).square()), Slopes::none),
    LOG_SUM_EXP(3, Special::logSumExp, Slopes::logSumExpPartial),

    SIN(Math::sin, Slopes::sin),
    COS(Math::cos, Slopes::cos),
    TAN(Math::tan, (x, y) -> y.square().plus(1)),
    ASIN(Math::asin, (x, y) -> x.square().complement().sqrt().inverse()),
    ACOS(Math::acos, (x, y) -> Real.of(-1).over(x.square().complement().sqrt())),
    ATAN(Math::atan, (x, y) -> x.square().plus(1).inverse()),
    ATAN2(
            Math::atan2,
            (a, b, y) -> b.over(Slopes.squaredRadius(a, b)),
            (a, b, y) -> a.negate().over(Slopes.squaredRadius(a, b))),
    SINH(Math::sinh, (x, y) -> y.square().plus(1).sqrt()),
    COSH(Math::cosh, Slopes::cosh),
    TANH(Special::tanh, (x, y) -> y.square().complement()),
    ASINH(Special::asinh, (x, y) -> x.square().plus(1).sqrt().inverse()),

    ERF(Special::erf, (x, y) -> x.square().negate().exp().times(2 / Math.sqrt(Math.PI))),
    PHI(Special::phi, (x, y) -> Slopes.logNormalDensity(x).exp()),
    LOG_PHI(Special::logPhi, (x, y) -> Slopes.logNormalDensity(x).minus(y).exp()),
    INV_PHI(Special::invPhi, (x, y) -> Slopes.logNormalDensity(y).negate().exp()),
    LGAMMA(Special::lgamma, Slopes::lgamma),
    TGAMMA(Special::tgamma, (x, y) -> y.times(Slopes.lgamma(x, y))),
    DIGAMMA(Special::digamma, Slopes::digamma),
    TRIGAMMA(Special::trigamma, Slopes::trigamma),
    LBETA(Special::lbeta, (a, b, y) -> Slopes.digammaGap(a, b), (a, b, y) -> Slopes.digammaGap(b, a)),
    GAMMA_P(Special::gammaP, Slopes::gammaPByShape, Slopes::gammaDensity),
    GAMMA_Q(
            Special::gammaQ,
            Slopes::gammaQByShape,
            (a, x, y) -> Slopes.gammaDensity(a, x, y).negate()),
    INC_BETA(3, Special::incBeta, Slopes::incBetaPartial),
    LOG_BESSEL_I(Special::logBesselI, Slopes::logBesselByOrder, Slopes::logBesselByArgument),

    SIGN(Math::signum),
    FLOOR(Math::floor),
    TRUNC(x -> x < 0 ? Math.ceil(x) : Math.floor(x)),
    ROUND(Special::round),
    LESS((a, b) -> a < b ? 1 : 0),
    AT_MOST((a, b) -> a <= b ? 1 : 0),
    EQUAL((a, b) -> a == b ? 1 : 0),
    SELECT(3, (c, a, b) -> c != 0 ? a : b, Slopes::selectPartial),
    /** The larger of two, for a shift that cancels and so needs no derivative. */
    PEAK((a, b) -> Math.max(a, b)),
    FINITE_OR_ZERO(x -> Double.isFinite(x) ? x : 0),
    /** What a condition adds to the log density. */
    GUARD(x -> x != 0 ? 0 : Double.NEGATIVE_INFINITY),
    /** A constant that counts as depending on the position. */
    HOLD(x -> x),
    /** A product that is 0 if its first factor is, so that a branch not taken cannot make a gradient NaN. */
    SCALE((a, b) -> a == 0 ? 0 : a * b, (a, b, y) -> b, (a, b, y) -> a);

    private final int arity;
    private final Formula formula;
    private final @Nullable Partials partials;

    Op() {
        this(0, (a, b, c) -> Double.NaN, null);
    }

    Op(DoubleUnaryOperator value) {
        this(1, (a, b, c) -> value.applyAsDouble(a), null);
    }

    Op(DoubleBinaryOperator value) {
        this(2, (a, b, c) -> value.applyAsDouble(a, b), null);
    }

    Op(DoubleUnaryOperator value, BinaryOperator<Real> slope) {
        this(1, (a, b, c) -> value.applyAsDouble(a), (i, a, b, c, y) -> slope.apply(a, y));
    }

    Op(DoubleBinaryOperator value, Slope byFirst, Slope bySecond) {
        this(2, (a, b, c) -> value.applyAsDouble(a, b), (i, a, b, c, y) -> (i == 0 ? byFirst : bySecond).at(a, b, y));
    }

    Op(int arity, Formula formula, @Nullable Partials partials) {
        this.arity = arity;
        this.formula = formula;
        this.partials = partials;
    }

    /** The value of an operation. Operands past its arity are ignored. */
    public interface Formula {
        double at(double first, double second, double third);
    }

    private interface Slope {
        Real at(Real first, Real second, Real result);
    }

    private interface Partials {
        Real at(int operand, Real first, Real second, Real third, Real result);
    }

    /** Returns its place in {@link #values}. */
    @SuppressWarnings("EnumOrdinal") // A code is never stored.
    public int code() {
        return ordinal();
    }

    public int arity() {
        return arity;
    }

    public Formula formula() {
        return formula;
    }

    /** Returns whether the derivative is 0 wherever it exists. */
    public boolean isFlat() {
        return partials == null;
    }

    /** Returns the derivative by one operand, given all of them and the result. A literal 0 means that it has none. */
    public Real partial(int operand, Real first, Real second, Real third, Real result) {
        return partials == null ? Real.ZERO : partials.at(operand, first, second, third, result);
    }

    public Real of(Real only) {
        return of(only, Real.ZERO, Real.ZERO);
    }

    public Real of(Real first, Real second) {
        return of(first, second, Real.ZERO);
    }

    /** Applies the operation: at once to constants, and otherwise as a node of the operands' graph. */
    public Real of(Real first, Real second, Real third) {
        Graph graph = first.graph() != null ? first.graph() : second.graph() != null ? second.graph() : third.graph();
        if (graph != null) {
            return graph.node(this, first, second, third);
        }
        double value = formula.at(first.value(), second.value(), third.value());
        boolean literal = first.op() == LITERAL && second.op() == LITERAL && third.op() == LITERAL;
        return literal ? Real.of(value) : Real.datum(value);
    }
}
