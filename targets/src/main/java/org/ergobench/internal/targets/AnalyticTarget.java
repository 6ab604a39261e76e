package org.ergobench.internal.targets;

import java.util.Optional;
import org.ergobench.core.ExactDraws;
import org.ergobench.core.Gradient;
import org.ergobench.core.Target;

/** A target whose gradient and exact draws are known in closed form. */
interface AnalyticTarget extends Target, Gradient, ExactDraws {

    @Override
    default Optional<Gradient> gradient() {
        return Optional.of(this);
    }

    @Override
    default Optional<ExactDraws> exactDraws() {
        return Optional.of(this);
    }
}
