package org.ergobench.internal.trial;

import org.ergobench.core.Density;
import org.ergobench.core.PreparedSampler;
import org.ergobench.core.Sampler;
import org.ergobench.core.SetUp;
import org.ergobench.core.Target;
import org.ergobench.core.UnsuitableTargetException;
import org.ergobench.internal.results.Cost;

/** A sampler after its set-up on one target. */
public record Prepared(PreparedSampler sampler, Preparation preparation) {
    private static final int REPEATS = 3;
    private static final double QUICK_SECONDS = 0.1;

    /**
     * Runs, counts and times a set-up.
     *
     * @throws UnsuitableTargetException if the sampler cannot run on the target
     */
    public static Prepared of(Sampler sampler, Target target, long seed) {
        SetUp setUp = new SetUp(target, seed);
        long start = System.nanoTime();
        PreparedSampler prepared = sampler.prepare(setUp);
        double seconds = (System.nanoTime() - start) / 1e9;
        Density density = setUp.density();
        Cost cost = new Cost((double) density.densityEvaluations(), (double) density.gradientEvaluations(), seconds);
        return new Prepared(prepared, Preparation.done(cost, setUp.notes(), setUp.warnings()));
    }

    /**
     * Runs a quick set-up a few times and keeps the fastest, since the first mostly measures the loading of classes.
     * The evaluations are those of one set-up.
     */
    public static Prepared warmed(Sampler sampler, Target target, long seed) {
        Prepared best = of(sampler, target, seed);
        for (int repeat = 0; repeat < REPEATS && best.seconds() < QUICK_SECONDS; repeat++) {
            Prepared again = of(sampler, target, seed);
            best = again.seconds() < best.seconds() ? again : best;
        }
        return best;
    }

    private double seconds() {
        return preparation.cost().seconds();
    }
}
