package org.ergobench.internal.stan.language;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ergobench.internal.stan.algebra.Fault;
import org.ergobench.internal.stan.algebra.Graph;
import org.ergobench.internal.stan.algebra.Matrix;
import org.ergobench.internal.stan.algebra.Real;
import org.ergobench.internal.stan.algebra.Sum;
import org.ergobench.internal.stan.algebra.Value;
import org.ergobench.internal.stan.algebra.ValueArray;
import org.ergobench.internal.stan.algebra.Values;
import org.ergobench.internal.stan.language.StanParser.ApplicationContext;
import org.ergobench.internal.stan.language.StanParser.ExpressionContext;
import org.ergobench.internal.stan.library.Type;
import org.ergobench.internal.stan.run.Differentiable;
import org.ergobench.internal.stan.run.Execution;
import org.ergobench.internal.stan.run.Expression;
import org.ergobench.internal.stan.run.Frame;
import org.ergobench.internal.stan.run.OdeSolution;

/** The functions whose first argument is a user-defined function: {@code reduce_sum} and the non-stiff ODE solvers. */
final class HigherOrder {
    private static final Pattern NAMES =
            Pattern.compile("reduce_sum(_static)?|ode_(rk45|ckrk)(_tol)?|integrate_ode(_rk45)?");
    private static final Pattern REFUSED =
            Pattern.compile("(integrate_|ode_|dae|algebra_solver|solve_(newton|powell)|map_rect|laplace_).*");
    private static final Type REALS = Type.REAL.inArray(1);
    private static final OdeSolution.Control DEFAULT_CONTROL = new OdeSolution.Control(1e-6, 1e-6, 1_000_000);

    private final Scope scope;
    private final ApplicationContext node;
    private final String name;
    private final List<Expression> arguments;
    private final String callee;

    private HigherOrder(Scope scope, ApplicationContext node, List<ExpressionContext> written) {
        this.scope = scope;
        this.node = node;
        this.name = node.name().getText();
        this.callee = written.isEmpty() ? "" : written.get(0).getText();
        if (!scope.functions.has(Calls.definedName(callee))) {
            throw Syntax.error(
                    node, "the first argument of " + name + " must be the name of a function of the program");
        }
        this.arguments =
                written.stream().skip(1).map(new Expressions(scope)::check).toList();
    }

    /** Checks the call if it is one of these. */
    static Optional<Expression> check(Scope scope, ApplicationContext node, List<ExpressionContext> written) {
        String name = node.name().getText();
        if (!NAMES.matcher(name).matches() || scope.functions.has(name)) {
            if (REFUSED.matcher(name).matches() && !scope.functions.has(name)) {
                throw Syntax.unsupported(node, name + " is");
            }
            return Optional.empty();
        }
        HigherOrder call = new HigherOrder(scope, node, written);
        return Optional.of((name.startsWith("reduce") ? call.reduceSum() : call.ode()).at(Syntax.place(node)));
    }

    /** The whole array is one slice, as it is in Stan without threads. */
    private Expression reduceSum() {
        require(arguments.size() >= 2
                && arguments.get(0).type().arrayRank() > 0
                && arguments.get(1).type().equals(Type.INT));
        Expression sliced = arguments.get(0);
        Expression size =
                new Expression(Type.INT, 0, frame -> Real.of(sliced.value(frame).size()));
        List<Expression> passed =
                new ArrayList<>(List.of(sliced, new Expression(Type.INT, 0, frame -> Real.ONE), size));
        passed.addAll(arguments.subList(2, arguments.size()));
        Expression sum = new Calls(scope).function(node, callee, passed);
        require(sum.type().equals(Type.REAL));
        return new Expression(
                Type.REAL, sum.sources(), frame -> size.integer(frame) == 0 ? Real.ZERO : sum.value(frame));
    }

