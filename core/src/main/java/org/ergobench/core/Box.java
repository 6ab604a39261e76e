package org.ergobench.core;

import java.util.Arrays;

/** An immutable, axis-aligned box of positions. */
public final class Box {
    private final double[] lower;
    private final double[] upper;

    private Box(double[] lower, double[] upper) {
        if (lower.length == 0 || lower.length != upper.length) {
            throw new InputException("a box needs as many upper bounds as lower bounds, and at least one of each");
        }
        for (int axis = 0; axis < lower.length; axis++) {
            double side = upper[axis] - lower[axis];
            if (!(side > 0 && Double.isFinite(side))) {
                throw new InputException("a box needs finite bounds with the lower one first, but axis " + (axis + 1)
                        + " runs from " + lower[axis] + " to " + upper[axis]);
            }
        }
        this.lower = lower;
        this.upper = upper;
    }

    /** Returns the box with these opposite corners. */
    public static Box of(double[] lower, double[] upper) {
        return new Box(lower.clone(), upper.clone());
    }

    /** Returns the box that has the same bounds on every axis. */
    public static Box cube(int dimension, double lower, double upper) {
        double[] lowers = new double[dimension];
        double[] uppers = new double[dimension];
        Arrays.fill(lowers, lower);
        Arrays.fill(uppers, upper);
        return new Box(lowers, uppers);
    }

    /** Returns the number of axes. */
    public int dimension() {
        return lower.length;
    }

    /** Returns the lower bound on an axis, counted from 0. */
    public double lower(int axis) {
        return lower[axis];
    }

    /** Returns the upper bound on an axis, counted from 0. */
    public double upper(int axis) {
        return upper[axis];
    }

    /** Returns the length of the box along an axis, counted from 0. */
    public double side(int axis) {
        return upper[axis] - lower[axis];
    }
}
