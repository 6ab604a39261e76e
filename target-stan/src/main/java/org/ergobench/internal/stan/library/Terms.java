package org.ergobench.internal.stan.library;

import java.util.List;
import org.ergobench.internal.stan.algebra.Real;

/**
 * The log density of one observation. It is split into summands as Stan splits it, so that a distribution statement
 * leaves out the same constants; under a branch on a parameter, that choice changes the distribution.
 *
 * @param support where the density is not zero
 * @param valid a condition between the arguments, without which the position is rejected
 */
record Terms(List<Real> summands, Real support, Real valid, String complaint) {
    static Terms of(Real... summands) {
        return new Terms(List.of(summands), Real.ONE, Real.ONE, "");
    }

    Terms within(Real condition) {
        return new Terms(summands, condition, valid, complaint);
    }

    Terms given(Real condition, String otherwise) {
        return new Terms(summands, support, condition, otherwise);
    }
}
