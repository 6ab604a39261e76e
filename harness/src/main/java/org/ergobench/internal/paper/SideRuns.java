package org.ergobench.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ergobench.core.Catalog;
import org.ergobench.core.Target;
import org.ergobench.core.Trial;
import org.ergobench.internal.plan.Effort;
import org.ergobench.internal.results.Cost;
import org.ergobench.internal.results.Estimate;
import org.ergobench.internal.results.ResultTable;
import org.ergobench.internal.results.Results;
import org.ergobench.internal.results.SummaryRow;
import org.ergobench.internal.stats.Intervals;
import org.ergobench.internal.trial.Checkpoints;
import org.ergobench.internal.trial.DrawSink;
import org.ergobench.internal.trial.Prepared;
import org.ergobench.internal.trial.TrialRunner;
import org.ergobench.internal.work.Progress;
import org.ergobench.internal.work.Workers;

/** The measurements of the study that a plan cannot ask for: runs of unequal length, and statistics of its own. */
record SideRuns(Catalog catalog, Effort effort, Progress progress) {
    /** Enough for the paper's Metropolis-Hastings to match the flow, and 20 times the flow's time for HMC. */
    private static final double MAX_EVALUATIONS = 4e6;

    private static final int LEAST_LENGTHENING = 10;
    private static final double SAFETY = 4;
    private static final String UNEVEN = "uneven-gaussians";
    private static final double CENTRE = 2;
    private static final double SPREAD = 0.5;

    /** Runs every sampler for as long as it should need to match the flow's error, with room to spare. */
    List<PaperRows.LongRun> longRuns(Results rematch) {
        double level = rematch.summary(PaperStudy.TARGET, PaperStudy.FLOW)
                .accuracy()
                .meanError()
                .value();
        double truth =
                catalog.target(PaperStudy.TARGET).get().truth().orElseThrow().mean(0);
        List<PaperRows.LongRun> rows = new ArrayList<>();
        for (SummaryRow row : rematch.tables().get(ResultTable.SUMMARY)) {
            double needed = SAFETY * Math.pow(row.accuracy().meanError().value() / level, 2);
            double affordable = MAX_EVALUATIONS / row.costs().sampling().evals();
            int[] checkpoints = Checkpoints.upTo(
                    (int) (effort.draws() * Math.min(affordable, Math.max(LEAST_LENGTHENING, needed))));
            List<double[]> means = runningMeans(PaperStudy.TARGET, row.sampler(), checkpoints, position -> position[0]);
            Times times = Times.of(rematch, row.sampler());
            for (int i = 0; i < checkpoints.length; i++) {
                int checkpoint = i;
                rows.add(new PaperRows.LongRun(
                        row.target(),
                        row.sampler(),
                        effort.trials(),
                        checkpoints[i],
                        Intervals.meanOfErrors(means.stream()
                                .mapToDouble(mean -> Math.abs(mean[checkpoint] - truth))
                                .toArray()),
                        times.after((double) checkpoints[i] / effort.draws())));
            }
        }
        return rows;
    }

    /** Measures the spread within a mode of the paper's target, and the mean of one with unequal modes. */
    List<PaperRows.Bias> biases() {
        double unevenMean = catalog.target(UNEVEN).get().truth().orElseThrow().mean(0);
        List<PaperRows.Bias> rows = new ArrayList<>();
        List<String> samplers = List.of("chaotic:threshold=0.05", PaperStudy.UNREJECTED, PaperStudy.HERDING, "iid");
        for (String sampler : samplers) {
            Estimate variance = lastMean(PaperStudy.TARGET, sampler, SideRuns::squaredOffset);
            rows.add(new PaperRows.Bias(
                    PaperStudy.TARGET,
                    sampler,
                    "spread within a mode",
                    effort.trials(),
                    SPREAD,
                    variance.map(Math::sqrt)));
        }
        for (String sampler : samplers) {
            Estimate mean = lastMean(UNEVEN, sampler, position -> position[0]);
            rows.add(new PaperRows.Bias(UNEVEN, sampler, "mean of x", effort.trials(), unevenMean, mean));
        }
        return rows;
    }

    /** Every centre is at plus or minus 2 on each axis, 4 sd from where the sign would mislead. */
    private static double squaredOffset(double[] position) {
        double x = Math.abs(position[0]) - CENTRE;
        double y = Math.abs(position[1]) - CENTRE;
        return (x * x + y * y) / 2;
    }

    private Estimate lastMean(String target, String sampler, ToDoubleFunction<double[]> statistic) {
        return Intervals.mean(runningMeans(target, sampler, new int[] {effort.draws()}, statistic).stream()
                .mapToDouble(means -> means[0])
                .toArray());
    }

    private List<double[]> runningMeans(
            String targetSpec, String samplerSpec, int[] checkpoints, ToDoubleFunction<double[]> statistic) {
        Target target = catalog.target(targetSpec).get();
        Prepared prepared = Prepared.of(catalog.sampler(samplerSpec).get(), target, effort.seed());
        progress.begin(samplerSpec + " on " + targetSpec, (long) effort.trials() * checkpoints[checkpoints.length - 1]);
        return Workers.map(effort.threads(), effort.trials(), number -> {
            RunningMean mean = new RunningMean(statistic, checkpoints.length);
            new TrialRunner(Trial.begin(target, effort.seed(), number, 0), progress::advance)
                    .run(prepared.sampler(), checkpoints, mean);
            return mean.values;
        });
    }

    private static final class RunningMean implements DrawSink {
        private final ToDoubleFunction<double[]> statistic;
        private final double[] values;
        private double sum;
        private int count;

        RunningMean(ToDoubleFunction<double[]> statistic, int checkpoints) {
            this.statistic = statistic;
            this.values = new double[checkpoints];
        }

        @Override
        public void accept(int draw, double[] position) {
            sum += statistic.applyAsDouble(position);
            count++;
        }

        @Override
        public void reached(int checkpoint, Cost sampling) {
            values[checkpoint] = sum / count;
        }
    }
}
