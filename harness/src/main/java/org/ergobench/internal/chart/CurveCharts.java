package org.ergobench.internal.chart;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.ergobench.internal.results.Estimate;
import org.ergobench.internal.results.ResultTable;
import org.ergobench.internal.results.Rows;

/** Errors as the draws accumulate, on log scales. */
record CurveCharts(TargetView view) {
    private static final int WIDTH = 860;
    private static final int HEIGHT = 500;
    private static final int FIRST_DRAW = 10;

    Figure errorAgainstDraws() {
        return figure(
                "Error against draws",
                "Draws",
                errorTitle(),
                curves(Rows.Curve::draws, Rows.Curve::meanError),
                "mean",
                "Dropped draws are counted.");
    }

    Figure errorAgainstTime() {
        boolean byJmh = view.samplers.stream()
                .allMatch(sampler -> view.summary(sampler).costs().clock().equals("jmh"));
        return figure(
                "Error against wall time",
                "Seconds, with set-up and warm-up",
                errorTitle(),
                curves(row -> row.cost().seconds(), Rows.Curve::meanError),
                "mean",
                byJmh ? "Times are JMH's." : "Times are the runner's, and rough: they include compilation. Use --jmh.");
    }

    Figure b2AgainstDraws() {
        return figure(
                "Standardised squared bias",
                "Draws",
                "Largest b², of means or of squares",
                curves(
                        Rows.Curve::draws,
                        row -> row.b2SquaresMax().value() > row.b2MeansMax().value()
                                ? row.b2SquaresMax()
                                : row.b2MeansMax()),
                "median",
                "The goal is 0.01.");
    }

    Figure discrepancy(String name, String title) {
        List<Series> all = view.samplers.stream()
                .map(sampler -> Series.of(
                        sampler,
                        view.look(sampler),
                        view.rows(ResultTable.DISCREPANCIES, sampler).stream()
                                .filter(row -> row.discrepancy().equals(name) && isShown(row.draws()))
                                .toList(),
                        Rows.DiscrepancyCurve::draws,
                        Rows.DiscrepancyCurve::value))
                .toList();
        return figure(title, "Draws", title, all, "mean", "It is computed on the kept draws.");
    }

    private String errorTitle() {
        return "Absolute error of the mean of " + view.facts.firstQuantity();
    }

    private boolean isShown(int draws) {
        return draws >= FIRST_DRAW || view.effort.draws() < 10 * FIRST_DRAW;
    }

    private List<Series> curves(ToDoubleFunction<Rows.Curve> x, Function<Rows.Curve, Estimate> y) {
        return view.samplers.stream()
                .map(sampler -> Series.of(
                        sampler,
                        view.look(sampler),
                        view.rows(ResultTable.CURVES, sampler).stream()
                                .filter(row -> isShown(row.draws()))
                                .toList(),
                        x,
                        y))
                .toList();
    }

    private Figure figure(String title, String xTitle, String yTitle, List<Series> all, String centre, String remark) {
        Plot plot = new Plot(
                WIDTH,
                HEIGHT,
                title + " on " + view.facts.label(),
                Plot.Axis.logarithmic(xTitle),
                Plot.Axis.logarithmic(yTitle));
        String bands = Series.drawCurves(plot, all) ? "; bands hold the middle half of them. " : ". ";
        return Figure.of(
                plot,
                "Lines are the " + centre + " of " + view.effort.trials() + " trials" + bands + remark
                        + view.omission());
    }
}
