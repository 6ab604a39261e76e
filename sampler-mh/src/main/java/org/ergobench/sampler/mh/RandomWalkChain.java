package org.ergobench.sampler.mh;

import org.ergobench.core.Chain;
import org.ergobench.core.Counter;
import org.ergobench.core.Density;
import org.ergobench.core.RandomStream;
import org.ergobench.core.Trial;

/** One proposal, and one density evaluation, for each draw. The proposal is symmetric, so it needs no correction. */
final class RandomWalkChain implements Chain {
    private final Density density;
    private final RandomStream random;
    private final Counter accepted;
    private final double scale;
    private final double[] current;
    private double logDensity;

    RandomWalkChain(Trial trial, double scale) {
        this.density = trial.density();
        this.random = trial.random();
        this.accepted = trial.counter("accepted proposals");
        this.scale = scale;
        this.current = trial.start();
        this.logDensity = density.logDensity(current);
    }

    @Override
    public boolean step(double[] position) {
        for (int i = 0; i < current.length; i++) {
            position[i] = current[i] + scale * random.nextGaussian();
        }
        double proposed = density.logDensity(position);
        if (logDensity - proposed < random.nextExponential()) {
            System.arraycopy(position, 0, current, 0, current.length);
            logDensity = proposed;
            accepted.increment();
        } else {
            System.arraycopy(current, 0, position, 0, current.length);
        }
        return true;
    }
}
