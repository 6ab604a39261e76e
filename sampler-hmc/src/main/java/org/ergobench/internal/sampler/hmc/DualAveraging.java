package org.ergobench.internal.sampler.hmc;

/** Steers the log of the step size toward a mean acceptance, with the constants of Hoffman and Gelman (2014). */
final class DualAveraging {
    private static final double GAMMA = 0.05;
    private static final double T0 = 10;
    private static final double KAPPA = 0.75;
    /** The first iterates are thrown to ten times the starting size on purpose, and are no fit result. */
    private static final int MIN_STEPS = 10;

    private final double goal;
    private double first;
    private double meanShortfall;
    private double meanLog;
    private int steps;

    DualAveraging(double goal) {
        this.goal = goal;
    }

    void restart(double stepSize) {
        first = stepSize;
        meanShortfall = 0;
        meanLog = 0;
        steps = 0;
    }

    /** Returns the next step size to try. */
    double learn(double acceptance) {
        steps++;
        meanShortfall += (goal - acceptance - meanShortfall) / (steps + T0);
        double log = Math.log(10 * first) - Math.sqrt(steps) / GAMMA * meanShortfall;
        meanLog += Math.pow(steps, -KAPPA) * (log - meanLog);
        return Math.exp(log);
    }

    /** Returns the step size to keep. */
    double settled() {
        return steps < MIN_STEPS ? first : Math.exp(meanLog);
    }
}
