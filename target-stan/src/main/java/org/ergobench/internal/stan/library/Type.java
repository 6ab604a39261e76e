package org.ergobench.internal.stan.library;

import java.util.Locale;
import java.util.Optional;

/**
 * A Stan type without its sizes and constraints.
 *
 * @param arrayRank the number of array dimensions around the base
 */
public record Type(Base base, int arrayRank) {
    public static final Type INT = new Type(Base.INT, 0);
    public static final Type REAL = new Type(Base.REAL, 0);
    public static final Type VECTOR = new Type(Base.VECTOR, 0);
    public static final Type ROW_VECTOR = new Type(Base.ROW_VECTOR, 0);
    public static final Type MATRIX = new Type(Base.MATRIX, 0);
    public static final Type VOID = new Type(Base.VOID, 0);

    /** What an array holds, with the number of indexes that it takes. */
    public enum Base {
        INT(0),
        REAL(0),
        VECTOR(1),
        ROW_VECTOR(1),
        MATRIX(2),
        VOID(0);

        private final int rank;

        Base(int rank) {
            this.rank = rank;
        }

        public int rank() {
            return rank;
        }
    }

    /** Reads a type such as {@code row_vector} or {@code real[,]}. */
    public static Type parse(String text) {
        int bracket = text.indexOf('[');
        String base = bracket < 0 ? text : text.substring(0, bracket);
        return new Type(Base.valueOf(base.toUpperCase(Locale.ROOT)), bracket < 0 ? 0 : text.length() - bracket - 1);
    }

    public boolean isScalar() {
        return equals(INT) || equals(REAL);
    }

    /** Returns the number of indexes that lead to a scalar. */
    public int rank() {
        return arrayRank + base.rank();
    }

    public Type inArray(int dimensions) {
        return new Type(base, arrayRank + dimensions);
    }

    public Type promoted() {
        return base == Base.INT ? new Type(Base.REAL, arrayRank) : this;
    }

    /** Returns whether a value of the other type may stand where this one is wanted. */
    public boolean accepts(Type other) {
        return equals(other) || equals(other.promoted());
    }

    /** Returns the narrowest type that accepts both, if there is one. */
    public Optional<Type> join(Type other) {
        return accepts(other) ? Optional.of(this) : other.accepts(this) ? Optional.of(other) : Optional.empty();
    }

    @Override
    public String toString() {
        String name = base.name().toLowerCase(Locale.ROOT);
        return arrayRank == 0 ? name : "array[" + ",".repeat(arrayRank - 1) + "] " + name;
    }
}
