package org.ergobench.internal.check;

import java.util.List;
import java.util.Optional;
import org.ergobench.core.Box;
import org.ergobench.core.ExactDraws;
import org.ergobench.core.Gradient;
import org.ergobench.core.Sampler;
import org.ergobench.core.SamplingException;
import org.ergobench.core.Target;
import org.ergobench.core.Trial;
import org.ergobench.core.UnsuitableTargetException;
import org.ergobench.internal.trial.Prepared;
import org.ergobench.internal.trial.TrialRunner;
import org.ergobench.internal.work.Failures;
import org.ergobench.internal.work.Workers;

/** Finds out whether a sampler can run on a target, by setting it up and taking a few steps. */
final class SamplerCheck {
    private static final double SECONDS = 10;
    private static final int STEPS = 3;

    private SamplerCheck() {}

    static String of(Sampler sampler, Target target, long seed) {
        Target stoppable = new Stoppable(target);
        long start = System.nanoTime();
        try {
            return Workers.within(SECONDS, () -> {
                Prepared prepared = Prepared.of(sampler, stoppable, seed);
                new TrialRunner(Trial.begin(stoppable, seed, 1, Math.min(STEPS, sampler.defaultWarmup())), steps -> {})
                        .run(prepared.sampler(), new int[] {STEPS}, (draw, position) -> {});
                List<String> warnings = prepared.preparation().warnings();
                return warnings.isEmpty() ? "runs" : "runs, but: " + String.join(" ", warnings);
            });
        } catch (UnsuitableTargetException e) {
            return "cannot run: " + e.getMessage();
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
            boolean slow = System.nanoTime() - start >= SECONDS * 1e9;
            return slow ? "slow: its set-up and first steps take more than 10 s" : "fails: " + Failures.reason(e);
        }
    }

    /** Ends a sampler that has been given up on, so that it does not slow down the next. */
    private record Stoppable(Target target) implements Target {
        @Override
        public int dimension() {
            return target.dimension();
        }

        @Override
        public double logDensity(double[] position) {
            stopIfAsked();
            return target.logDensity(position);
        }

        @Override
        public Optional<Gradient> gradient() {
            return target.gradient().map(exact -> (position, gradient) -> {
                stopIfAsked();
                return exact.logDensityAndGradient(position, gradient);
            });
        }

        @Override
        public Optional<Box> box() {
            return target.box();
        }

        @Override
        public Optional<ExactDraws> exactDraws() {
            return target.exactDraws();
        }

        private static void stopIfAsked() {
            if (Thread.currentThread().isInterrupted()) {
                throw new SamplingException("the check was interrupted");
            }
        }
    }
}
