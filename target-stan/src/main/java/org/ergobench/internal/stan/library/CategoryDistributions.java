package org.ergobench.internal.stan.library;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.ergobench.internal.stan.algebra.Fault;
import org.ergobench.internal.stan.algebra.Matrix;
import org.ergobench.internal.stan.algebra.Op;
import org.ergobench.internal.stan.algebra.Real;
import org.ergobench.internal.stan.algebra.Sum;
import org.ergobench.internal.stan.algebra.Value;
import org.ergobench.internal.stan.algebra.Values;
import org.ergobench.internal.stan.linear.Linear;

/** Distributions over categories, over counts of them, and over their probabilities. */
final class CategoryDistributions {
    private CategoryDistributions() {}

    static void defineIn(Library library) {
        library.define("real categorical_lpmf(ints, vector)", call -> {
            Structure.simplex(call, "theta", call.matrix(1));
            return categorical(
                    call, call.matrix(1).size(), k -> call.matrix(1).element(k).log());
        });
        library.define(
                "real categorical_logit_lpmf(ints, vector)",
                call -> categorical(call, call.matrix(1).size(), Reductions.logSoftmax(call.matrix(1))::element));
        library.define("real multinomial_lpmf(int[], vector)", call -> {
            Structure.simplex(call, "theta", call.matrix(1));
            return multinomial(call, call.matrix(1).map(Real::log));
        });
        library.define(
                "real multinomial_logit_lpmf(int[], vector)",
                call -> multinomial(call, Reductions.logSoftmax(call.matrix(1))));
        library.define("real dirichlet_multinomial_lpmf(int[], vector)", CategoryDistributions::dirichletMultinomial);
        library.define("real dirichlet_lpdf(vectors, vectors)", CategoryDistributions::dirichlet);
        library.define(
                "real ordered_logistic_lpmf(ints, reals, vectors)",
                call -> ordinal(call, Real::logInvLogit, ScalarFunctions::logInvLogitDifference));
        library.define(
                "real ordered_probit_lpmf(ints, reals, vectors)",
                call -> ordinal(call, Op.LOG_PHI::of, CategoryDistributions::logPhiDifference));
        library.define("real hmm_marginal(matrix, matrix, vector)", CategoryDistributions::hiddenMarkov);
    }

    /** Returns a category counted from 0. One out of range rejects the position, as it does in Stan. */
    static int category(Call call, Real outcome, int categories) {
        if (!(outcome.value() >= 1 && outcome.value() <= categories)) {
            throw Fault.rejection(
                    call.name() + ": the outcome is " + outcome + ", but must be between 1 and " + categories);
        }
        return (int) outcome.value() - 1;
    }

    /** Returns the number of observations, where a lone vector goes with each element of an array of them. */
    static int observations(Call call, int... arguments) {
        return Family.commonSize(
                call,
                Arrays.stream(arguments)
                        .mapToObj(i -> call.types().get(i).base().rank() == 1 && call.value(i) instanceof Matrix
                                ? Real.ZERO
                                : call.value(i))
                        .toArray(Value[]::new));
    }

    static Matrix nth(List<Matrix> vectors, int n) {
        return vectors.get(vectors.size() == 1 ? 0 : n);
    }

    private static Real categorical(Call call, int categories, IntFunction<Real> logProbability) {
        return call.density(Arrays.stream(call.scalars(0))
                .map(y -> logProbability.apply(category(call, y, categories)))
                .toList());
    }

    private static List<Real> logOrderings(Call call) {
        Real[] counts = call.scalars(0);
        call.requireSize(counts.length, call.value(1).size());
        Domain.COUNT.check(call, "a count", call.value(0));
        List<Real> summands = new ArrayList<>(List.of(Sum.of(counts).plus(1).lgamma()));
        Arrays.stream(counts).forEach(count -> summands.add(CountFamilies.minusLogFactorial(count)));
        return summands;
    }

    private static Real multinomial(Call call, Matrix logProbabilities) {
        List<Real> summands = logOrderings(call);
        for (int k = 0; k < logProbabilities.size(); k++) {
            summands.add(CountFamilies.share((Real) call.value(0).element(k), logProbabilities.element(k)));
        }
        return call.density(summands);
    }

