package org.ergobench.sampler.chaotic;

import org.ergobench.core.Chain;
import org.ergobench.core.Density;
import org.ergobench.core.SamplingException;
import org.ergobench.core.Trial;

/** Emits the candidate of lowest potential, which is the one in the least covered place, and records the visit. */
final class HerdingChain implements Chain {
    private static final int MAX_REDRAWS = 1000;

    private final Density density;
    private final Frame frame;
    private final Coverage coverage;
    private final CandidateSource source;
    private final double[][] candidates;

    HerdingChain(Trial trial, Frame frame, Coverage coverage, CandidateSource source, int candidates) {
        this.density = trial.density();
        this.frame = frame;
        this.coverage = coverage;
        this.source = source;
        this.candidates = new double[candidates][frame.dimension()];
    }

    @Override
    public boolean step(double[] position) {
        for (int attempt = 0; attempt < MAX_REDRAWS; attempt++) {
            double[] best = bestCandidate();
            frame.toPosition(best, position);
            if (!source.mayLeaveSupport() || density.logDensity(position) > Double.NEGATIVE_INFINITY) {
                coverage.visit(best, 1);
                return true;
            }
        }
        throw new SamplingException(MAX_REDRAWS + " candidates in a row fell outside the support, which is too thin"
                + " for the table; raise cells");
    }

    private double[] bestCandidate() {
        // Drawing them all first lets their cache misses overlap.
        for (double[] candidate : candidates) {
            source.next(candidate);
        }
        double[] best = candidates[0];
        double lowest = Double.POSITIVE_INFINITY;
        for (double[] candidate : candidates) {
            double potential = coverage.potential(candidate);
            if (potential < lowest) {
                lowest = potential;
                best = candidate;
            }
        }
        return best;
    }
}
