package org.ergobench.internal.sampler.hmc;

import org.ergobench.core.RandomStream;

/** A stretch of trajectory, as much of it as NUTS needs: its two ends, its summed momentum, and one chosen point. */
final class Tree {
    /** The motion at the end that came first in time, and at the last. */
    private final PhasePoint earliest;

    private final PhasePoint latest;
    private final double[] momentumSum;
    final PhasePoint chosen;
    /** The log of the summed weights, exp(-rise in energy), of its points. */
    double logWeight;

    Tree(int dimension) {
        earliest = new PhasePoint(dimension);
        latest = new PhasePoint(dimension);
        chosen = new PhasePoint(dimension);
        momentumSum = new double[dimension];
    }

    void becomeLeaf(PhasePoint point, double leafLogWeight) {
        earliest.copyMotionFrom(point);
        latest.copyMotionFrom(point);
        chosen.copyPlaceFrom(point);
        System.arraycopy(point.momentum, 0, momentumSum, 0, momentumSum.length);
        logWeight = leafLogWeight;
    }

    /**
     * Takes in the tree that continues this one, and returns whether the two make a U-turn.
     *
     * @param favourOther whether to choose the other's point with the ratio of the weights, which moves farther and is
     *     valid only for the whole trajectory, and not with its share of their sum
     */
    boolean merge(Tree other, boolean forward, boolean favourOther, RandomStream random) {
        double larger = Math.max(logWeight, other.logWeight);
        double total = larger + Math.log(1 + Math.exp(-Math.abs(logWeight - other.logWeight)));
        if ((favourOther ? logWeight : total) - other.logWeight < random.nextExponential()) {
            chosen.copyPlaceFrom(other.chosen);
        }
        logWeight = total;

        Tree first = forward ? this : other;
        Tree second = forward ? other : this;
        // Each half is also checked with one point from across the join, or a whole orbit could pass for no turn.
        boolean turned = turns(first.earliest, second.latest, first.momentumSum, second.momentumSum)
                || turns(first.earliest, second.earliest, first.momentumSum, second.earliest.momentum)
                || turns(first.latest, second.latest, first.latest.momentum, second.momentumSum);
        for (int i = 0; i < momentumSum.length; i++) {
            momentumSum[i] += other.momentumSum[i];
        }
        (forward ? latest : earliest).copyMotionFrom(forward ? other.latest : other.earliest);
        return turned;
    }

    private static boolean turns(PhasePoint start, PhasePoint end, double[] someMomentum, double[] otherMomentum) {
        double atStart = 0;
        double atEnd = 0;
        for (int i = 0; i < someMomentum.length; i++) {
            double sum = someMomentum[i] + otherMomentum[i];
            atStart += start.velocity[i] * sum;
            atEnd += end.velocity[i] * sum;
        }
        return !(atStart > 0 && atEnd > 0);
    }
}
