package org.ergobench.internal.sampler.hmc;

import org.ergobench.core.Counter;
import org.ergobench.core.RandomStream;
import org.ergobench.core.Trial;

/** A fixed number of steps of a jittered size, whose end is accepted or rejected. */
final class FixedTrajectory implements TrajectoryRule {
    private final RandomStream random;
    private final Leapfrog leapfrog;
    private final Counter accepted;
    private final Counter divergences;
    private final int steps;
    private final double jitter;
    private final PhasePoint proposal;

    FixedTrajectory(Trial trial, Leapfrog leapfrog, int steps, double jitter) {
        this.random = trial.random();
        this.leapfrog = leapfrog;
        this.accepted = trial.counter("accepted proposals");
        this.divergences = trial.divergences();
        this.steps = steps;
        this.jitter = jitter;
        this.proposal = new PhasePoint(trial.density().dimension());
    }

    @Override
    public double transition(PhasePoint current, double stepSize) {
        proposal.copyPlaceFrom(current);
        double initial = leapfrog.launch(proposal, random);
        double jittered = stepSize * (1 + jitter * (2 * random.nextDouble() - 1));
        double rise = 0;
        for (int step = 0; step < steps; step++) {
            leapfrog.step(proposal, jittered);
            rise = proposal.energy() - initial;
            if (!(rise < Leapfrog.DIVERGENCE)) {
                divergences.increment();
                return 0;
            }
        }
        if (rise < random.nextExponential()) {
            current.copyPlaceFrom(proposal);
            accepted.increment();
        }
        return rise > 0 ? Math.exp(-rise) : 1;
    }
}
