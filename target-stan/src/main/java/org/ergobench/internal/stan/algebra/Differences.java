package org.ergobench.internal.stan.algebra;

import java.util.function.UnaryOperator;

/**
 * Derivatives by fourth-order central differences, for the few that have no closed form, such as that of an incomplete
 * gamma function by its shape. They are good to about 1e-9, and the density itself is never approximated.
 */
final class Differences {
    private static final double STEP = 1e-3;

    private Differences() {}

    /** Differentiates by a shape parameter, over which a distribution function changes on the scale of its root. */
    static Real shape(Real x, UnaryOperator<Real> function) {
        return at(x, x.below(Real.ONE).select(x, x.sqrt()).times(STEP), function);
    }

    static Real relative(Real x, UnaryOperator<Real> function) {
        return at(x, x.abs().times(STEP), function);
    }

    private static Real at(Real x, Real step, UnaryOperator<Real> function) {
        Real near = function.apply(x.plus(step)).minus(function.apply(x.minus(step)));
        Real far = function.apply(x.plus(step.times(2))).minus(function.apply(x.minus(step.times(2))));
        return near.times(8).minus(far).over(step.times(12));
    }
}
