package org.ergobench.internal.sampler.hmc;

import org.ergobench.core.RandomStream;
import org.ergobench.core.SamplingException;
import org.ergobench.core.Trial;

/** Tunes the step size at every warm-up step, and the metric at the end of each window. */
final class Adaptation {
    private static final double MAX_STEP_SIZE = 1e12;
    private static final double MIN_STEP_SIZE = 1e-100;
    /** One momentum can be lucky, so a step size must pass with several. */
    private static final int SEARCH_MOMENTA = 4;

    private static final double SEARCH_RISE = -Math.log(0.8);

    private final RandomStream random;
    private final Leapfrog leapfrog;
    private final Metric metric;
    private final Windows windows;
    private final DualAveraging averaging;
    private final PhasePoint probe;
    private int step;

    Adaptation(Trial trial, Leapfrog leapfrog, Metric metric, double goal) {
        this.random = trial.random();
        this.leapfrog = leapfrog;
        this.metric = metric;
        this.windows = Windows.of(trial.warmup());
        this.averaging = new DualAveraging(goal);
        this.probe = new PhasePoint(trial.density().dimension());
    }

    /** Doubles or halves a guess to the largest step that is mostly accepted, and begins averaging from there. */
    double restart(PhasePoint current, double guess) {
        double stepSize = guess;
        if (isSafe(current, stepSize)) {
            while (isSafe(current, checked(2 * stepSize))) {
                stepSize *= 2;
            }
        } else {
            do {
                stepSize = checked(stepSize / 2);
            } while (!isSafe(current, stepSize));
        }
        averaging.restart(stepSize);
        return stepSize;
    }

    /** Learns from a warm-up step, and returns the size of the next. */
    double learn(PhasePoint current, double acceptance) {
        double stepSize = checked(averaging.learn(acceptance));
        if (windows.observes(step)) {
            metric.observe(current.position);
        }
        step++;
        if (windows.endsAfter(step)) {
            metric.update();
            return restart(current, stepSize);
        }
        return stepSize;
    }

    double finalStepSize() {
        return averaging.settled();
    }

    private boolean isSafe(PhasePoint current, double stepSize) {
        for (int attempt = 0; attempt < SEARCH_MOMENTA; attempt++) {
            probe.copyPlaceFrom(current);
            double initial = leapfrog.launch(probe, random);
            leapfrog.step(probe, stepSize);
            if (!(probe.energy() - initial < SEARCH_RISE)) {
                return false;
            }
        }
        return true;
    }

    private static double checked(double stepSize) {
        if (stepSize > MAX_STEP_SIZE) {
            throw new SamplingException("the step size grew past " + MAX_STEP_SIZE
                    + " and was still accepted, so the target may be improper");
        }
        if (!(stepSize > MIN_STEP_SIZE)) {
            throw new SamplingException(
                    "no step size was small enough, so the target may be discontinuous, or its gradient wrong");
        }
        return stepSize;
    }
}
