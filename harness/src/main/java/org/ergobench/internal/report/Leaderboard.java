package org.ergobench.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ergobench.internal.plan.Contestant;
import org.ergobench.internal.plan.Effort;
import org.ergobench.internal.results.Clock;
import org.ergobench.internal.results.Estimate;
import org.ergobench.internal.results.ResultTable;
import org.ergobench.internal.results.Results;
import org.ergobench.internal.results.RunRecord;
import org.ergobench.internal.results.Status;
import org.ergobench.internal.results.SummaryRow;
import org.ergobench.internal.text.Wording;

/** All samplers across all targets of a run. */
public record Leaderboard(Results results) {
    /** How to read any of the tables. */
    public static final String KEY = "Parentheses hold 95% intervals over the trials, and square brackets a rank."
            + " A sampler outranks another only if their intervals do not overlap, so a rank such as 2-4 is a tie."
            + " A reference has no rank.";

    /** Returns the size and seed of the run, and where it ran. */
    public String setting() {
        RunRecord run = results.run();
        Effort effort = run.plan().effort();
        List<Clock> clocks = results.tables().get(ResultTable.SUMMARY).stream()
                .map(row -> row.costs().clock())
                .toList();
        return Wording.counted(effort.trials(), "trial") + " of " + Numbers.count(effort.draws()) + " draws, seed "
                + effort.seed() + ". "
                + (run.executors().isEmpty()
                        ? run.environment().describe()
                        : "Executors: " + String.join("; ", run.executors()))
                + (run.kernel().equals(RunRecord.NO_KERNEL) ? ". " : "; kernel " + run.kernel() + ". ")
                + Clock.remark(clocks);
    }

    /** Returns the tables that span targets, of which a run on one target has none. */
    public List<TextTable> tables() {
        List<TargetReport> targets = TargetReport.all(results);
        if (targets.size() < 2) {
            return List.of();
        }
        return List.of(
                standings(),
                matrix(
                        "Evaluations to b^2 < 0.01",
                        targets,
                        (target, row) -> Numbers.interval(
                                Estimate.bare(row.reach().evalsToB2().value())),
                        SummaryRow.Ranks::costRank),
                matrix(
                        "Largest b^2 after the last draw",
                        targets,
                        (target, row) ->
                                target.b2(Estimate.bare(row.accuracy().b2().value())),
                        SummaryRow.Ranks::b2Rank));
    }

    private TextTable standings() {
        Predicate<SummaryRow> reached =
                row -> Double.isFinite(row.reach().evalsToB2().value());
        List<String> rivals = results.run().plan().contestants().stream()
                .filter(contestant -> !contestant.reference())
                .map(Contestant::label)
                .sorted(Comparator.comparingLong(sampler -> -count(sampler, reached)))
                .toList();
        return TextTable.of(
                "Counts of targets",
                rivals,
                List.of(
                        new TextTable.Column<>("sampler", sampler -> sampler),
                        counted("ran on", row -> row.outcome().status().isScored()),
                        counted("reached b^2 < 0.01", reached),
                        counted(
                                "cheapest there, or tied",
                                row -> row.ranks().costRank().best() == 1),
                        counted(
                                "least b^2, or tied",
                                row -> row.ranks().b2Rank().best() == 1)));
    }

    private TextTable.Column<String> counted(String heading, Predicate<SummaryRow> test) {
        return new TextTable.Column<>(heading, sampler -> Long.toString(count(sampler, test)));
    }

    private long count(String sampler, Predicate<SummaryRow> test) {
        return results.tables().get(ResultTable.SUMMARY).stream()
                .filter(row -> row.sampler().equals(sampler) && test.test(row))
                .count();
    }

    private TextTable matrix(
            String title,
            List<TargetReport> targets,
            BiFunction<TargetReport, SummaryRow, String> score,
            Function<SummaryRow.Ranks, SummaryRow.Rank> rank) {
        List<TextTable.Column<TargetReport>> columns = new ArrayList<>();
        columns.add(new TextTable.Column<>("target", TargetReport::label));
        for (Contestant contestant : results.run().plan().contestants()) {
            columns.add(new TextTable.Column<>(contestant.label(), target -> {
                SummaryRow row = results.summary(target.label(), contestant.label());
                if (row.outcome().status() != Status.OK) {
                    return row.outcome().status().toString();
                }
                return TargetReport.ranked(score.apply(target, row), rank.apply(row.ranks()));
            }));
        }
        return TextTable.of(title, targets, columns);
    }

    /** Returns the text that a run prints. */
    public String toText() {
        StringBuilder text = new StringBuilder();
        for (TargetReport target : TargetReport.all(results)) {
            text.append(TextTable.printable(target.label())).append("\n\n");
            Stream.concat(
                            target.mainTables().stream(),
                            Stream.of(target.diagnostics())
                                    .filter(table -> !table.rows().isEmpty()))
                    .forEach(table -> text.append(table.toText()).append('\n'));
            List<String> lines = Stream.of(target.caveats(), target.mishaps(), target.notes())
                    .flatMap(List::stream)
                    .toList();
            lines.forEach(line -> text.append(TextTable.printable(line)).append('\n'));
            text.append(lines.isEmpty() ? "" : "\n");
        }
        tables().stream().limit(1).forEach(table -> text.append(table.toText()).append('\n'));
        return text + KEY.replace(" A sampler", "\nA sampler") + "\n"
                + setting().replace(" Times", "\nTimes") + "\n";
    }

    /** Returns {@code leaderboard.md}. */
    String toMarkdown() {
        StringBuilder text =
                new StringBuilder("# Leaderboard\n\n" + TextTable.escapeMarkdown(setting()) + "\n\n" + KEY + "\n");
        tables().forEach(table ->
                text.append("\n## " + TextTable.escapeMarkdown(table.title()) + "\n\n" + table.toMarkdown()));
        for (TargetReport target : TargetReport.all(results)) {
            text.append("\n## " + TextTable.escapeMarkdown(target.label()) + "\n\n"
                    + TextTable.escapeMarkdown(String.join(" ", target.caveats())) + "\n");
            target.mainTables().forEach(table -> text.append('\n').append(table.toMarkdown()));
            text.append(target.mishaps().isEmpty() ? "" : "\n");
            target.mishaps().forEach(line -> text.append("- " + TextTable.escapeMarkdown(line) + "\n"));
        }
        String command = Commands.reproduce(results.run().plan(), target -> true);
        return text + "\n## Command\n\n    " + TextTable.printable(command) + "\n";
    }
}
