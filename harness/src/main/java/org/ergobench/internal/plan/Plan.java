package org.ergobench.internal.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ergobench.core.Catalog;
import org.ergobench.core.Configured;
import org.ergobench.core.InputException;
import org.ergobench.core.Sampler;
import org.ergobench.core.SamplerProvider;
import org.ergobench.core.Target;
import org.jspecify.annotations.Nullable;

/** Every sampler on every target. It is all that {@code run.json} needs to repeat a run. */
public record Plan(List<Choice> targets, List<Contestant> contestants, Effort effort) {
    static final int MAX_PAIRS = 400;
    private static final int MAX_TARGETS = 50;
    private static final int MAX_TRIALS_IN_ALL = 200_000;
    private static final int MAX_SCORES_IN_PAIR = 2_000_000;
    private static final int MAX_QUANTITIES_IN_ALL = 200_000;

    /**
     * Resolves what the user typed.
     *
     * @param warmup the warm-up for every sampler, or null for each one's default
     * @param addReference whether reference samplers join the run unasked, where a target can serve them
     */
    public static Plan of(
            Catalog catalog,
            List<String> targetSpecs,
            List<String> samplerSpecs,
            @Nullable Integer warmup,
            boolean addReference,
            Effort effort) {
        if (warmup != null) {
            Effort.requireRange("--warmup", warmup, 0, Effort.MAX_DRAWS);
        }
        List<Choice> targets = new ArrayList<>();
        boolean anyExact = false;
        for (String spec : Sweeps.expand(targetSpecs)) {
            Configured<Target> target = catalog.target(spec);
            targets.add(Choice.of(target));
            anyExact |= target.get().exactDraws().isPresent();
        }
        List<Configured<Sampler>> samplers = new ArrayList<>(
                Sweeps.expand(samplerSpecs).stream().map(catalog::sampler).toList());
        for (SamplerProvider provider : catalog.samplers()) {
            boolean absent =
                    samplers.stream().noneMatch(sampler -> sampler.provider().equals(provider));
            if (addReference && anyExact && provider.isReference() && absent) {
                samplers.add(catalog.sampler(provider.name()));
            }
        }
        List<Contestant> contestants = samplers.stream()
                .map(sampler -> new Contestant(
                        Choice.of(sampler),
                        warmup == null ? sampler.get().defaultWarmup() : warmup,
                        sampler.provider() instanceof SamplerProvider provider && provider.isReference()))
                .toList();
        return new Plan(targets, contestants, effort).checked(catalog);
    }

    /** Returns this plan if all that it names exists and it is within the limits, which keep it in a 1 GB heap. */
    public Plan checked(Catalog catalog) {
        requireDistinct("target", targets.stream().map(Choice::label).toList());
        requireDistinct("sampler", contestants.stream().map(Contestant::label).toList());
        long pairs = (long) targets.size() * contestants.size();
        requireAtMost(targets.size(), MAX_TARGETS, "targets");
        requireAtMost(pairs, MAX_PAIRS, "pairs of target and sampler");
        requireAtMost(pairs * effort.trials(), MAX_TRIALS_IN_ALL, "trials in all");
        for (Contestant contestant : contestants) {
            catalog.sampler(contestant.sampler().spec());
            Effort.requireRange("--warmup", contestant.warmup(), 0, Effort.MAX_DRAWS);
        }
        long allQuantities = 0;
        for (Choice target : targets) {
            long quantities =
                    catalog.target(target.spec()).get().quantityNames().size();
            requireAtMost(quantities * effort.trials(), MAX_SCORES_IN_PAIR, "quantities times trials on one target");
            allQuantities += quantities * contestants.size();
        }
        requireAtMost(allQuantities, MAX_QUANTITIES_IN_ALL, "quantities times samplers");
        return this;
    }

    private static void requireDistinct(String kind, List<String> labels) {
        if (labels.isEmpty()) {
            throw new InputException("a run needs at least one " + kind);
        }
        Set<String> seen = new HashSet<>();
        for (String label : labels) {
            if (!seen.add(label)) {
                throw new InputException(kind + " '" + label + "' is given twice; keep one");
            }
        }
    }

    static void requireAtMost(long count, int limit, String what) {
        if (count > limit) {
            throw new InputException("this run has " + count + " " + what + ", past the limit of " + limit
                    + "; make it smaller, or split it into several");
        }
    }
}
