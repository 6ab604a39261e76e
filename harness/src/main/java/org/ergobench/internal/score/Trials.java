package org.ergobench.internal.score;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The finished trials of one pair, as columns of numbers. */
record Trials(List<TrialScore> scores) {

    double[] each(ToDoubleFunction<TrialScore> value) {
        return scores.stream().mapToDouble(value).toArray();
    }

    /** Returns each trial's value on a curve at a checkpoint. */
    double[] at(Function<TrialScore.History, double[]> curve, int checkpoint) {
        return each(score -> curve.apply(score.history())[checkpoint]);
    }

    double[] last(Function<TrialScore.History, double[]> curve) {
        return at(curve, scores.get(0).history().error().length - 1);
    }

    List<double[]> curves(Function<TrialScore.History, double[]> curve) {
        return scores.stream().map(score -> curve.apply(score.history())).toList();
    }

    /** Returns the held draws of each trial that holds any. */
    List<double[][]> held() {
        return scores.stream()
                .map(score -> score.excerpt().held())
                .filter(held -> held.length > 0)
                .toList();
    }
}
