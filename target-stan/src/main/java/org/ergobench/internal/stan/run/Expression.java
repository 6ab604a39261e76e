package org.ergobench.internal.stan.run;

import java.util.List;
import java.util.function.Function;
import org.ergobench.internal.stan.algebra.Fault;
import org.ergobench.internal.stan.algebra.Real;
import org.ergobench.internal.stan.algebra.Value;
import org.ergobench.internal.stan.library.Type;

/**
 * A checked expression. Its value may be part of a variable, and must be copied to be kept.
 *
 * @param sources what it is computed from, as bits: {@link #PARAMETERS}, and one for each argument of the function
 *     that it is in. Stan differentiates it if any of those is differentiated; it never differentiates an integer.
 */
public record Expression(Type type, long sources, Function<Frame, Value> code) {
    public static final long PARAMETERS = Long.MIN_VALUE;

    public Expression {
        sources = type.base() == Type.Base.INT ? 0 : sources;
    }

    /** Returns the source of a function's argument. The last bit stands for all from the 63rd on. */
    public static long argument(int index) {
        return 1L << Math.min(index, Long.SIZE - 2);
    }

    /** Returns an expression that is computed from others. */
    public static Expression of(Type type, List<Expression> parts, Function<Frame, Value> code) {
        return new Expression(
                type, parts.stream().mapToLong(Expression::sources).reduce(0, (a, b) -> a | b), code);
    }

    public static Value[] all(List<Expression> expressions, Frame frame) {
        Value[] values = new Value[expressions.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = expressions.get(i).value(frame);
        }
        return values;
    }

    public Value value(Frame frame) {
        return code.apply(frame);
    }

    public Real scalar(Frame frame) {
        return (Real) code.apply(frame);
    }

    public int integer(Frame frame) {
        return (int) scalar(frame).value();
    }

    /** Returns 1 where the scalar is not 0, and otherwise 0. */
    public Real truth(Frame frame) {
        Real value = scalar(frame);
        return switch (value.op()) {
            case LESS, AT_MOST, EQUAL -> value;
            default -> value.not().not();
        };
    }

    /** Returns this expression, with its failures placed in the program. */
    public Expression at(String place) {
        return new Expression(type, sources, frame -> {
            try {
                return code.apply(frame);
            } catch (Fault fault) {
                throw fault.at(place);
            }
        });
    }
}
