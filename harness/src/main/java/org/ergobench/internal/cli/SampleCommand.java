package org.ergobench.internal.cli;

import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import org.ergobench.core.InputException;
import org.ergobench.core.Sampler;
import org.ergobench.core.Target;
import org.ergobench.core.Trial;
import org.ergobench.core.UnsuitableTargetException;
import org.ergobench.internal.events.EventCount;
import org.ergobench.internal.plan.Effort;
import org.ergobench.internal.plan.Resolver;
import org.ergobench.internal.trial.Prepared;
import org.ergobench.internal.trial.TrialRunner;
import org.ergobench.internal.work.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ergobench sample}. Its trial n has the same draws as trial n of a run with the same seed. */
@Command(name = "sample", description = "Print one sampler's draws as CSV: the trial, then each quantity.")
final class SampleCommand implements Callable<Integer> {
    private final Resolver resolver;
    private final Console console;

    @Option(
            names = "--target",
            completionCandidates = CompletionCommand.Targets.class,
            required = true,
            paramLabel = "T",
            description = "The target: name or name:key=value,key=value, or a .java, .jar or .stan file.")
    private String targetSpec = "";

    @Mixin
    private TargetFiles files;

    @Option(
            names = "--sampler",
            completionCandidates = CompletionCommand.Samplers.class,
            required = true,
            paramLabel = "S",
            description = "The sampler, written likewise.")
    private String samplerSpec = "";

    @Option(
            names = "--draws",
            paramLabel = "N",
            description = "Draws in a trial, before any is dropped or thinned. Default: 8000.")
    private int draws = 8000;

    @Option(
            names = "--warmup",
            paramLabel = "N",
            description = "Steps before the first draw. Default: the sampler's own; see list.")
    private @Nullable Integer warmup;

    @Option(names = "--trials", paramLabel = "N", description = "Independent trials. Default: 1.")
    private int trials = 1;

    @Option(names = "--thin", paramLabel = "N", description = "Print only every N-th draw, from the first. Default: 1.")
    private int thin = 1;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of all randomness. Default: 1.")
    private long seed = Effort.DEFAULT_SEED;

    @Option(
            names = "--init",
            paramLabel = "X,Y,...",
            description = "The starting position of every trial. Default: a random one for each.")
    private @Nullable String init;

    SampleCommand(Resolver resolver, Console console) {
        this.resolver = resolver;
        this.console = console;
    }

    @Override
    public Integer call() {
        Target target = resolver.target(files.target(resolver, targetSpec)).get();
        Sampler sampler = resolver.sampler(TargetFiles.one("sampler", resolver.samplers(samplerSpec)))
                .get();
        int warmupSteps = Objects.requireNonNullElse(warmup, sampler.defaultWarmup());
        Effort.requireRange("--draws", draws, 1, Effort.MAX_DRAWS);
        Effort.requireRange("--warmup", warmupSteps, 0, Effort.MAX_DRAWS);
        Effort.requireRange("--trials", trials, 1, Effort.MAX_TRIALS);
        Effort.requireRange("--thin", thin, 1, Effort.MAX_DRAWS);
        Optional<double[]> start = Optional.ofNullable(init).map(SampleCommand::parsePosition);
        IntFunction<Trial> begin =
                number -> start.map(position -> Trial.beginAt(target, seed, number, warmupSteps, position))
                        .orElseGet(() -> Trial.begin(target, seed, number, warmupSteps));
        // A bad start is refused before the set-up is paid for, and before anything is printed.
        Trial first = begin.apply(1);
        target.notes().forEach(note -> console.remark(targetSpec + ": " + note));
        Prepared prepared = prepare(sampler, target);

        // Draws that scroll by are their own progress, and a bar would break into them.
        Progress progress = Boolean.getBoolean("ergobench.stdout.terminal") ? Progress.SILENT : console;
        progress.begin("sampling", trials * ((long) draws + warmupSteps));
        DrawPrinter printer = new DrawPrinter(target, console.out(), thin);
        List<EventCount> events = new ArrayList<>();
        try {
            printer.header();
            for (int number = 1; number <= trials; number++) {
                TrialRunner runner = new TrialRunner(number == 1 ? first : begin.apply(number), progress::advance);
                events.addAll(runner.run(prepared.sampler(), new int[] {draws}, printer.forTrial(number))
                        .events());
            }
            printer.flush();
        } catch (UncheckedIOException e) {
            // A reader such as head has seen enough, which is no failure.
            if (String.valueOf(e.getCause()).contains("pipe")) {
                return Main.DONE;
            }
            throw e;
        }
        EventCount.totals(events).forEach(total -> total.doubt().ifPresent(console::warn));
        if (printer.kept() < (long) draws * trials) {
            console.remark("The sampler kept " + printer.kept() + " of " + (long) draws * trials + " draws.");
        }
        return Main.DONE;
    }

    private Prepared prepare(Sampler sampler, Target target) {
        try {
            Prepared prepared = Prepared.of(sampler, target, seed);
            prepared.preparation().notes().forEach((subject, text) -> console.remark(subject + ": " + text));
            prepared.preparation().warnings().forEach(console::warn);
            return prepared;
        } catch (UnsuitableTargetException e) {
            throw new InputException(samplerSpec + " cannot run on " + targetSpec + ": " + e.getMessage());
        }
    }

    private static double[] parsePosition(String text) {
        try {
            return Arrays.stream(text.split(",", -1))
                    .mapToDouble(part -> new BigDecimal(part.strip()).doubleValue())
                    .toArray();
        } catch (NumberFormatException e) {
            throw new InputException("--init must be numbers between commas, such as 1.1,-0.4, not '" + text + "'");
        }
    }
}
