package org.ergobench.internal.sampler.hmc;

/** How long a trajectory runs, and which of its points becomes the next draw. */
interface TrajectoryRule {

    /** Moves {@code current} to the next draw, and returns the acceptance statistic that adaptation steers. */
    double transition(PhasePoint current, double stepSize);
}
