package org.ergobench.internal.stan.library;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.ergobench.internal.stan.algebra.Op;
import org.ergobench.internal.stan.algebra.Real;
import org.ergobench.internal.stan.algebra.Sum;
import org.ergobench.internal.stan.algebra.Values;

/** Constants, and functions of one, two or three scalars. */
final class ScalarFunctions {
    private ScalarFunctions() {}

    static void defineIn(Library library) {
        Map.of("pi", Math.PI, "e", Math.E, "sqrt2", Math.sqrt(2), "log2", Math.log(2), "log10", Math.log(10))
                .forEach((name, value) -> constant(library, name, value));
        constant(library, "not_a_number", Double.NaN);
        constant(library, "positive_infinity", Double.POSITIVE_INFINITY);
        constant(library, "negative_infinity", Double.NEGATIVE_INFINITY);
        constant(library, "machine_precision", Math.ulp(1.0));
        defineSteps(library);
        defineElementary(library);
        defineSpecial(library);
    }

    static Real max(Real a, Real b) {
        return a.below(b).select(b, a);
    }

    static Real min(Real a, Real b) {
        return b.below(a).select(b, a);
    }

    static Real logChoose(Real n, Real k) {
        return n.plus(1).log().negate().minus(Op.LBETA.of(n.minus(k).plus(1), k.plus(1)));
    }

    static Real logMultiGamma(int order, Real x) {
        return Sum.of(order, j -> x.minus(j / 2.0).lgamma()).plus(order * (order - 1) / 4.0 * Math.log(Math.PI));
    }

    /** Returns log(inv_logit(a) - inv_logit(b)), for a above b. */
    static Real logInvLogitDifference(Real a, Real b) {
        return a.logInvLogit().minus(b.log1pExp()).plus(b.minus(a).log1mExp());
    }

    private static void constant(Library library, String name, double value) {
        library.define("real " + name + "()", call -> Real.of(value));
    }

    private static Real isNan(Real x) {
        return x.equalTo(x).not();
    }

    private static void defineSteps(Library library) {
        library.define("@1 abs(any)", call -> call.value(0).map(Real::abs));
        library.unary("fabs", Real::abs);
        library.unary("ceil", x -> Real.ZERO.minus(Op.FLOOR.of(x.negate())));
        library.define("int int_step(real)", call -> call.real(0).isPositive());
        library.define("real step(real)", call -> call.real(0).below(Real.ZERO).not());
        library.define("int is_nan(real)", call -> isNan(call.real(0)));
        library.define("int is_inf(real)", call -> call.real(0).abs().negate().equalTo(Real.NEGATIVE_INFINITY));
        for (String type : List.of("", "[]", "[,]")) {
            library.define(
                    "int" + type + " to_int(real" + type + ")",
                    call -> call.value(0).map(x -> Operators.fitted(Op.TRUNC.of(x))));
        }
        library.define("int max(int, int)", call -> max(call.real(0), call.real(1)));
        library.define("int min(int, int)", call -> min(call.real(0), call.real(1)));
        library.binary("fmax", (a, b) -> isNan(a).select(b, max(a, b)));
        library.binary("fmin", (a, b) -> isNan(a).select(b, min(a, b)));
        library.binary("fdim", (a, b) -> a.atMost(b).select(Real.ZERO, a.minus(b)));
        library.binary("fmod", Op.FMOD::of);
        library.define("real if_else(int, real, real)", call -> call.real(0).select(call.real(1), call.real(2)));
    }

