package org.ergobench.internal.sampler.slice;

import org.ergobench.core.Chain;
import org.ergobench.core.Counter;
import org.ergobench.core.Density;
import org.ergobench.core.RandomStream;
import org.ergobench.core.Trial;

/** Places a hyperrectangle at random around the position, and shrinks it toward the position at every miss. */
final class HyperrectangleChain implements Chain {
    private final Density density;
    private final RandomStream random;
    private final Counter collapses;
    private final double width;
    private final double[] current;
    private final double[] lower;
    private final double[] upper;
    private double logDensity;

    HyperrectangleChain(Trial trial, double width) {
        this.density = trial.density();
        this.random = trial.random();
        this.collapses = Shrinking.limitCounter(trial);
        this.width = width;
        this.current = trial.start();
        this.lower = new double[current.length];
        this.upper = new double[current.length];
        this.logDensity = density.logDensity(current);
    }

    @Override
    public boolean step(double[] position) {
        double depth = random.nextExponential();
        for (int i = 0; i < current.length; i++) {
            lower[i] = current[i] - width * random.nextDouble();
            upper[i] = lower[i] + width;
        }
        for (int shrinks = 0; shrinks < Shrinking.MAX_SHRINKS && propose(position); shrinks++) {
            double proposed = density.logDensity(position);
            if (logDensity - proposed < depth) {
                System.arraycopy(position, 0, current, 0, current.length);
                logDensity = proposed;
                return true;
            }
            for (int i = 0; i < current.length; i++) {
                (position[i] < current[i] ? lower : upper)[i] = position[i];
            }
        }
        collapses.increment();
        System.arraycopy(current, 0, position, 0, current.length);
        return true;
    }

    /** Returns false once rounding has closed the hyperrectangle onto the current position. */
    private boolean propose(double[] position) {
        boolean moved = false;
        for (int i = 0; i < current.length; i++) {
            position[i] = lower[i] + (upper[i] - lower[i]) * random.nextDouble();
            moved |= position[i] != current[i];
        }
        return moved;
    }
}
