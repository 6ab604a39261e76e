package org.ergobench.harness;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ergobench.core.InputException;
import org.ergobench.internal.report.Leaderboard;
import org.ergobench.internal.report.TargetReport;
import org.ergobench.internal.results.ResultTable;
import org.ergobench.internal.results.Results;
import org.ergobench.internal.results.SummaryRow;
import org.ergobench.internal.text.Wording;

/** The results of a finished run. Immutable. */
public final class Standings {
    private final Results results;
    private final List<String> warnings;

    Standings(Results results, List<String> otherWarnings) {
        this.results = results;
        this.warnings = Stream.concat(TargetReport.allWarnings(results).stream(), otherWarnings.stream())
                .toList();
    }

    /**
     * Reads a result folder of this or any earlier release.
     *
     * @throws InputException if it is missing, unfinished or damaged
     */
    public static Standings read(Path folder) {
        return new Standings(Results.read(folder), List.of());
    }

    /** Returns the scores of every sampler on every target, in the order they were given. */
    public List<Scores> all() {
        return results.tables().get(ResultTable.SUMMARY).stream()
                .map(Scores::new)
                .toList();
    }

    /**
     * Returns the scores of one sampler on one target, each named as it was given, such as {@code mh:scale=2}.
     *
     * @throws InputException if the run has no such pair
     */
    public Scores of(String target, String sampler) {
        List<SummaryRow> rows = results.tables().get(ResultTable.SUMMARY, target, sampler);
        if (rows.isEmpty()) {
            throw new InputException("the run has no '" + sampler + "' on '" + target + "'; it has "
                    + Wording.some(all().stream()
                            .map(scores -> scores.sampler() + " on " + scores.target())
                            .toList()));
        }
        return new Scores(rows.get(0));
    }

    /** Returns whether any set-up, trial or timing failed, for which the command line exits with 1. */
    public boolean anyFailed() {
        return results.anyFailed();
    }

    /** Returns each reason to doubt the figures, and why any chart is missing, in plain words. */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * Returns the ranked tables that {@code ergobench run} prints. They are for people, and their layout may change.
     */
    @Override
    public String toString() {
        return new Leaderboard(results).toText();
    }
}
