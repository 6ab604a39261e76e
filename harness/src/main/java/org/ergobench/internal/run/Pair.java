package org.ergobench.internal.run;

import org.ergobench.internal.plan.Choice;
import org.ergobench.internal.plan.Contestant;
import org.ergobench.internal.plan.Effort;
import org.ergobench.internal.truth.KnownTruth;

/**
 * One sampler on one target, with all that its trials depend on.
 *
 * @param number its place in the plan, from 1
 */
public record Pair(int number, Choice target, KnownTruth truth, Contestant contestant, Effort effort) {
    long stepsInTrial() {
        return (long) effort.draws() + contestant.warmup();
    }
}
