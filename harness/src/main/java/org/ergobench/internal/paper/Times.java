package org.ergobench.internal.paper;

import org.ergobench.internal.results.Estimate;
import org.ergobench.internal.results.ResultTable;
import org.ergobench.internal.results.Results;
import org.ergobench.internal.results.SummaryRow;

/** The seconds of a sampler's set-up and of one trial. The runner's clock gives no interval, and so no verdict. */
record Times(Estimate setUp, Estimate trial) {

    static Times of(Results results, String sampler) {
        SummaryRow.Costs costs = results.summary(PaperStudy.TARGET, sampler).costs();
        return results.tables().get(ResultTable.TIMINGS, PaperStudy.TARGET, sampler).stream()
                .map(timing -> new Times(timing.setupSeconds(), timing.trialSeconds()))
                .findFirst()
                .orElseGet(() -> new Times(
                        Estimate.bare(costs.setup().seconds()),
                        Estimate.bare(costs.sampling().seconds())));
    }

    /** Returns the time of the set-up and so many trials' worth of draws. */
    Estimate after(double trials) {
        return new Estimate(
                setUp.value() + trials * trial.value(),
                setUp.low() + trials * trial.low(),
                setUp.high() + trials * trial.high());
    }
}
