package org.ergobench.internal.stan.run;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ergobench.internal.stan.algebra.Fault;
import org.ergobench.internal.stan.algebra.Matrix;
import org.ergobench.internal.stan.algebra.Real;
import org.ergobench.internal.stan.algebra.Value;
import org.ergobench.internal.stan.algebra.ValueArray;
import org.ergobench.internal.stan.algebra.Values;
import org.ergobench.internal.stan.library.Checks;
import org.ergobench.internal.stan.library.Type;

/**
 * A checked declaration of one variable.
 *
 * @param sizes as in {@link Extent}
 * @param bounds by their keys: lower and upper, or offset and multiplier
 */
public record Declaration(
        String name,
        String place,
        int slot,
        Type type,
        Form form,
        List<Expression> sizes,
        Map<String, Expression> bounds) {
    private static final Real UNASSIGNED_INT = Real.of(Integer.MIN_VALUE);

    Extent extent(Frame frame) {
        int[] values = new int[sizes.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = sizes.get(i).integer(frame);
            if (values[i] < 0) {
                throw Fault.error("a size of " + name + " is " + values[i] + ", but cannot be negative");
            }
        }
        return new Extent(type, values);
    }

    /** Returns the value before any assignment. */
    public Value blank(Frame frame) {
        Real scalar = form == Form.INT ? UNASSIGNED_INT : Real.NAN;
        if (type.isScalar()) {
            return scalar;
        }
        Extent extent = extent(frame);
        return extent.build(
                () -> type.base().rank() == 0 ? scalar : Matrix.of(extent.rows(), extent.columns(), (i, j) -> scalar));
    }

    /** Returns the number of coordinates of the position that a parameter takes. */
    long freeCount(Frame frame) {
        Extent extent = extent(frame);
        long elements = Arrays.stream(extent.sizes(), 0, type.arrayRank())
                .asLongStream()
                .reduce(1, (a, b) -> a * b);
        return elements * form.freeCount(extent.rows(), extent.columns());
    }

    /** Makes a parameter from the next coordinates of the position. */
    Value constrain(Frame frame) {
        Extent extent = extent(frame);
        Transforms transforms = new Transforms(frame.execution());
        if (!form.isPlain()) {
            return extent.build(() -> form.constrain(transforms, extent.rows(), extent.columns()));
        }
        Value blank = blank(frame);
        if (bounds.containsKey("offset") || bounds.containsKey("multiplier")) {
            return Values.zip(
                    bound("offset", 0, blank, frame),
                    bound("multiplier", 1, blank, frame),
                    (a, b) -> transforms.affine(name, a, b));
        }
        return Values.zip(
                bound("lower", Double.NEGATIVE_INFINITY, blank, frame),
                bound("upper", Double.POSITIVE_INFINITY, blank, frame),
                (lower, upper) -> transforms.bounded(name, lower, upper));
    }

    /** Requires the variable to keep its bounds and its structure. */
    void check(Frame frame) {
        Value value = frame.get(slot);
        Extent extent = extent(frame);
        if (Values.count(value) != extent.count()) {
            throw Fault.error(name + " is declared " + extent + ", but was assigned the size " + Values.shape(value));
        }
        for (String key : List.of("lower", "upper")) {
            if (bounds.containsKey(key)) {
                Value limits = bound(key, 0, value, frame);
                for (int n = 0; n < extent.count(); n++) {
                    int index = n;
                    Real x = extent.scalarOf(value, n);
                    Real limit = extent.scalarOf(limits, n);
                    frame.execution()
                            .require(
                                    key.equals("lower") ? limit.atMost(x) : x.atMost(limit),
                                    () -> extent.nameOf(name, index) + " is " + x + ", but its " + key + " bound is "
                                            + limit);
                }
            }
        }
        if (!form.isPlain()) {
            checkStructure(frame.execution(), name, value);
        }
    }

    private void checkStructure(Checks checks, String label, Value value) {
        if (value instanceof Matrix matrix) {
            form.check(checks, label, matrix);
        } else {
            IntStream.range(0, value.size())
                    .forEach(i -> checkStructure(checks, label + "[" + (i + 1) + "]", value.element(i)));
        }
    }

    /**
     * Returns a bound for each scalar of a value. It is given for all at once, for each element, or for each scalar.
     */
    private Value bound(String key, double otherwise, Value shape, Frame frame) {
        Expression given = bounds.get(key);
        return given == null
                ? spread(Real.of(otherwise), shape, 0)
                : spread(
                        given.value(frame),
                        shape,
                        type.arrayRank() - given.type().arrayRank());
    }

    private static Value spread(Value bound, Value shape, int arrayRanksAbove) {
        if (arrayRanksAbove > 0) {
            return ValueArray.of(shape.size(), i -> spread(bound, shape.element(i), arrayRanksAbove - 1));
        }
        return Values.zip(shape, bound, (unused, limit) -> limit);
    }
}