    private static Real dirichletMultinomial(Call call) {
        List<Real> summands = logOrderings(call);
        Domain.POSITIVE.check(call, "alpha", call.value(1));
        Real[] counts = call.scalars(0);
        Real[] alpha = call.scalars(1);
        summands.add(
                Sum.of(alpha).lgamma().minus(Sum.of(alpha).plus(Sum.of(counts)).lgamma()));
        for (int k = 0; k < alpha.length; k++) {
            summands.add(alpha[k].plus(counts[k]).lgamma().minus(alpha[k].lgamma()));
        }
        return call.density(summands);
    }

    private static Real dirichlet(Call call) {
        Domain.POSITIVE.check(call, "alpha", call.value(1));
        List<Matrix> thetas = call.vectors(0);
        List<Matrix> alphas = call.vectors(1);
        List<Real> summands = new ArrayList<>();
        for (int n = observations(call, 0, 1) - 1; n >= 0; n--) {
            Matrix theta = nth(thetas, n);
            Matrix alpha = nth(alphas, n);
            call.requireSize(theta.size(), alpha.size());
            Structure.simplex(call, "theta", theta);
            summands.add(Sum.of(Values.scalars(alpha)).lgamma());
            for (int k = 0; k < theta.size(); k++) {
                summands.add(alpha.element(k).lgamma().negate());
                summands.add(alpha.element(k).minus(1).timesLog(theta.element(k)));
            }
        }
        return call.density(summands);
    }

    /** Takes the log of a symmetric distribution function, and the log of the difference of two of its values. */
    private static Real ordinal(Call call, UnaryOperator<Real> logCdf, BinaryOperator<Real> logDifference) {
        List<Matrix> cutpoints = call.vectors(2);
        cutpoints.forEach(cuts -> Structure.ordered(call, "the cutpoints", cuts));
        int size = Family.commonSize(
                call, call.value(0), call.value(1), call.value(2) instanceof Matrix ? Real.ZERO : call.value(2));
        List<Real> summands = new ArrayList<>();
        for (int n = 0; n < size; n++) {
            Matrix cuts = nth(cutpoints, n);
            Real eta = (Real) call.value(1).element(n);
            if (cuts.size() == 0) {
                throw call.error("there must be at least one cutpoint");
            }
            int k = category(call, (Real) call.value(0).element(n), cuts.size() + 1);
            if (k == 0 || k == cuts.size()) {
                summands.add(logCdf.apply(k == 0 ? cuts.element(0).minus(eta) : eta.minus(cuts.element(k - 1))));
            } else {
                summands.add(logDifference.apply(
                        cuts.element(k).minus(eta), cuts.element(k - 1).minus(eta)));
            }
        }
        return call.density(summands);
    }

    /** Works in the nearer tail, where the two values are not both close to 1. */
    private static Real logPhiDifference(Real high, Real low) {
        Real flipped = low.isPositive();
        return Op.LOG_PHI
                .of(flipped.select(low.negate(), high))
                .logDiffExp(Op.LOG_PHI.of(flipped.select(high.negate(), low)));
    }

    /** The forward algorithm, rescaled at each step. */
    private static Real hiddenMarkov(Call call) {
        Matrix logEmissions = call.matrix(0);
        Matrix transitions = call.matrix(1);
        int states = logEmissions.rows();
        call.requireSize(Linear.order(transitions), states);
        call.requireSize(call.value(2).size(), states);
        Structure.simplex(call, "rho", call.matrix(2));
        for (int i = 0; i < states; i++) {
            Structure.simplex(call, "each row of Gamma", transitions.row(i));
        }
        List<Real> summands = new ArrayList<>();
        Matrix belief = call.matrix(2).transpose();
        for (int n = 0; n < logEmissions.columns(); n++) {
            Matrix column = logEmissions.column(n).transpose();
            Real shift = Reductions.shift(Values.scalars(column));
            Matrix joint = (Matrix) Values.zip(
                    belief, column, (prior, log) -> prior.times(log.minus(shift).exp()));
            Real total = Sum.of(Values.scalars(joint));
            summands.add(total.log().plus(shift));
            belief = Linear.times(joint.map(total.inverse()::times), transitions);
        }
        return Sum.of(summands);
    }
}
