package org.ergobench.internal.stan.library;

import org.ergobench.internal.stan.algebra.Op;
import org.ergobench.internal.stan.algebra.Real;

/** The logs of P(Y &le; y) and P(Y &gt; y). */
record Tails(Real lower, Real upper) {
    static Tails ofLogLower(Real lower) {
        return new Tails(lower, lower.log1mExp());
    }

    static Tails ofLogUpper(Real upper) {
        return new Tails(upper.log1mExp(), upper);
    }

    static Tails normal(Real z) {
        return new Tails(Op.LOG_PHI.of(z), Op.LOG_PHI.of(z.negate()));
    }

    static Tails logistic(Real z) {
        return new Tails(z.logInvLogit(), z.log1pExp().negate());
    }

    static Tails gamma(Real shape, Real x) {
        return new Tails(Op.GAMMA_P.of(shape, x).log(), Op.GAMMA_Q.of(shape, x).log());
    }

    static Tails beta(Real a, Real b, Real x, Real complement) {
        return new Tails(
                Op.INC_BETA.of(a, b, x).log(), Op.INC_BETA.of(b, a, complement).log());
    }

    Tails swapped() {
        return new Tails(upper, lower);
    }

    /** Returns these tails where the condition holds, and the others elsewhere. */
    Tails where(Real condition, Tails otherwise) {
        return new Tails(condition.select(lower, otherwise.lower), condition.select(upper, otherwise.upper));
    }

    /** Puts all the mass above y unless the condition holds. */
    Tails from(Real condition) {
        return where(condition, new Tails(Real.NEGATIVE_INFINITY, Real.ZERO));
    }

    /** Puts all the mass at or below y unless the condition holds. */
    Tails until(Real condition) {
        return where(condition, new Tails(Real.ZERO, Real.NEGATIVE_INFINITY));
    }
}
