package org.ergobench.internal.sampler.hmc;

import java.util.Arrays;
import org.ergobench.core.Counter;
import org.ergobench.core.RandomStream;
import org.ergobench.core.Trial;

/** Doubles a trajectory, forward or backward at random, until it turns on itself. All its trees are made in advance. */
final class NutsTrajectory implements TrajectoryRule {

    private enum Growth {
        GREW,
        TURNED,
        DIVERGED
    }

    private final RandomStream random;
    private final Leapfrog leapfrog;
    private final Counter divergences;
    private final Counter depthLimits;
    private final Tree whole;
    private final Tree extension;
    /** For each depth, the tree in which a second half of that depth is grown. */
    private final Tree[] secondHalves;

    private final PhasePoint front;
    private final PhasePoint back;
    private double initialEnergy;
    private double acceptanceSum;
    private int steps;

    NutsTrajectory(Trial trial, Leapfrog leapfrog, int maxDepth) {
        int dimension = trial.density().dimension();
        this.random = trial.random();
        this.leapfrog = leapfrog;
        this.divergences = trial.divergences();
        this.depthLimits = trial.samplingWarningCounter(
                "depth limits",
                "Trajectories were cut short at max-depth. The draws stay valid but mix"
                        + " slowly; try metric=dense, or raise max-depth.");
        this.whole = new Tree(dimension);
        this.extension = new Tree(dimension);
        this.secondHalves = new Tree[maxDepth];
        Arrays.setAll(secondHalves, depth -> new Tree(dimension));
        this.front = new PhasePoint(dimension);
        this.back = new PhasePoint(dimension);
    }

    @Override
    public double transition(PhasePoint current, double stepSize) {
        front.copyPlaceFrom(current);
        initialEnergy = leapfrog.launch(front, random);
        back.copyPlaceFrom(current);
        back.copyMotionFrom(front);
        whole.becomeLeaf(front, 0);
        acceptanceSum = 0;
        steps = 0;
        Growth growth = Growth.GREW;
        for (int depth = 0; depth < secondHalves.length && growth == Growth.GREW; depth++) {
            boolean forward = random.nextBoolean();
            growth = grow(extension, depth, forward ? front : back, forward ? stepSize : -stepSize);
            // An extension that turned or diverged within itself is thrown away whole, which keeps reversibility.
            if (growth == Growth.GREW && whole.merge(extension, forward, true, random)) {
                growth = Growth.TURNED;
            }
        }
        if (growth != Growth.TURNED) {
            (growth == Growth.DIVERGED ? divergences : depthLimits).increment();
        }
        current.copyPlaceFrom(whole.chosen);
        return acceptanceSum / steps;
    }

    /** Makes {@code tree} the next 2^depth steps from an end of the trajectory, and moves that end along. */
    private Growth grow(Tree tree, int depth, PhasePoint end, double signedStep) {
        if (depth == 0) {
            leapfrog.step(end, signedStep);
            steps++;
            double rise = end.energy() - initialEnergy;
            if (!(rise < Leapfrog.DIVERGENCE)) {
                return Growth.DIVERGED;
            }
            acceptanceSum += rise > 0 ? Math.exp(-rise) : 1;
            tree.becomeLeaf(end, -rise);
            return Growth.GREW;
        }
        Tree secondHalf = secondHalves[depth - 1];
        Growth growth = grow(tree, depth - 1, end, signedStep);
        if (growth == Growth.GREW) {
            growth = grow(secondHalf, depth - 1, end, signedStep);
        }
        return growth == Growth.GREW && tree.merge(secondHalf, signedStep > 0, false, random) ? Growth.TURNED : growth;
    }
}
