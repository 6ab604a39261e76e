package org.ergobench.internal.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.ergobench.internal.draws.Draws;
import org.ergobench.internal.report.Numbers;
import org.ergobench.internal.stats.Diagnostics;
import org.ergobench.internal.text.Wording;
import org.ergobench.internal.truth.Moments;
import org.ergobench.internal.work.Workers;

/** The summary of every variable of some draws, and the warnings that follow from it. */
public record Judgement(Draws draws, List<Variable> variables) {
    /** Betancourt, "Diagnosing suboptimal cotangent disintegrations in Hamiltonian Monte Carlo" (2016). */
    private static final double MIN_E_BFMI = 0.3;

    /** Each thread needs about 100 bytes for each draw of a variable. */
    private static final double DRAWS_IN_MEMORY = 8e6;

    /** Takes the truth of each variable that has one. */
    public static Judgement of(Draws draws, Map<String, Moments> truths, int threads) {
        List<String> names = draws.variables();
        int affordable = (int) Math.max(1, Math.min(threads, DRAWS_IN_MEMORY / draws.chainCount() / draws.length()));
        return new Judgement(draws, Workers.map(affordable, names.size(), number -> {
            String name = names.get(number - 1);
            return Variable.of(name, draws.of(name), truths.getOrDefault(name, Moments.UNKNOWN));
        }));
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        ofTheSampler(warnings);
        List<Variable> apart = where(variable -> variable.diagnosis().rhat() > Diagnostics.MAX_RHAT);
        if (!apart.isEmpty()) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "Poor mixing: R-hat is above 1.01 for %s (up to %.3f). The %s"
                            + " disagree, so the draws have not converged.",
                    names(apart),
                    apart.stream()
                            .mapToDouble(variable -> variable.diagnosis().rhat())
                            .max()
                            .orElseThrow(),
                    draws.chainCount() == 1 ? "halves of the chain" : "chains"));
        }
        int enough = Diagnostics.MIN_ESS_FOR_EACH_CHAIN * draws.chainCount();
        List<Variable> few = where(variable ->
                variable.diagnosis().essBulk() < enough || variable.diagnosis().essTail() < enough);
        if (!few.isEmpty()) {
            warnings.add("Poor mixing: the effective sample size is under 100 a chain for " + names(few)
                    + ", too few for the estimates or the diagnostics to be trusted. Run longer.");
        }
        where(variable -> !variable.diagnosis().undefinedBecause().isEmpty()).stream()
                .collect(Collectors.groupingBy(
                        variable -> variable.diagnosis().undefinedBecause(), LinkedHashMap::new, Collectors.toList()))
                .forEach((reason, undefined) ->
                        warnings.add("Diagnostics are undefined for " + names(undefined) + ": " + reason + "."));
        againstTheTruth(apart.isEmpty()).ifPresent(warnings::add);
        return warnings;
    }

    private void ofTheSampler(List<String> warnings) {
        long total = (long) draws.chainCount() * draws.length();
        long divergent = draws.ofSampler("divergent__")
                .map(flags -> count(flags, flag -> flag != 0))
                .orElse(0L);
        if (divergent > 0) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "%,d of %,d draws (%s%%) ended in a divergence, so part of"
                            + " the target may be missed and the"
                            + " estimates biased. Raise adapt_delta, or reparameterise the model.",
                    divergent,
                    total,
                    Numbers.rough(100.0 * divergent / total)));
        }
        long deep = draws.ofSampler("treedepth__")
                .map(depths -> count(depths, depth -> depth >= draws.run(0).maxTreeDepth()))
                .orElse(0L);
        if (deep > 0) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "%,d of %,d draws reached the maximum tree depth, which costs efficiency but not validity.",
                    deep,
                    total));
        }
        double[] fractions = draws.ofSampler("energy__").stream()
                .flatMap(Arrays::stream)
                .mapToDouble(Judgement::energyFraction)
                .toArray();
        for (int chain = 0; chain < fractions.length; chain++) {
            if (fractions[chain] < MIN_E_BFMI) {
                warnings.add(String.format(
                        Locale.ROOT,
                        "The E-BFMI of chain %d is %.3f, which is below 0.3: it moves between levels of energy too"
                                + " slowly to explore the tails. Reparameterise the model.",
                        chain + 1,
                        fractions[chain]));
            }
        }
    }

    private Optional<String> againstTheTruth(boolean converged) {
        ToDoubleFunction<Variable> miss = variable -> DoubleStream.of(variable.meanMiss(), variable.squareMiss())
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        List<Variable> wrong = where(variable -> miss.applyAsDouble(variable) > Diagnostics.MAX_STANDARD_ERRORS);
        return wrong.stream().max(Comparator.comparingDouble(miss)).map(worst -> {
            boolean inMean = Math.abs(worst.meanMiss()) > Diagnostics.MAX_STANDARD_ERRORS;
            return String.format(
                    Locale.ROOT,
                    "%s: %s by more than 5 standard errors. The %s of %s is %.4g, and the truth is %.4g.",
                    converged ? "The draws look converged but are wrong" : "The draws are wrong",
                    names(wrong) + (wrong.size() == 1 ? " misses the truth" : " miss the truth"),
                    inMean ? "mean" : "sd",
                    worst.name(),
                    inMean ? worst.description().mean() : worst.description().sd(),
                    inMean ? worst.truth().mean() : Math.sqrt(worst.truth().variance()));
        });
    }

    /** The estimated Bayesian fraction of missing information. */
    private static double energyFraction(double[] energies) {
        double steps = IntStream.range(1, energies.length)
                .mapToDouble(i -> Math.pow(energies[i] - energies[i - 1], 2))
                .sum();
        return steps / (StatUtils.variance(energies) * (energies.length - 1));
    }

    private static long count(double[][] chains, DoublePredicate test) {
        return Arrays.stream(chains)
                .flatMapToDouble(Arrays::stream)
                .filter(test)
                .count();
    }

    private List<Variable> where(Predicate<Variable> test) {
        return variables.stream().filter(test).toList();
    }

    private static String names(List<Variable> some) {
        return Wording.some(some.stream().map(Variable::name).toList());
    }
}
