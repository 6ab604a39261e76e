package org.ergobench.internal.sampler.slice;

import java.util.Arrays;
import org.ergobench.core.Chain;
import org.ergobench.core.Counter;
import org.ergobench.core.Density;
import org.ergobench.core.RandomStream;
import org.ergobench.core.Trial;

/** Slices along each axis in turn. Warm-up sets each axis's width to three times its mean jump. */
final class AxisChain implements Chain {
    /** A jump within a slice averages a third of the slice's length. */
    private static final double WIDTH_IN_JUMPS = 3;
    /** On a flat density the width would otherwise grow until it overflowed. */
    private static final double MAX_WIDTH = 1e30;

    private final Density density;
    private final RandomStream random;
    private final Counter collapses;
    private final Counter stepLimits;
    private final int maxSteps;
    private final double[] current;
    private final double[] widths;
    private double logDensity;
    private int warmupSteps;

    AxisChain(Trial trial, double width, int maxSteps) {
        this.density = trial.density();
        this.random = trial.random();
        this.collapses = Shrinking.limitCounter(trial);
        this.stepLimits = trial.samplingWarningCounter(
                "stepping-out limits",
                "The interval reached max-steps widths while still inside the slice. The draws stay valid, but the"
                        + " width is too small, or the target is improper.");
        this.maxSteps = maxSteps;
        this.current = trial.start();
        this.widths = new double[current.length];
        Arrays.fill(widths, width);
        this.logDensity = density.logDensity(current);
    }

    @Override
    public boolean step(double[] position) {
        for (int axis = 0; axis < current.length; axis++) {
            update(axis);
        }
        System.arraycopy(current, 0, position, 0, current.length);
        return true;
    }

    @Override
    public void warmUp(double[] position) {
        // Weights that grow with time forget the long jumps from a distant start.
        warmupSteps++;
        double rate = 3.0 / (warmupSteps + 3);
        for (int axis = 0; axis < current.length; axis++) {
            double jump = update(axis);
            if (jump > 0) {
                widths[axis] += rate * (Math.min(MAX_WIDTH, WIDTH_IN_JUMPS * jump) - widths[axis]);
            }
        }
    }

    /** Moves one coordinate, and returns how far. */
    private double update(int axis) {
        double origin = current[axis];
        double width = widths[axis];
        double depth = random.nextExponential();
        double firstLow = origin - width * random.nextDouble();
        // Splitting the allowance at random keeps the update reversible when it runs out.
        int leftSteps = random.nextInt(maxSteps);
        double low = stepOut(axis, firstLow, -width, leftSteps, depth);
        double high = stepOut(axis, firstLow + width, width, maxSteps - 1 - leftSteps, depth);
        for (int shrinks = 0; shrinks < Shrinking.MAX_SHRINKS; shrinks++) {
            double proposal = low + (high - low) * random.nextDouble();
            if (proposal == origin) {
                break;
            }
            double proposed = evaluate(axis, proposal);
            if (logDensity - proposed < depth) {
                logDensity = proposed;
                return Math.abs(proposal - origin);
            }
            low = proposal < origin ? proposal : low;
            high = proposal < origin ? high : proposal;
        }
        collapses.increment();
        current[axis] = origin;
        return 0;
    }

    private double stepOut(int axis, double from, double step, int allowance, double depth) {
        double end = from;
        for (int steps = 0; steps < allowance; steps++) {
            if (!(logDensity - evaluate(axis, end) < depth)) {
                return end;
            }
            end += step;
        }
        // The smaller part of the allowance runs out now and then on any target, which is no cause for doubt.
        if (allowance > 0 && 2 * allowance >= maxSteps - 1) {
            stepLimits.increment();
        }
        return end;
    }

    private double evaluate(int axis, double value) {
        current[axis] = value;
        return density.logDensity(current);
    }
}
