package org.ergobench.sampler.hmc;

import org.ergobench.core.Chain;
import org.ergobench.core.Counter;
import org.ergobench.core.RandomStream;
import org.ergobench.core.Trial;

/** One trajectory for each draw, from a fresh momentum and with a fresh step size. */
final class HmcChain implements Chain {
    /** The rise in energy at which a trajectory is given up; Stan uses the same. */
    private static final double DIVERGENCE = 1000;

    private final RandomStream random;
    private final Leapfrog leapfrog;
    private final Counter accepted;
    private final Counter divergences;
    private final double stepSize;
    private final int steps;
    private final double jitter;
    private final PhasePoint current;
    private final PhasePoint proposal;

    HmcChain(Trial trial, double stepSize, int steps, double jitter) {
        this.random = trial.random();
        this.leapfrog = new Leapfrog(trial.density());
        this.accepted = trial.counter("accepted proposals");
        this.divergences = trial.divergences();
        this.stepSize = stepSize;
        this.steps = steps;
        this.jitter = jitter;
        this.current = PhasePoint.at(trial.start(), trial.density());
        this.proposal = new PhasePoint(trial.density().dimension());
    }

    @Override
    public boolean step(double[] position) {
        proposal.copyFrom(current);
        for (int i = 0; i < position.length; i++) {
            proposal.momentum[i] = random.nextGaussian();
        }
        if (energyRise(stepSize * (1 + jitter * (2 * random.nextDouble() - 1))) < random.nextExponential()) {
            current.copyFrom(proposal);
            accepted.increment();
        }
        System.arraycopy(current.position, 0, position, 0, position.length);
        return true;
    }

    /** Moves the proposal along its trajectory. A divergence gives an infinite rise, and so a rejection. */
    private double energyRise(double jitteredStepSize) {
        double initial = proposal.energy();
        double rise = 0;
        for (int step = 0; step < steps; step++) {
            leapfrog.step(proposal, jitteredStepSize);
            rise = proposal.energy() - initial;
            if (!(rise < DIVERGENCE)) {
                divergences.increment();
                return Double.POSITIVE_INFINITY;
            }
        }
        return rise;
    }
}