    private Expression ode() {
        boolean old = name.startsWith("integrate");
        boolean controlled = old ? arguments.size() == 9 : name.endsWith("_tol");
        require(old ? controlled || arguments.size() == 6 : arguments.size() >= (controlled ? 6 : 3));
        Type state = old ? REALS : Type.VECTOR;
        require(state.accepts(arguments.get(0).type())
                && arguments.get(1).type().isScalar()
                && REALS.accepts(arguments.get(2).type()));
        List<Expression> shared = new ArrayList<>(arguments.subList(3, arguments.size()));
        List<Expression> controls = List.of();
        if (controlled) {
            List<Expression> view = shared.subList(old ? 3 : 0, old ? 6 : 3);
            controls = List.copyOf(view);
            view.clear();
            require(controls.stream().allMatch(control -> control.type().isScalar()));
        }
        List<Type> types = Stream.concat(Stream.of(Type.REAL, state), Calls.types(shared).stream())
                .toList();
        Functions.Defined system = scope.functions
                .find(node, callee, types)
                .filter(found -> found.result.equals(state))
                .orElseThrow(() ->
                        Syntax.error(node, name + " needs a function " + state + " " + Calls.describe(callee, types)));
        List<Expression> settings = controls;
        return Expression.of(
                state.inArray(1),
                arguments,
                frame -> solve(frame, system, Expression.all(shared, frame), control(settings, frame)));
    }

    /** Looser tolerances than the default are not taken up, and the steps that this adds are allowed for. */
    private static OdeSolution.Control control(List<Expression> settings, Frame frame) {
        if (settings.isEmpty()) {
            return DEFAULT_CONTROL;
        }
        double[] given = settings.stream()
                .mapToDouble(setting -> setting.scalar(frame).value())
                .toArray();
        if (!Arrays.stream(given).allMatch(value -> value > 0)) {
            throw Fault.error("the tolerances and the limit on steps must be positive");
        }
        return new OdeSolution.Control(
                Math.min(given[0], DEFAULT_CONTROL.relative()), Math.min(given[1], DEFAULT_CONTROL.absolute()), (int)
                        (10 * given[2]));
    }

    private Value solve(Frame frame, Functions.Defined system, Value[] shared, OdeSolution.Control control) {
        Value start = arguments.get(0).value(frame);
        int states = start.size();
        double[] times = times(frame);
        Real[] parameters = Arrays.stream(Values.scalars(shared))
                .filter(x -> !x.isConstant())
                .toArray(Real[]::new);
        Function<Graph, Real> weighted = graph -> {
            Frame inner = new Frame(new Execution(graph), new Value[0]);
            List<Value> passed = new ArrayList<>(List.of(graph.nextInput(), start.map(x -> graph.nextInput())));
            Arrays.stream(shared).forEach(value -> passed.add(value.map(x -> x.isConstant() ? x : graph.nextInput())));
            Value weights = start.map(x -> graph.nextInput());
            Value slopes = system.call(inner, passed.toArray(Value[]::new), -1, false);
            Values.requireSameShape(start, slopes);
            inner.execution().add(Sum.of(Values.scalars(Values.zip(weights, slopes, Real::times))));
            return inner.execution().total();
        };
        Differentiable code = frame.execution().isTracing()
                ? Differentiable.compiled(weighted)
                : new Differentiable.Interpreted(weighted);
        Real[] solution = new OdeSolution(code, states, parameters.length, times, control)
                .apply(Values.scalars(start, Matrix.vector(parameters)));
        Real last = solution[solution.length - 1];
        frame.execution().require(last.equalTo(last), () -> name + " failed, or took more steps than its limit");
        return ValueArray.of(times.length - 1, k -> {
            Real[] state = Arrays.copyOfRange(solution, k * states, (k + 1) * states);
            return start instanceof Matrix ? Matrix.vector(state) : ValueArray.of(state);
        });
    }

    private double[] times(Frame frame) {
        Real[] given =
                Values.scalars(arguments.get(1).value(frame), arguments.get(2).value(frame));
        if (!Arrays.stream(given).allMatch(Real::isConstant)) {
            throw Fault.error("times of " + name + " that depend on parameters are not supported");
        }
        double[] times = Values.numbers(given);
        boolean rising = times.length > 1
                && times[0] < times[1]
                && IntStream.range(1, times.length).allMatch(i -> times[i - 1] <= times[i]);
        if (!rising
                || !Double.isFinite(times[times.length - 1] - times[0])
                || arguments.get(0).value(frame).size() == 0) {
            throw Fault.error(name + " needs a state, and finite times that rise from the initial one");
        }
        return times;
    }

    private void require(boolean fits) {
        if (!fits) {
            throw Syntax.error(
                    node,
                    "there is no "
                            + Calls.describe(name, Calls.types(arguments)).replace("(", "(function, "));
        }
    }
}
