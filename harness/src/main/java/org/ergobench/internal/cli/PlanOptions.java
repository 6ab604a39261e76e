package org.ergobench.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ergobench.core.Catalog;
import org.ergobench.core.Provider;
import org.ergobench.core.SamplerProvider;
import org.ergobench.internal.plan.Effort;
import org.ergobench.internal.plan.Plan;
import org.ergobench.internal.plan.Suite;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code run} that say what to run. */
final class PlanOptions {
    @Option(
            names = "--target",
            paramLabel = "T",
            order = 1,
            description = "A target, as name or name:key=value,key=value; key=1/2/4 sweeps. May be repeated.")
    private List<String> targets = new ArrayList<>();

    @Option(
            names = "--sampler",
            paramLabel = "S",
            order = 2,
            description = "A sampler, written likewise. Default with --target: all.")
    private List<String> samplers = new ArrayList<>();

    @Option(
            names = "--suite",
            paramLabel = "NAME",
            order = 3,
            description = "Take targets, samplers, draws and trials from a suite, unless they are given.")
    private @Nullable String suite;

    @Option(
            names = "--draws",
            paramLabel = "N",
            order = 4,
            description = "Draws in a trial, dropped ones included. Default: 8000.")
    private @Nullable Integer draws;

    @Option(
            names = "--warmup",
            paramLabel = "N",
            order = 5,
            description = "Steps before the first draw. Default: each sampler's own; see list.")
    private @Nullable Integer warmup;

    @Option(names = "--trials", paramLabel = "N", order = 6, description = "Independent trials. Default: 10.")
    private @Nullable Integer trials;

    @Option(names = "--seed", paramLabel = "N", order = 7, description = "The seed of all randomness. Default: 1.")
    private long seed = Effort.DEFAULT_SEED;

    @Option(names = "--jmh", order = 8, description = "Measure time and allocation with JMH: about 15 s for each pair.")
    private boolean jmh;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            order = 9,
            description = "Fail a trial or a set-up that takes longer. Default: 3600.")
    private double timeLimit = Effort.DEFAULT_TIME_LIMIT;

    @Option(names = "--no-reference", order = 10, description = "Do not add iid to the samplers.")
    private boolean noReference;

    @Option(
            names = "--no-discrepancy",
            order = 11,
            description = "Leave out the ergodic metric, which costs about 1 us a draw.")
    private boolean noDiscrepancy;

    Plan toPlan(Catalog catalog, int threads) {
        Suite base = Suite.named(Objects.requireNonNullElse(suite, Suite.PAPER));
        List<String> defaults = base.samplers();
        if (defaults.isEmpty() || (suite == null && !targets.isEmpty())) {
            defaults = catalog.samplers().stream().map(Provider::name).toList();
        }
        if (noReference) {
            List<String> references = catalog.samplers().stream()
                    .filter(SamplerProvider::isReference)
                    .map(Provider::name)
                    .toList();
            defaults =
                    defaults.stream().filter(name -> !references.contains(name)).toList();
        }
        Effort effort = new Effort(
                Objects.requireNonNullElse(draws, base.draws()),
                Objects.requireNonNullElse(trials, base.trials()),
                seed,
                threads,
                timeLimit,
                jmh,
                !noDiscrepancy);
        return Plan.of(
                catalog,
                targets.isEmpty() ? base.targets() : targets,
                samplers.isEmpty() ? defaults : samplers,
                warmup,
                !noReference,
                effort);
    }
}
