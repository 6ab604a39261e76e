package org.ergobench.internal.stan.library;

import org.ergobench.internal.stan.algebra.Real;
import org.ergobench.internal.stan.algebra.Value;
import org.ergobench.internal.stan.algebra.Values;

/** The values that an argument may take. */
enum Domain {
    REAL("a number"),
    FINITE("finite"),
    POSITIVE("positive and finite"),
    NONNEGATIVE("at least 0"),
    PROBABILITY("between 0 and 1"),
    FRACTION("strictly between 0 and 1"),
    INT("an integer"),
    COUNT("at least 0"),
    BINARY("0 or 1");

    private final String wording;

    Domain(String wording) {
        this.wording = wording;
    }

    boolean isInteger() {
        return this == INT || this == COUNT || this == BINARY;
    }

    void check(Checks checks, String argument, Value value) {
        Values.forEach(value, x -> checks.require(holds(x), () -> argument + " is " + x + ", but must be " + wording));
    }

    /** Compiled code is not checked for NaN and infinity, which leave the density not finite anyway. */
    private Real holds(Real x) {
        boolean mustBeFinite = this == FINITE || this == POSITIVE;
        if (x.isKnown() && (mustBeFinite ? !Double.isFinite(x.value()) : Double.isNaN(x.value()))) {
            return Real.ZERO;
        }
        return switch (this) {
            case REAL, FINITE, INT -> Real.ONE;
            case POSITIVE -> x.isPositive();
            case NONNEGATIVE, COUNT -> x.isNonNegative();
            case PROBABILITY, BINARY -> x.isNonNegative().and(x.atMost(Real.ONE));
            case FRACTION -> x.isPositive().and(x.below(Real.ONE));
        };
    }
}
