package org.ergobench.internal.stan.algebra;

import java.util.function.UnaryOperator;

/** A scalar, a vector or matrix, or an array. Its Stan type is known to the type checker, not to the value. */
public sealed interface Value permits Real, Matrix, ValueArray {
    /** Returns the length of an array, the number of cells of a matrix, or 1 for a scalar. */
    int size();

    /** Returns an element, counted from 0 and down the columns of a matrix. A scalar is each of its own elements. */
    Value element(int index);

    /** Returns an equal value that shares nothing changeable with this one. */
    Value copy();

    /** Returns a value of the same shape, with the function applied to every scalar. */
    Value map(UnaryOperator<Real> function);
}
