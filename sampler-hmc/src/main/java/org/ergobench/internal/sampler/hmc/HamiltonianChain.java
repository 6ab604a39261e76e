package org.ergobench.internal.sampler.hmc;

import org.ergobench.core.Chain;
import org.ergobench.core.Trial;
import org.jspecify.annotations.Nullable;

/** Applies a trajectory rule again and again, and in warm-up lets the adaptation change the step size. */
final class HamiltonianChain implements Chain {
    private final TrajectoryRule rule;
    private final @Nullable Adaptation adaptation;
    private final PhasePoint current;
    private double stepSize;

    HamiltonianChain(Trial trial, TrajectoryRule rule, double firstStepSize, @Nullable Adaptation adaptation) {
        this.rule = rule;
        this.adaptation = adaptation;
        this.current = PhasePoint.at(trial.start(), trial.density());
        this.stepSize = adaptation == null ? firstStepSize : adaptation.restart(current, firstStepSize);
    }

    @Override
    public boolean step(double[] position) {
        rule.transition(current, stepSize);
        System.arraycopy(current.position, 0, position, 0, position.length);
        return true;
    }

    @Override
    public void warmUp(double[] position) {
        double acceptance = rule.transition(current, stepSize);
        if (adaptation != null) {
            stepSize = adaptation.learn(current, acceptance);
        }
    }

    @Override
    public void endWarmUp() {
        if (adaptation != null) {
            stepSize = adaptation.finalStepSize();
        }
    }
}
