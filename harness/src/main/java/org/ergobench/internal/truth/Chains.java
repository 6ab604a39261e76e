package org.ergobench.internal.truth;

import java.util.List;
import java.util.function.LongConsumer;
import org.ergobench.core.Catalog;
import org.ergobench.core.PreparedSampler;
import org.ergobench.core.RandomStream;
import org.ergobench.core.Target;
import org.ergobench.core.Trial;
import org.ergobench.internal.events.EventCount;
import org.ergobench.internal.trial.DrawSink;
import org.ergobench.internal.trial.Prepared;
import org.ergobench.internal.trial.TrialRunner;
import org.ergobench.internal.work.Workers;

/** Runs a named sampler for the search of a truth, on random streams that no trial of the run uses. */
record Chains(Catalog catalog, Target target, long seed, int threads) {
    /** Runs each chain into its sink, and returns the divergences in all. */
    long run(String samplerSpec, int warmup, int[] checkpoints, List<? extends DrawSink> sinks, LongConsumer onSteps) {
        long ownSeed = RandomStream.of(seed, "truth " + samplerSpec, checkpoints[checkpoints.length - 1])
                .nextLong();
        PreparedSampler sampler =
                Prepared.of(catalog.sampler(samplerSpec).get(), target, ownSeed).sampler();
        return Workers.map(
                        threads,
                        sinks.size(),
                        number -> new TrialRunner(Trial.begin(target, ownSeed, number, warmup), onSteps)
                                .run(sampler, checkpoints, sinks.get(number - 1)))
                .stream()
                .flatMap(account -> account.events().stream())
                .filter(count -> count.event().equals(Trial.DIVERGENCES))
                .mapToLong(EventCount::inSampling)
                .sum();
    }
}
