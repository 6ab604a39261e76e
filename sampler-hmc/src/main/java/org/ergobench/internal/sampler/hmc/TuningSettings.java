package org.ergobench.internal.sampler.hmc;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.ergobench.core.InputException;
import org.ergobench.core.Sampler;
import org.ergobench.core.Setting;
import org.ergobench.core.Settings;
import org.ergobench.core.Trial;
import org.ergobench.core.UnsuitableTargetException;

/** The settings of step size and adaptation that both samplers have, and the sampler that they make of a rule. */
final class TuningSettings {
    private static final int WARMUP = 1000;
    private static final int MAX_DENSE_DIMENSION = 1000;
    private static final Setting<Metric.Kind> METRIC =
            Setting.choice("metric", Metric.Kind.DIAGONAL, "the metric that adaptation learns");
    private static final Setting<Double> ACCEPTANCE =
            Setting.real("acceptance", 0.8, 0.05, 0.999, "the mean acceptance that adaptation aims at");

    private final Setting<Double> stepSize;
    private final Setting<Boolean> adapt;

    TuningSettings(double defaultStepSize, boolean adaptsByDefault) {
        stepSize = Setting.positive("step-size", defaultStepSize, "leapfrog step; with adapt=true, only a first guess");
        adapt = Setting.flag("adapt", adaptsByDefault, "tune the step size and the metric in a warm-up of " + WARMUP);
    }

    List<Setting<?>> with(Setting<?>... own) {
        return Stream.of(List.<Setting<?>>of(stepSize), List.of(own), List.<Setting<?>>of(adapt, METRIC, ACCEPTANCE))
                .flatMap(List::stream)
                .toList();
    }

    Sampler sampler(Settings settings, BiFunction<Trial, Leapfrog, TrajectoryRule> rules) {
        double firstStepSize = settings.get(stepSize);
        boolean adapts = settings.get(adapt);
        Metric.Kind kind = settings.get(METRIC);
        double goal = settings.get(ACCEPTANCE);
        if (!adapts && kind == Metric.Kind.DENSE) {
            throw new InputException("metric=dense is learned by adaptation, so it needs adapt=true");
        }
        return Sampler.withWarmup(adapts ? WARMUP : 0, setUp -> {
            int dimension = setUp.density().dimension();
            if (kind == Metric.Kind.DENSE && dimension > MAX_DENSE_DIMENSION) {
                throw new UnsuitableTargetException(
                        "metric=dense is for at most " + MAX_DENSE_DIMENSION + " dimensions");
            }
            return trial -> {
                Metric metric = kind == Metric.Kind.DENSE ? new DenseMetric(dimension) : new DiagonalMetric(dimension);
                Leapfrog leapfrog = new Leapfrog(trial.density(), metric);
                Adaptation adaptation = adapts ? new Adaptation(trial, leapfrog, metric, goal) : null;
                return new HamiltonianChain(trial, rules.apply(trial, leapfrog), firstStepSize, adaptation);
            };
        });
    }
}
