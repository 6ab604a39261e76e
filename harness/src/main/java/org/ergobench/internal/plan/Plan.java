package org.ergobench.internal.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ergobench.core.Configured;
import org.ergobench.core.InputException;
import org.ergobench.core.Sampler;
import org.ergobench.core.SamplerProvider;
import org.ergobench.internal.draws.Draws;
import org.jspecify.annotations.Nullable;

/** Every sampler on every target. It is all that {@code run.json} needs to repeat a run. */
public record Plan(List<Choice> targets, List<Contestant> contestants, Effort effort) {
    static final int MAX_PAIRS = 400;
    private static final int MAX_TARGETS = 50;
    private static final int MAX_SCORES_IN_PAIR = 2_000_000;
    private static final int MAX_QUANTITIES_IN_ALL = 200_000;

    /**
     * Makes the plan of every sampler on every target.
     *
     * @param warmup the warm-up for every sampler, or null for each one's default
     * @param addReference whether reference samplers join the run unasked, where a target can serve them
     */
    public static Plan of(
            Resolver resolver,
            List<Choice> targets,
            List<Choice> samplers,
            @Nullable Integer warmup,
            boolean addReference,
            Effort effort) {
        if (warmup != null) {
            Effort.requireRange("--warmup", warmup, 0, Effort.MAX_DRAWS);
        }
        requireAtMost(targets.size(), MAX_TARGETS, "targets");
        boolean anyExact = targets.stream()
                .anyMatch(target -> resolver.target(target).get().exactDraws().isPresent());
        List<Choice> all = new ArrayList<>(samplers);
        for (SamplerProvider provider : resolver.catalog().samplers()) {
            boolean absent = samplers.stream()
                    .noneMatch(sampler ->
                            sampler.files().isEmpty() && sampler.name().equals(provider.name()));
            if (addReference && anyExact && provider.isReference() && absent) {
                all.addAll(resolver.samplers(provider.name()));
            }
        }
        return new Plan(
                        targets,
                        all.stream()
                                .map(choice -> contestant(resolver, choice, warmup))
                                .toList(),
                        effort)
                .checked(resolver);
    }

    private static Contestant contestant(Resolver resolver, Choice choice, @Nullable Integer warmup) {
        if (choice.holdsDraws()) {
            return new Contestant(choice, 0, false);
        }
        Configured<Sampler> sampler = resolver.sampler(choice);
        return new Contestant(
                choice,
                warmup == null ? sampler.get().defaultWarmup() : warmup,
                sampler.provider() instanceof SamplerProvider provider && provider.isReference());
    }

    /** Returns this plan if all that it names exists and it is within the limits, which keep it in a 1 GB heap. */
    public Plan checked(Resolver resolver) {
        requireDistinct("target", targets.stream().map(Choice::label).toList());
        requireDistinct("sampler", contestants.stream().map(Contestant::label).toList());
        requireAtMost(targets.size(), MAX_TARGETS, "targets");
        requireAtMost(pairs(), MAX_PAIRS, "pairs of target and sampler");
        for (Contestant contestant : contestants) {
            if (contestant.sampler().holdsDraws()) {
                checkOutside(resolver, contestant.sampler());
            } else {
                resolver.sampler(contestant.sampler());
            }
            Effort.requireRange("--warmup", contestant.warmup(), 0, Effort.MAX_DRAWS);
        }
        long allQuantities = 0;
        for (Choice target : targets) {
            long quantities = resolver.target(target).get().quantityNames().size();
            requireAtMost(quantities * effort.trials(), MAX_SCORES_IN_PAIR, "quantities times trials on one target");
            allQuantities += quantities * contestants.size();
        }
        requireAtMost(allQuantities, MAX_QUANTITIES_IN_ALL, "quantities times samplers");
        return this;
    }

    public long pairs() {
        return (long) targets.size() * contestants.size();
    }

    /** Returns the same plan on another number of threads, which changes no draw. */
    public Plan withThreads(int count) {
        return new Plan(targets, contestants, effort.withThreads(count));
    }

    /** Refuses a plan of more trials in all, and names the mend. */
    public void requireTrialsAtMost(long limit, String mend) {
        requireAtMost(pairs() * effort.trials(), limit, "trials in all", mend);
    }

    private void checkOutside(Resolver resolver, Choice choice) {
        Draws draws = resolver.outside(choice).draws();
        if (targets.size() > 1) {
            throw new InputException(choice.label() + " holds draws of one target, and this run has " + targets.size());
        }
        if (draws.length() < effort.draws()) {
            throw new InputException(
                    choice.label() + " has " + draws.length() + " draws in a chain, fewer than --draws "
                            + effort.draws() + "; leave --draws out, so that every contestant gets as many");
        }
        draws.matching(resolver.target(targets.get(0)).get().quantityNames());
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
        requireAtMost(count, limit, what, "make it smaller, or split it into several");
    }

    private static void requireAtMost(long count, long limit, String what, String mend) {
        if (count > limit) {
            throw new InputException(
                    "this run has " + count + " " + what + ", past the limit of " + limit + "; " + mend);
        }
    }
}
