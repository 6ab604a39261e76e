package org.ergobench.internal.results;

/** A row of {@code summary.csv}: one sampler on one target, over all trials. */
public record SummaryRow(
        String target,
        String sampler,
        @Inline Ranks ranks,
        @Inline Outcome outcome,
        @Inline Accuracy accuracy,
        @Inline Costs costs,
        @Inline Reach reach,
        @Inline Mixing mixing)
        implements PairRow {

    /** One more than the number of rivals that are clearly better in mean_error, in b2 and in evals_to_b2. */
    public record Ranks(double rank, double b2Rank, double costRank) {
        public static final Ranks NONE = new Ranks(Double.NaN, Double.NaN, Double.NaN);
    }

    /** What was run, and how it ended. */
    public record Outcome(Status status, String reason, int trials, int failedTrials, int draws, int warmup) {}

    /** The scores against the truth after the last draw. */
    public record Accuracy(
            Estimate meanError,
            Estimate b2,
            Estimate b2MeansMax,
            Estimate b2MeansAvg,
            Estimate b2SquaresMax,
            Estimate b2SquaresAvg,
            Estimate rate,
            Estimate modeError,
            Estimate distance,
            double distanceIid,
            double keptShare) {}

    /** The cost of one trial with all of the set-up, and its three parts. */
    public record Costs(@Inline Cost total, String clock, Cost setup, Cost warmup, Cost sampling) {}

    /** What it takes until the largest b^2 stays under 0.01. Infinity means that it was not reached. */
    public record Reach(
            Estimate evalsToB2,
            Estimate secondsToB2,
            Estimate drawsToB2,
            double drawsToB2Means,
            double drawsToB2Squares) {}

    /** The diagnostics that need no truth, each at its worst over the quantities. */
    public record Mixing(
            double rhat,
            double essBulk,
            double essTail,
            Estimate essPerEval,
            Estimate essPerGradient,
            Estimate essPerSecond,
            double divergences) {}

    /** Returns the row of a pair that has no scores. */
    public static SummaryRow unscored(String target, String sampler, Outcome outcome) {
        return new SummaryRow(
                target,
                sampler,
                Ranks.NONE,
                outcome,
                RowCodec.blank(Accuracy.class),
                RowCodec.blank(Costs.class),
                RowCodec.blank(Reach.class),
                RowCodec.blank(Mixing.class));
    }

    /** Returns this row with its ranks. */
    public SummaryRow ranked(Ranks newRanks) {
        return new SummaryRow(target, sampler, newRanks, outcome, accuracy, costs, reach, mixing);
    }
}
