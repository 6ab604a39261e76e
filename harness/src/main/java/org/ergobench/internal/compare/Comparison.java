package org.ergobench.internal.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.TTest;
import org.ergobench.core.InputException;
import org.ergobench.internal.plan.Contestant;
import org.ergobench.internal.plan.Effort;
import org.ergobench.internal.report.Numbers;
import org.ergobench.internal.report.TextTable;
import org.ergobench.internal.results.Estimate;
import org.ergobench.internal.results.ResultTable;
import org.ergobench.internal.results.Results;
import org.ergobench.internal.results.Rows;
import org.ergobench.internal.results.Status;
import org.ergobench.internal.results.SummaryRow;

/**
 * Compares two runs pair by pair. Errors and evaluations are compared by Welch's test on the logs of the trials'
 * values, with Holm's correction, so that two runs of the same thing differ in 5% of comparisons at most, however many
 * pairs.
 */
public final class Comparison {
    private static final double FALSE_ALARMS = 0.05;
    /** Counts of evaluations hardly vary between trials, so a change too small to matter could still be certain. */
    private static final double LEAST_RATIO = 1.05;
    /** Times differ between days on one machine by more than between the forks of one run. */
    private static final double LEAST_TIME_RATIO = 1.25;

    private final Results before;
    private final Results after;
    private final List<Change> changes = new ArrayList<>();
    private final List<Candidate> candidates = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private int pairs;

    private record Change(SummaryRow pair, String what, String before, String after, boolean worse) {}

    private record Candidate(Change change, double pValue, double logRatio) {}

    /** Compares the runs. */
    public Comparison(Results before, Results after) {
        this.before = before;
        this.after = after;
        List<SummaryRow> unmatched = new ArrayList<>(after.tables().get(ResultTable.SUMMARY));
        for (SummaryRow old : before.tables().get(ResultTable.SUMMARY)) {
            partner(old)
                    .ifPresentOrElse(
                            partner -> {
                                unmatched.remove(partner);
                                compare(old, partner);
                            },
                            () -> remarks.add("only in the old run: " + old.sampler() + " on " + old.target()));
        }
        unmatched.forEach(row -> remarks.add("only in the new run: " + row.sampler() + " on " + row.target()));
        if (pairs == 0) {
            throw new InputException("the two runs have no pair of target and sampler in common");
        }
        keepSignificant();
    }

    /** Labels match first. Failing that, a sampler whose settings changed matches if it has one variant in each run. */
    private Optional<SummaryRow> partner(SummaryRow old) {
        String sampler = old.sampler();
        List<String> oldVariants = variants(before, sampler);
        List<String> newVariants = variants(after, sampler);
        String wanted = oldVariants.size() == 1 && newVariants.size() == 1 ? newVariants.get(0) : sampler;
        return after.tables().get(ResultTable.SUMMARY, old.target(), wanted).stream()
                .findFirst();
    }

    private static List<String> variants(Results results, String label) {
        String name = label.split(":", -1)[0];
        return results.run().plan().contestants().stream()
                .filter(contestant -> contestant.sampler().name().equals(name))
                .map(Contestant::label)
                .toList();
    }

    private void compare(SummaryRow old, SummaryRow current) {
        pairs++;
        if (!old.sampler().equals(current.sampler())) {
            remarks.add(old.sampler() + " is compared with " + current.sampler() + " on " + old.target());
        }
        Status was = old.outcome().status();
        Status now = current.outcome().status();
        if (was != now) {
            changes.add(new Change(
                    current, "status", was.toString(), now.toString(), was == Status.OK || now == Status.FAILED));
        }
        if (!was.isScored() || !now.isScored()) {
            return;
        }
        if (Math.min(old.outcome().trials(), current.outcome().trials()) < 2) {
            throw new InputException("one trial cannot show what is noise; give both runs --trials 10 or more");
        }
        test(old, current, "error of the first mean", (row, trial) -> trial.meanError());
        test(old, current, "largest b^2", (row, trial) -> trial.b2());
        test(
                old,
                current,
                "evaluations",
                (row, trial) -> row.costs().setup().evals() + trial.cost().evals());
        compareTimes(old, current);
    }

