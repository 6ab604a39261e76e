package org.ergobench.internal.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.ergobench.internal.chaos.SpectrumClaim;
import org.ergobench.internal.chaos.SpectrumRows;
import org.ergobench.internal.report.Numbers;
import org.ergobench.internal.results.Estimate;
import org.ergobench.internal.results.PairRow;
import org.ergobench.internal.results.Results;
import org.ergobench.internal.stats.Curves;

/**
 * Judges the paper's claims. Each is a ratio whose interval runs from the least to the greatest that the 95% intervals
 * of its parts allow. A claim holds if all of that interval bears it out, and fails if none does.
 *
 * @param tuned for each of the paper's samplers, the label of its best variant
 */
record Verdicts(Results results, List<PaperRows.LongRun> longRuns, Map<String, String> tuned) {
    private static final List<SpeedUp> SPEED_UPS =
            List.of(new SpeedUp("mh", 1.8), new SpeedUp("slice", 3), new SpeedUp("hmc", 10));

    private record SpeedUp(String rival, double claimed) {}

    private record Duel(String settings, String sampler, String rival) {
        PaperRows.Claim judge(String claim, String measure, double claimed, Estimate ratio) {
            return new PaperRows.Claim(
                    claim, measure, settings, sampler, rival, claimed, ratio, verdict(ratio, claimed));
        }
    }

    List<PaperRows.Claim> all() {
        List<PaperRows.Claim> claims = new ArrayList<>();
        for (SpeedUp speedUp : SPEED_UPS) {
            for (Duel duel : duels(speedUp.rival())) {
                Estimate ratio = error(duel.rival()).over(error(duel.sampler()));
                claims.add(
                        duel.judge("converges faster than " + speedUp.rival(), "error after as many draws", 1, ratio));
            }
        }
        for (SpeedUp speedUp : SPEED_UPS) {
            String claim = Numbers.rough(speedUp.claimed()) + " times faster than " + speedUp.rival();
            Duel asInPaper = duels(speedUp.rival()).get(0);
            Estimate perDraw = Times.of(results, asInPaper.rival())
                    .trial()
                    .over(Times.of(results, asInPaper.sampler()).trial());
            claims.add(asInPaper.judge(claim, "time per draw, no set-up", speedUp.claimed(), perDraw));
            Duel tunedDuel = duels(speedUp.rival()).get(1);
            // The variant of least error may pay so much for each draw that the paper's setting gets there sooner.
            Duel untunedRival = new Duel(tunedDuel.settings(), tunedDuel.sampler(), speedUp.rival());
            Duel hardest =
                    timeRatio(untunedRival).value() < timeRatio(tunedDuel).value() ? untunedRival : tunedDuel;
            for (Duel duel : List.of(asInPaper, hardest)) {
                claims.add(duel.judge(claim, "time to the same error", speedUp.claimed(), timeRatio(duel)));
            }
        }
        String best = Objects.requireNonNull(tuned.get("mh"));
        Estimate ratio = best.equals("mh") ? new Estimate(1, 1, 1) : error(best).over(error("mh"));
        claims.add(
                new Duel("tuned", "mh", best).judge("scale 1 is best for mh", "error after as many draws", 1, ratio));
        return claims;
    }

    /** Judges what the paper says of the Lyapunov spectrum. These have no rival, and their figure is not a ratio. */
    static List<PaperRows.Claim> of(SpectrumRows.Summary spectrum) {
        return Arrays.stream(SpectrumClaim.values())
                .map(claim -> new PaperRows.Claim(
                        claim.wording,
                        claim.measure,
                        "ours",
                        PaperStudy.FLOW,
                        Numbers.NONE,
                        claim.claimed,
                        claim.measured(spectrum),
                        claim.verdict(spectrum)))
                .toList();
    }

    /** Returns the rival's time to the error that the sampler ends with, over the sampler's time, set-up included. */
    private Estimate timeRatio(Duel duel) {
        List<PaperRows.LongRun> rival = PairRow.select(longRuns, PaperStudy.TARGET, duel.rival());
        return timeTo(error(duel.sampler()), rival)
                .over(Times.of(results, duel.sampler()).after(1));
    }

    static String verdict(Estimate ratio, double claimed) {
        return ratio.low() >= claimed ? "holds" : ratio.high() < claimed ? "fails" : "undecided";
    }

    /**
     * Returns the seconds from which the error stays under a level. If it never does, they are infinite, and the
     * whole length of the run is their lower bound.
     */
    static Estimate timeTo(Estimate level, List<PaperRows.LongRun> run) {
        double least = seconds(run, Estimate::low, level.high());
        return new Estimate(
                seconds(run, Estimate::value, level.value()),
                Math.min(least, run.get(run.size() - 1).seconds().low()),
                seconds(run, Estimate::high, level.low()));
    }

    private static double seconds(List<PaperRows.LongRun> run, ToDoubleFunction<Estimate> part, double level) {
        int[] checkpoints = run.stream().mapToInt(PaperRows.LongRun::draws).toArray();
        double[] errors =
                run.stream().map(PaperRows.LongRun::meanError).mapToDouble(part).toArray();
        double[] seconds =
                run.stream().map(PaperRows.LongRun::seconds).mapToDouble(part).toArray();
        return Curves.at(checkpoints, seconds, Curves.staysUnder(checkpoints, errors, level));
    }

    private List<Duel> duels(String rival) {
        return List.of(
                new Duel("paper", PaperStudy.FLOW, rival),
                new Duel(
                        "tuned",
                        Objects.requireNonNull(tuned.get(PaperStudy.FLOW)),
                        Objects.requireNonNull(tuned.get(rival))));
    }

    private Estimate error(String sampler) {
        return results.summary(PaperStudy.TARGET, sampler).accuracy().meanError();
    }
}