    private static void defineElementary(Library library) {
        for (String name :
                ("floor trunc round sqrt cbrt square exp expm1 log log1p log1m_exp sin cos tan asin acos atan"
                                + " sinh cosh tanh asinh erf lgamma tgamma digamma trigamma")
                        .split(" ", -1)) {
            library.unary(name, Op.valueOf(name.toUpperCase(Locale.ROOT))::of);
        }
        library.unary("exp2", x -> Real.of(2).pow(x));
        library.unary("log2", x -> x.log().over(Real.of(Math.log(2))));
        library.unary("log10", Op.LOG10::of);
        library.unary("log1m", Real::log1m);
        library.unary("inv", Real::inverse);
        library.unary("inv_sqrt", x -> x.sqrt().inverse());
        library.unary("inv_square", x -> x.square().inverse());
        library.unary(
                "acosh", x -> x.plus(x.minus(1).sqrt().times(x.plus(1).sqrt())).log());
        library.unary("atanh", x -> x.log1p().minus(x.log1m()).times(0.5));
        library.unary("logit", x -> x.log().minus(x.log1m()));
        library.unary("inv_logit", Real::invLogit);
        library.unary("inv_cloglog", x -> Op.EXPM1.of(x.exp().negate()).negate());
        library.unary("log1p_exp", Real::log1pExp);
        library.unary("log_inv_logit", Real::logInvLogit);
        library.unary("log1m_inv_logit", x -> x.log1pExp().negate());
        library.binary("pow", Real::pow);
        library.binary("atan2", Op.ATAN2::of);
        library.binary("hypot", (a, b) -> a.square().plus(b.square()).sqrt());
        library.binary("ldexp", (x, n) -> x.times(Real.of(2).pow(n)));
        library.binary("lmultiply", Real::timesLog);
        library.alias("multiply_log", "lmultiply");
        library.binary("log_sum_exp", Real::logSumExp);
        library.binary("log_diff_exp", Real::logDiffExp);
        library.binary("log_inv_logit_diff", ScalarFunctions::logInvLogitDifference);
        library.binary(
                "binary_log_loss", (y, p) -> y.select(p, p.complement()).log().negate());
        library.define(
                "each fma(linear, linear, linear)",
                call -> Values.zip(Values.zip(call.value(0), call.value(1), Real::times), call.value(2), Real::plus));
        library.define("real log_mix(real, real, real)", call -> {
            Real weight = call.real(0);
            Domain.PROBABILITY.check(call, "the weight", weight);
            return weight.log().plus(call.real(1)).logSumExp(weight.log1m().plus(call.real(2)));
        });
    }

    private static void defineSpecial(Library library) {
        library.unary("erfc", x -> Op.PHI.of(x.times(-Math.sqrt(2))).times(2));
        library.unary("inv_erfc", x -> Op.INV_PHI.of(x.times(0.5)).times(-Math.sqrt(0.5)));
        library.unary("Phi", Op.PHI::of);
        library.unary(
                "Phi_approx",
                x -> x.square().times(0.07056).plus(1.5976).times(x).invLogit());
        library.unary("inv_Phi", Op.INV_PHI::of);
        library.alias("std_normal_qf", "inv_Phi");
        library.binary("lbeta", Op.LBETA::of);
        library.binary("beta", (a, b) -> Op.LBETA.of(a, b).exp());
        library.binary("gamma_p", Op.GAMMA_P::of);
        library.binary("gamma_q", Op.GAMMA_Q::of);
        library.define(
                "real inc_beta(real, real, real)", call -> Op.INC_BETA.of(call.real(0), call.real(1), call.real(2)));
        library.binary("lchoose", ScalarFunctions::logChoose);
        library.alias("binomial_coefficient_log", "lchoose");
        library.define("int choose(int, int)", call -> {
            Real n = call.real(0);
            Real k = call.real(1);
            Domain.COUNT.check(call, "an argument", min(n, k));
            return Operators.fitted(
                    n.below(k).select(Real.ZERO, Op.ROUND.of(logChoose(n, k).exp())));
        });
        library.binary("lmgamma", (order, x) -> logMultiGamma((int) order.value(), x));
        library.binary(
                "log_falling_factorial",
                (x, n) -> x.plus(1).lgamma().minus(x.minus(n).plus(1).lgamma()));
        library.binary("log_rising_factorial", (x, n) -> x.plus(n).lgamma().minus(x.lgamma()));
        factorial(library, "falling_factorial", -1);
        factorial(library, "rising_factorial", 1);
        library.binary("log_modified_bessel_first_kind", Op.LOG_BESSEL_I::of);
        library.binary("modified_bessel_first_kind", (v, x) -> {
            Real sign = Op.FMOD.of(v, Real.of(2)).select(Op.SIGN.of(x), Real.ONE);
            return sign.times(Op.LOG_BESSEL_I.of(v.abs(), x.abs()).exp());
        });
    }

    private static void factorial(Library library, String name, int step) {
        BinaryOperator<Real> product =
                (x, n) -> Reductions.product(Values.tabulate((int) n.value(), i -> x.plus(step * i)));
        library.define(
                "int " + name + "(int, int)", call -> Operators.fitted(product.apply(call.real(0), call.real(1))));
        library.binary(name, product);
    }
}
