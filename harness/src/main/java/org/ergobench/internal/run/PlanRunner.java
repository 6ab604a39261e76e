package org.ergobench.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ergobench.core.Configured;
import org.ergobench.core.Sampler;
import org.ergobench.core.SamplingException;
import org.ergobench.core.Target;
import org.ergobench.core.UnsuitableTargetException;
import org.ergobench.internal.plan.Choice;
import org.ergobench.internal.plan.Contestant;
import org.ergobench.internal.plan.Effort;
import org.ergobench.internal.plan.Plan;
import org.ergobench.internal.plan.Resolver;
import org.ergobench.internal.results.ResultFolder;
import org.ergobench.internal.results.ResultTable;
import org.ergobench.internal.results.Results;
import org.ergobench.internal.results.Rows;
import org.ergobench.internal.results.RunRecord;
import org.ergobench.internal.results.Status;
import org.ergobench.internal.results.SummaryRow;
import org.ergobench.internal.results.Tables;
import org.ergobench.internal.score.OutsideTrials;
import org.ergobench.internal.score.PairScores;
import org.ergobench.internal.score.Ranking;
import org.ergobench.internal.score.TargetScoring;
import org.ergobench.internal.score.TrialEnd;
import org.ergobench.internal.score.TrialScore;
import org.ergobench.internal.timing.JmhTimer;
import org.ergobench.internal.trial.Prepared;
import org.ergobench.internal.trial.Progress;
import org.ergobench.internal.trial.Workers;
import org.ergobench.internal.truth.KnownTruth;
import org.ergobench.internal.truth.TruthFinder;

/** Runs plans, one pair at a time with its trials in parallel, and writes their tables. */
public final class PlanRunner {
    private final Resolver resolver;
    private final Progress progress;
    private final JmhTimer timer = new JmhTimer();

    /** Makes a runner that finds its targets and samplers through this resolver. */
    public PlanRunner(Resolver resolver, Progress progress) {
        this.resolver = resolver;
        this.progress = progress;
    }

    /** Runs a plan into an empty folder. */
    public void start(Plan plan, ResultFolder folder) {
        RunRecord run = RunRecord.starting(plan);
        folder.write(RunRecord.FILE, run.encode());
        resume(run, plan.effort(), folder);
    }

    /** Runs whatever of a plan the folder's journal does not hold yet. */
    public void resume(RunRecord run, Effort effort, ResultFolder folder) {
        Plan plan = run.plan();
        Journal journal = new Journal(folder);
        Set<String> references = plan.contestants().stream()
                .filter(Contestant::reference)
                .map(Contestant::label)
                .collect(Collectors.toSet());
        Tables all = new Tables();
        List<RunRecord.TargetFacts> facts = new ArrayList<>();
        int pair = 0;
        for (Choice choice : plan.targets()) {
            Configured<Target> target = resolver.target(choice);
            TruthFinder finder = new TruthFinder(resolver.catalog(), effort, progress);
            KnownTruth truth = journal.truth(facts.size(), () -> finder.find(target.get(), choice.truthFiles()));
            progress.begin("preparing the scores of " + choice.label(), 1);
            TargetScoring scoring = new TargetScoring(choice, target, truth, effort);
            Tables tables = new Tables();
            for (Contestant contestant : plan.contestants()) {
                pair++;
                String place = "[" + pair + "/"
                        + plan.targets().size() * plan.contestants().size() + "] ";
                progress.begin(
                        place + contestant.label() + " on " + choice.label(),
                        effort.trials() * ((long) effort.draws() + contestant.warmup()));
                Match match = new Match(pair, choice, target.get(), contestant, scoring, effort);
                tables.addAll(journal.pair(pair, () -> play(match, journal)));
            }
            List<SummaryRow> summary = tables.get(ResultTable.SUMMARY);
            tables.set(ResultTable.SUMMARY, Ranking.rank(summary, references, truth.floor()));
            if (summary.stream().anyMatch(row -> row.outcome().status().isScored())) {
                tables.addAll(scoring.density(tables.get(ResultTable.DRAWS)));
            }
            facts.add(scoring.facts());
            all.addAll(tables);
        }
        progress.begin("writing the results", 1);
        new Results(run.finished(effort, kernels(all), facts), all).write(folder);
        journal.clear();
    }

    private record Match(
            int number, Choice choice, Target target, Contestant contestant, TargetScoring scoring, Effort effort) {}

    private Tables play(Match match, Journal journal) {
        Effort effort = match.effort();
        Choice choice = match.contestant().sampler();
        if (choice.holdsDraws()) {
            return new OutsideTrials(match.scoring(), resolver.outside(choice)).score(match.contestant());
        }
        Sampler sampler = resolver.sampler(choice).get();
        PairScores scores = new PairScores(match.scoring(), match.contestant());
        Prepared prepared;
        try {
            prepared =
                    Workers.within(effort.timeLimit(), () -> Prepared.warmed(sampler, match.target(), effort.seed()));
        } catch (UnsuitableTargetException e) {
            return scores.notRun(Status.SKIPPED, String.valueOf(e.getMessage()));
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
            return scores.notRun(Status.FAILED, "set-up failed: " + Workers.reason(e));
        }
        List<TrialEnd> ends = Workers.map(
                effort.threads(),
                effort.trials(),
                number -> journal.trial(match.number(), number, () -> runTrial(match, prepared, number)));
        Optional<Rows.Timing> timing = Optional.empty();
        if (effort.jmh() && ends.stream().allMatch(end -> end.score() != null)) {
            try {
                timing = Optional.of(timer.time(match.choice(), match.contestant(), prepared, effort, progress));
            } catch (SamplingException e) {
                scores.warn(e.getMessage() + " The seconds are the runner's.");
            }
        }
        return scores.of(
                new PairScores.Preparation(prepared.cost(), prepared.notes(), prepared.warnings()),
                sampler.isStationary(),
                ends,
                timing);
    }

    private TrialEnd runTrial(Match match, Prepared prepared, int number) {
        try {
            int warmup = match.contestant().warmup();
            Supplier<TrialScore> trial =
                    () -> match.scoring().score(prepared.sampler(), number, warmup, progress::advance);
            return new TrialEnd(Workers.within(match.effort().timeLimit(), trial), "");
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
            return new TrialEnd(null, Workers.reason(e));
        }
    }

    private static String kernels(Tables tables) {
        String kernels = tables.get(ResultTable.NOTES).stream()
                .filter(note -> note.subject().equals("kernel"))
                .map(Rows.Note::text)
                .distinct()
                .collect(Collectors.joining(", "));
        return kernels.isEmpty() ? "none" : kernels;
    }
}
