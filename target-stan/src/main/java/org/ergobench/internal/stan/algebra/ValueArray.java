package org.ergobench.internal.stan.algebra;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** A Stan array. All its elements have the same shape. */
public final class ValueArray implements Value {
    private final Value[] elements;

    private ValueArray(Value[] elements) {
        this.elements = elements;
    }

    public static ValueArray of(int size, IntFunction<? extends Value> element) {
        Value[] elements = new Value[Values.checkedSize(size, 1)];
        Arrays.setAll(elements, element);
        return new ValueArray(elements);
    }

    public static ValueArray of(Real[] elements) {
        return of(elements.length, i -> elements[i]);
    }

    @Override
    public int size() {
        return elements.length;
    }

    @Override
    public Value element(int index) {
        return elements[index];
    }

    public void set(int index, Value value) {
        elements[index] = value;
    }

    @Override
    public ValueArray copy() {
        return of(size(), i -> elements[i].copy());
    }

    @Override
    public ValueArray map(UnaryOperator<Real> function) {
        return of(size(), i -> elements[i].map(function));
    }

    @Override
    public String toString() {
        return Values.show(this);
    }
}
