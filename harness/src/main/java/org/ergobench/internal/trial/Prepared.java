package org.ergobench.internal.trial;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ergobench.core.Density;
import org.ergobench.core.PreparedSampler;
import org.ergobench.core.Sampler;
import org.ergobench.core.SetUp;
import org.ergobench.core.Target;
import org.ergobench.core.UnsuitableTargetException;
import org.ergobench.internal.results.Cost;

/** A sampler after its set-up on one target, with what that cost and what it had to say. */
public record Prepared(PreparedSampler sampler, Cost cost, Map<String, String> notes, List<String> warnings) {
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
        List<String> warnings = new ArrayList<>(setUp.warnings());
        if (density.nanEvaluations() > 0) {
            warnings.add("The target gave NaN " + density.nanEvaluations()
                    + " times in set-up, which was taken as zero density.");
        }
        Cost cost = new Cost((double) density.densityEvaluations(), (double) density.gradientEvaluations(), seconds);
        return new Prepared(prepared, cost, setUp.notes(), warnings);
    }

    /**
     * Runs a quick set-up a few times and keeps the fastest, since the first mostly measures the loading of classes.
     * The evaluations are those of one set-up.
     */
    public static Prepared warmed(Sampler sampler, Target target, long seed) {
        Prepared best = of(sampler, target, seed);
        for (int repeat = 0; repeat < REPEATS && best.cost.seconds() < QUICK_SECONDS; repeat++) {
            Prepared again = of(sampler, target, seed);
            best = again.cost.seconds() < best.cost.seconds() ? again : best;
        }
        return best;
    }
}