    private void test(
            SummaryRow old, SummaryRow current, String what, ToDoubleBiFunction<SummaryRow, Rows.TrialResult> value) {
        double[] oldLogs = logs(before, old, value);
        double[] newLogs = logs(after, current, value);
        double logRatio = StatUtils.mean(newLogs) - StatUtils.mean(oldLogs);
        if (Double.isNaN(logRatio)) {
            return;
        }
        boolean noiseless = StatUtils.variance(oldLogs) + StatUtils.variance(newLogs) < 1e-20;
        double pValue = Math.abs(logRatio) < 1e-12 ? 1 : noiseless ? 0 : new TTest().tTest(oldLogs, newLogs);
        candidates.add(new Candidate(
                new Change(current, what, typical(oldLogs), typical(newLogs), logRatio > 0), pValue, logRatio));
    }

    private static double[] logs(
            Results results, SummaryRow row, ToDoubleBiFunction<SummaryRow, Rows.TrialResult> value) {
        return results.tables().get(ResultTable.TRIALS, row.target(), row.sampler()).stream()
                .mapToDouble(trial -> Math.log(Math.max(Double.MIN_NORMAL, value.applyAsDouble(row, trial))))
                .toArray();
    }

    private static String typical(double[] logs) {
        double geometricMean = Math.exp(StatUtils.mean(logs));
        return Numbers.significant(geometricMean < 1e-300 ? 0 : geometricMean, 3);
    }

    private void compareTimes(SummaryRow old, SummaryRow current) {
        List<Rows.Timing> was = before.tables().get(ResultTable.TIMINGS, old.target(), old.sampler());
        List<Rows.Timing> now = after.tables().get(ResultTable.TIMINGS, current.target(), current.sampler());
        if (was.isEmpty() || now.isEmpty() || !sameProcessor()) {
            return;
        }
        Estimate oldTime = was.get(0).totalSeconds();
        Estimate newTime = now.get(0).totalSeconds();
        boolean apart = oldTime.clearlyBelow(newTime) || newTime.clearlyBelow(oldTime);
        if (apart && Math.abs(Math.log(newTime.value() / oldTime.value())) > Math.log(LEAST_TIME_RATIO)) {
            changes.add(new Change(
                    current,
                    "time",
                    Numbers.seconds(oldTime.value()),
                    Numbers.seconds(newTime.value()),
                    oldTime.clearlyBelow(newTime)));
        }
    }

    private boolean sameProcessor() {
        return before.run()
                .environment()
                .processor()
                .equals(after.run().environment().processor());
    }

    private void keepSignificant() {
        candidates.sort(Comparator.comparingDouble(Candidate::pValue));
        for (int i = 0;
                i < candidates.size() && candidates.get(i).pValue() < FALSE_ALARMS / (candidates.size() - i);
                i++) {
            if (Math.abs(candidates.get(i).logRatio()) > Math.log(LEAST_RATIO)) {
                changes.add(candidates.get(i).change());
            }
        }
    }

    /** Returns whether anything got worse. */
    public boolean regressed() {
        return changes.stream().anyMatch(Change::worse);
    }

    /** Returns the text that {@code compare} prints. */
    public String toText() {
        List<Change> ordered = changes.stream()
                .sorted(Comparator.comparing((Change change) -> !change.worse())
                        .thenComparing(change -> change.pair().target())
                        .thenComparing(change -> change.pair().sampler()))
                .toList();
        TextTable table = TextTable.of(
                "Changes",
                ordered,
                List.of(
                        new TextTable.Column<>("change", change -> change.worse() ? "regression" : "improvement"),
                        new TextTable.Column<>("target", change -> change.pair().target()),
                        new TextTable.Column<>(
                                "sampler", change -> change.pair().sampler()),
                        new TextTable.Column<>("in", Change::what),
                        new TextTable.Column<>("old", Change::before),
                        new TextTable.Column<>("new", Change::after)));
        List<String> lines = new ArrayList<>(remarks);
        Effort oldEffort = before.run().plan().effort();
        Effort newEffort = after.run().plan().effort();
        if (oldEffort.draws() != newEffort.draws()) {
            lines.add("the old run has " + oldEffort.draws() + " draws, and the new one " + newEffort.draws());
        }
        if (!(oldEffort.jmh() && newEffort.jmh() && sameProcessor())) {
            lines.add("times are not compared: that needs --jmh in both runs, on one kind of processor");
        }
        long worse = changes.stream().filter(Change::worse).count();
        lines.add("Pairs compared: " + pairs + ". Regressions: " + worse + ". Improvements: " + (changes.size() - worse)
                + ".");
        return (changes.isEmpty()
                        ? "Nothing changed beyond noise.\n"
                        : table.toText() + "Figures are geometric means over the trials.\n")
                + lines.stream().map(line -> TextTable.printable(line) + "\n").collect(Collectors.joining());
    }
}
