package org.ergobench.internal.score;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ergobench.internal.results.Estimate;
import org.ergobench.internal.results.SummaryRow;
import org.ergobench.internal.stats.Diagnostics;
import org.ergobench.internal.stats.Intervals;

/** The warnings, in plain words, that the scores of one pair give rise to. */
final class Doubts {
    /** A bias is named when it passes this many true standard deviations by three times its own 95% margin. */
    private static final double NOTABLE_BIAS = 0.01;

    private static final int MIN_TRIALS_FOR_BIAS = 6;

    private Doubts() {}

    static List<String> of(TargetScoring scoring, Trials trials, MixingScores mixing, SummaryRow.Mixing summary) {
        List<String> doubts = new ArrayList<>();
        if (summary.rhat() > Diagnostics.MAX_RHAT) {
            doubts.add(String.format(
                    Locale.ROOT,
                    "The trials disagree with each other (R-hat %.3f), so none has explored the whole target yet.",
                    summary.rhat()));
        } else if (summary.essBulk() < Diagnostics.MIN_ESS_FOR_EACH_CHAIN * mixing.chainCount()) {
            doubts.add(String.format(
                    Locale.ROOT,
                    "A trial is worth only %.0f independent draws, too few for its diagnostics to be trusted.",
                    summary.essBulk() / mixing.chainCount()));
        }
        Optional<String> wrong = IntStream.range(0, scoring.names.size())
                .filter(i -> summary.rhat() <= Diagnostics.MAX_RHAT
                        && mixing.standardErrorsFrom(
                                        i,
                                        scoring.yardstick.means().truths()[i],
                                        scoring.yardstick.means().errors()[i])
                                > Diagnostics.MAX_STANDARD_ERRORS)
                .mapToObj(i -> "The draws look converged but are wrong: the mean of " + scoring.names.get(i)
                        + " misses the truth by more than 5 standard errors.")
                .findFirst();
        wrong.or(() -> bias(scoring, trials, scoring.yardstick.means(), TrialScore::means, ""))
                .or(() -> bias(scoring, trials, scoring.yardstick.squares(), TrialScore::squares, "the square of "))
                .ifPresent(doubts::add);
        return doubts;
    }

    private static Optional<String> bias(
            TargetScoring scoring,
            Trials trials,
            Yardstick.Family family,
            Function<TrialScore, double[]> estimates,
            String prefix) {
        for (int i = 0; i < scoring.names.size() && trials.scores().size() >= MIN_TRIALS_FOR_BIAS; i++) {
            int quantity = i;
            Estimate mean = Intervals.mean(trials.each(score -> estimates.apply(score)[quantity]));
            double certain = Math.abs(mean.value() - family.truths()[i])
                    - 3 * Math.hypot(mean.high() - mean.value(), 2 * family.errors()[i]);
            if (certain > NOTABLE_BIAS * Math.sqrt(family.variances()[i])) {
                return Optional.of(String.format(
                        Locale.ROOT,
                        "The trials all err the same way: they put the mean of %s%s at %.4g, and the truth is %.4g.",
                        prefix,
                        scoring.names.get(i),
                        mean.value(),
                        family.truths()[i]));
            }
        }
        return Optional.empty();
    }
}
