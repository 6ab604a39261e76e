package org.ergobench.internal.stan.library;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.ergobench.internal.stan.algebra.Real;
import org.ergobench.internal.stan.algebra.Sum;
import org.ergobench.internal.stan.algebra.Value;

/**
 * A univariate distribution, declared like {@code normal(real y, finite mu, positive sigma)} with a {@link Domain} for
 * each argument. From its formulas for one observation it defines the vectorised {@code _lpdf} or {@code _lpmf},
 * {@code _lcdf}, {@code _lccdf} and {@code _cdf}.
 */
final class Family {
    private final Library library;
    private final String name;
    private final List<Domain> domains = new ArrayList<>();
    private final List<String> argumentNames = new ArrayList<>();

    Family(Library library, String declaration) {
        this.library = library;
        Signature signature = Signature.parse("real " + declaration);
        name = signature.name();
        for (String argument : signature.arguments()) {
            int space = argument.indexOf(' ');
            domains.add(Domain.valueOf(argument.substring(0, space).toUpperCase(Locale.ROOT)));
            argumentNames.add(argument.substring(space + 1));
        }
    }

    Family density(Formula.Of1<Terms> formula) {
        return defineDensity(formula);
    }

    Family density(Formula.Of2<Terms> formula) {
        return defineDensity(formula);
    }

    Family density(Formula.Of3<Terms> formula) {
        return defineDensity(formula);
    }

    Family density(Formula.Of4<Terms> formula) {
        return defineDensity(formula);
    }

    void tails(Formula.Of1<Tails> formula) {
        defineTails(formula);
    }

    void tails(Formula.Of2<Tails> formula) {
        defineTails(formula);
    }

    void tails(Formula.Of3<Tails> formula) {
        defineTails(formula);
    }

    void tails(Formula.Of4<Tails> formula) {
        defineTails(formula);
    }

    /** Returns the length that all the containers among the values share, or 1 if all are scalars. */
    static int commonSize(Call call, Value... values) {
        int size = -1;
        for (Value value : values) {
            if (!(value instanceof Real)) {
                size = size < 0 ? value.size() : size;
                call.requireSize(size, value.size());
            }
        }
        return size < 0 ? 1 : size;
    }

    private Family defineDensity(Formula<Terms> formula) {
        define(domains.get(0).isInteger() ? "_lpmf" : "_lpdf", call -> {
            List<Real> summands = new ArrayList<>();
            // As in Stan, a statement on data alone has its arguments checked and adds nothing, not even -infinity.
            boolean counts =
                    !call.unnormalized() || !Arrays.stream(call.arguments()).allMatch(Family::isData);
            forEachObservation(call, 0, x -> {
                Terms terms = formula.at(x);
                call.require(terms.valid(), terms::complaint);
                if (terms.support().isTrue()) {
                    summands.addAll(terms.summands());
                } else if (counts) {
                    summands.add(outside(call, terms));
                }
            });
            return summands.contains(Real.NEGATIVE_INFINITY) ? Real.NEGATIVE_INFINITY : call.density(summands);
        });
        return this;
    }

    private static boolean isData(Value value) {
        return value.size() == 0 || ((Real) value.element(0)).isConstant();
    }

    private static Real outside(Call call, Terms terms) {
        return terms.support().select(call.density(terms.summands()), Real.NEGATIVE_INFINITY);
    }

    private void defineTails(Formula<Tails> formula) {
        define("_lcdf", call -> sumOfTails(call, x -> formula.at(x).lower()));
        define("_lccdf", call -> sumOfTails(call, x -> formula.at(x).upper()));
        define("_cdf", call -> sumOfTails(call, x -> formula.at(x).lower()).exp());
    }

    private Real sumOfTails(Call call, Formula<Real> tail) {
        List<Real> summands = new ArrayList<>();
        // A tail is defined on either side of the support, so the variate is not checked.
        forEachObservation(call, 1, x -> summands.add(tail.at(x)));
        return Sum.of(summands);
    }

    private void forEachObservation(Call call, int firstChecked, Consumer<Real[]> action) {
        int size = commonSize(call, call.arguments());
        for (int i = firstChecked; i < domains.size(); i++) {
            domains.get(i).check(call, argumentNames.get(i), call.value(i));
        }
        Real[] x = new Real[domains.size()];
        for (int n = 0; n < size; n++) {
            for (int i = 0; i < x.length; i++) {
                x[i] = (Real) call.value(i).element(n);
            }
            action.accept(x);
        }
    }

    private void define(String suffix, Library.Body body) {
        String types = domains.stream()
                .map(domain -> domain.isInteger() ? "ints" : "reals")
                .collect(Collectors.joining(", "));
        library.define("real " + name + suffix + "(" + types + ")", body);
    }
}
