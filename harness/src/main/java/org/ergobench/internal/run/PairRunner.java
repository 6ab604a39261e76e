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
        Supplier<PairRunner> ready = () -> {
            Prepared prepared = Prepared.warmed(sampler, scoring.target(), effort.seed());
            return new PairRunner(pair, scoring, prepared.preparation(), prepared.sampler());
        };
        return Failures.attempt(
                () -> Workers.within(effort.timeLimit(), ready),
                failure -> new PairRunner(pair, scoring, refusal(failure), null));
    }

    private static Preparation refusal(Throwable failure) {
        return failure instanceof UnsuitableTargetException
                ? Preparation.refused(Status.SKIPPED, String.valueOf(failure.getMessage()))
                : Preparation.refused(Status.FAILED, "set-up failed: " + Failures.reason(failure));
    }

    public Preparation preparation() {
        return preparation;
    }

    /** Runs and scores a trial, or records why it failed. */
    public FinishedTrial trial(int number, String executor, LongConsumer onSteps) {
        PreparedSampler prepared = Objects.requireNonNull(sampler);
        Supplier<TrialScore> trial =
                () -> scoring.score(prepared, number, pair.contestant().warmup(), onSteps);
        TrialEnd end = Failures.attempt(
                () -> new TrialEnd(Workers.within(pair.effort().timeLimit(), trial), ""),
                failure -> new TrialEnd(null, Failures.reason(failure)));
        return new FinishedTrial(number, end, executor, preparation.notes());
    }
}
