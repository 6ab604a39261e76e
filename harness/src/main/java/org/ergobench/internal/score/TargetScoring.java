package org.ergobench.internal.score;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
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
import org.ergobench.core.UnsuitableTargetException;
import org.ergobench.internal.plan.Choice;
import org.ergobench.internal.plan.Effort;
import org.ergobench.internal.plan.InputFile;
import org.ergobench.internal.results.Rows;
import org.ergobench.internal.results.RunRecord;
import org.ergobench.internal.trial.Checkpoints;
import org.ergobench.internal.trial.TrialRunner;
import org.ergobench.internal.truth.KnownTruth;
import org.ergobench.internal.work.Failures;
import org.ergobench.internal.work.Workers;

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
    final Projection projection;
    final KnownTruth truth;

    /** The quantity that the run is ranked by. */
    final int lead;

    private final String description;
    private final List<String> notes;

    /** Prepares the scoring. A score that does not suit the target, or that the target fails in, is left out. */
    public TargetScoring(Choice choice, Configured<Target> configured, KnownTruth truth, Effort effort) {
        this.label = choice.label();
        this.target = configured.get();
        this.description = configured.provider().description();
        this.truth = truth;
        this.lead = truth.lead();
        this.effort = effort;
        this.names = target.quantityNames();
        this.notes = new ArrayList<>(target.notes());
        this.checkpoints = Checkpoints.upTo(effort.draws());
        this.yardstick = Yardstick.of(truth.moments());
        this.retention = Retention.of(names.size(), effort);
        this.exact = target.exactDraws()
                .flatMap(source -> attempt(
                        "The distance to exact draws", () -> ExactSample.of(target, source, retention, effort)));
        this.projection = new Projection(target);
        if (target.gradient().isEmpty()) {
            notes.add("It has no gradient, so a sampler that needs one takes finite differences, which count as "
                    + (2 * target.dimension() + 1) + " densities each.");
        }
        if (target.truth().isPresent() && !choice.paths(InputFile.Role.TRUTH).isEmpty()) {
            notes.add("It declares its truth, so the file of --truth is not used.");
        }
        if (effort.discrepancies()) {
            for (Discrepancy discrepancy : ServiceLoader.load(Discrepancy.class)) {
                attempt(discrepancy.title(), () -> discrepancy.prepare(new SetUp(target, effort.seed())))
                        .ifPresent(tally -> discrepancies.put(discrepancy, tally));
            }
        }
    }

    private <T> Optional<T> attempt(String what, Supplier<T> work) {
        return Failures.attempt(() -> Optional.of(Workers.within(effort.timeLimit(), work)), failure -> {
            if (!(failure instanceof UnsuitableTargetException)) {
                notes.add(what + " is left out: " + Failures.reason(failure) + ".");
            }
            return Optional.empty();
        });
    }

    public Target target() {
        return target;
    }

    public KnownTruth truth() {
        return truth;
    }

    /** Returns the names of the discrepancies that the target has. */
    public List<String> discrepancyNames() {
        return discrepancies.keySet().stream().map(Discrepancy::name).toList();
    }

    /** Runs and scores one trial. */
    public TrialScore score(PreparedSampler sampler, int number, int warmup, LongConsumer onSteps) {
        TrialScorer scorer = new TrialScorer(this, number);
        TrialRunner runner = new TrialRunner(Trial.begin(target, effort.seed(), number, warmup), onSteps);
        return scorer.finish(runner.run(sampler, checkpoints, scorer));
    }

    /** Returns what a report says of the target. */
    public RunRecord.TargetFacts facts() {
        return new RunRecord.TargetFacts(
                label,
                description,
                target.dimension(),
                names.get(lead),
                projection.axes(),
                truth.source(),
                truth.floor(),
                List.copyOf(notes));
    }

    /** Returns the grid behind the charts of draws, which may be empty. */
    public List<Rows.DensityCell> density(List<Rows.Draw> shown) {
        return attempt(
                        "The chart of the density",
                        () -> projection.density(label, exact.map(ExactSample::reference), shown))
                .orElse(List.of());
    }
}
