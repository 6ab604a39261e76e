package org.ergobench.internal.run;

import java.util.Objects;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.ergobench.core.PreparedSampler;
import org.ergobench.core.Sampler;
import org.ergobench.core.UnsuitableTargetException;
import org.ergobench.internal.plan.Effort;
import org.ergobench.internal.results.Status;
import org.ergobench.internal.score.TargetScoring;
import org.ergobench.internal.score.TrialEnd;
import org.ergobench.internal.score.TrialScore;
import org.ergobench.internal.trial.Preparation;
import org.ergobench.internal.trial.Prepared;
import org.ergobench.internal.work.Failures;
import org.ergobench.internal.work.Workers;
import org.jspecify.annotations.Nullable;

/** A sampler set up on a target in this process, whose trials any thread may run. */
public final class PairRunner {
    private final Pair pair;
    private final TargetScoring scoring;
    private final Preparation preparation;
    private final @Nullable PreparedSampler sampler;

    private PairRunner(Pair pair, TargetScoring scoring, Preparation preparation, @Nullable PreparedSampler sampler) {
        this.pair = pair;
        this.scoring = scoring;
        this.preparation = preparation;
        this.sampler = sampler;
    }

    /** Runs the set-up. If that fails, the preparation says why, and there are no trials to run. */
    public static PairRunner setUp(Pair pair, Sampler sampler, TargetScoring scoring) {
        Effort effort = pair.effort();
        try {
            Prepared prepared =
                    Workers.within(effort.timeLimit(), () -> Prepared.warmed(sampler, scoring.target(), effort.seed()));
            return new PairRunner(pair, scoring, prepared.preparation(), prepared.sampler());
        } catch (UnsuitableTargetException e) {
            return new PairRunner(
                    pair, scoring, Preparation.refused(Status.SKIPPED, String.valueOf(e.getMessage())), null);
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
            return new PairRunner(
                    pair, scoring, Preparation.refused(Status.FAILED, "set-up failed: " + Failures.reason(e)), null);
        }
    }

    public Preparation preparation() {
        return preparation;
    }

    /** Runs and scores a trial, or records why it failed. */
    public FinishedTrial trial(int number, String executor, LongConsumer onSteps) {
        PreparedSampler prepared = Objects.requireNonNull(sampler);
        TrialEnd end;
        try {
            Supplier<TrialScore> trial =
                    () -> scoring.score(prepared, number, pair.contestant().warmup(), onSteps);
            end = new TrialEnd(Workers.within(pair.effort().timeLimit(), trial), "");
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
            end = new TrialEnd(null, Failures.reason(e));
        }
        return new FinishedTrial(number, end, executor, preparation.notes());
    }
}
