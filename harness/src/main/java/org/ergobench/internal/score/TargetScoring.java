package org.ergobench.internal.score;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.ergobench.core.Configured;
import org.ergobench.core.Discrepancy;
import org.ergobench.core.PreparedSampler;
import org.ergobench.core.SetUp;
import org.ergobench.core.Target;
import org.ergobench.core.Trial;
import org.ergobench.internal.plan.Effort;
import org.ergobench.internal.results.Rows;
import org.ergobench.internal.results.RunRecord;
import org.ergobench.internal.trial.Checkpoints;
import org.ergobench.internal.trial.TrialRunner;

/** All that scoring needs of one target, worked out once and shared by every sampler and trial on it. */
public final class TargetScoring {
    final String label;
    final Target target;
    final Effort effort;
    final List<String> names;
    final int[] checkpoints;
    final Yardstick yardstick;
    final Retention retention;
    final Optional<ExactSample> exact;
    final Map<Discrepancy, Supplier<Discrepancy.Tally>> discrepancies = new LinkedHashMap<>();
    final Picture picture;
    private final String description;

    /** Prepares the scoring. A discrepancy that does not suit the target is left out. */
    public TargetScoring(String label, Configured<Target> configured, Effort effort) {
        this.label = label;
        this.target = configured.get();
        this.description = configured.provider().description();
        this.effort = effort;
        this.names = target.quantityNames();
        this.checkpoints = Checkpoints.upTo(effort.draws());
        this.yardstick = Yardstick.of(target.truth(), names.size());
        this.retention = Retention.of(names.size(), effort);
        this.exact = target.exactDraws().map(source -> ExactSample.of(target, source, retention, effort));
        this.picture = new Picture(target);
        if (effort.discrepancies()) {
            ServiceLoader.load(Discrepancy.class).forEach(this::prepare);
        }
    }

    private void prepare(Discrepancy discrepancy) {
        try {
            discrepancies.put(discrepancy, discrepancy.prepare(new SetUp(target, effort.seed())));
        } catch (RuntimeException unsuitable) {
            // If the target itself is at fault, its trials fail too, and say why.
            discrepancies.remove(discrepancy);
        }
    }

    /** Runs and scores one trial. */
    public TrialScore score(PreparedSampler sampler, int number, int warmup, LongConsumer onSteps) {
        TrialScorer scorer = new TrialScorer(this, number);
        TrialRunner runner = new TrialRunner(Trial.begin(target, effort.seed(), number, warmup), onSteps);
        return scorer.finish(runner.run(sampler, checkpoints, scorer));
    }

    /** Returns what a report says of the target. */
    public RunRecord.TargetFacts facts() {
        String truth = target.truth()
                .map(known -> known.relativeError() == 0
                        ? "exact"
                        : String.format(
                                Locale.ROOT, "by quadrature, to a relative error of %.0e", known.relativeError()))
                .orElse("unknown, so there are diagnostics only");
        return new RunRecord.TargetFacts(label, description, target.dimension(), names.get(0), picture.axes(), truth);
    }

    /** Returns the grid behind the charts of draws, which may be empty. */
    public List<Rows.DensityCell> density(List<Rows.Draw> shown) {
        return picture.density(label, exact.map(ExactSample::reference), shown);
    }
}
