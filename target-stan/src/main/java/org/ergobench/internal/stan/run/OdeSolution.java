package org.ergobench.internal.stan.run;

import java.util.Arrays;
import org.ergobench.internal.stan.algebra.Block;

/**
 * The solution of an ordinary differential equation at some times, by the embedded pair of Dormand and Prince (1980).
 * The inputs are the initial state and then the system's parameters. Steps are chosen by the state alone, and the
 * derivative takes the same steps with the sensitivities alongside, so it is that of the computed solution.
 *
 * @param system the sum of each derivative times a weight, as a function of time, state, parameters and weights
 * @param times the initial time, and then those of the outputs
 */
public record OdeSolution(Differentiable system, int states, int parameters, double[] times, Control control)
        implements Block {
    private static final double[] NODES = {0, 1.0 / 5, 3.0 / 10, 4.0 / 5, 8.0 / 9, 1, 1};
    private static final double[][] TABLEAU = {
        {},
        {1.0 / 5},
        {3.0 / 40, 9.0 / 40},
        {44.0 / 45, -56.0 / 15, 32.0 / 9},
        {19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729},
        {9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656},
        {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84}
    };
    private static final double[] ERROR = {
        71.0 / 57600, 0, -71.0 / 16695, 71.0 / 1920, -17253.0 / 339200, 22.0 / 525, -1.0 / 40
    };
    private static final int LAST = NODES.length - 1;

    /** The tolerances of a step, and the most steps between two outputs, past which the solution is NaN. */
    public record Control(double relative, double absolute, int maxSteps) {}

    @Override
    public int outputs() {
        return states * (times.length - 1);
    }

    @Override
    public void forward(double[] inputs, double[] outputs, double[] scratch) {
        Solver solver = new Solver(inputs, 0);
        Arrays.fill(outputs, 0, outputs(), Double.NaN);
        for (int k = 1; k < times.length && solver.advanceTo(times[k]); k++) {
            System.arraycopy(solver.state, 0, outputs, (k - 1) * states, states);
        }
    }

    @Override
    public void reverse(
            double[] inputs, double[] outputs, double[] outputAdjoints, double[] inputAdjoints, double[] scratch) {
        int count = states + parameters;
        Solver solver = new Solver(inputs, count);
        for (int k = 1; k < times.length && solver.advanceTo(times[k]); k++) {
            for (int j = 0; j < count; j++) {
                for (int i = 0; i < states; i++) {
                    inputAdjoints[j] += outputAdjoints[(k - 1) * states + i] * solver.state[(j + 1) * states + i];
                }
            }
        }
    }

    /** One solution in progress. Its state is followed by the state's derivative by each of so many inputs. */
    private final class Solver {
        final double[] state;

        private final int sensitivities;
        private final double[] trial;
        private final double[][] slopes;
        private final double[] point = new double[1 + 2 * states + parameters];
        private final double[] gradient = new double[point.length];
        private double time = times[0];
        private double step = (times[times.length - 1] - times[0]) / 100;

        Solver(double[] inputs, int sensitivities) {
            this.sensitivities = sensitivities;
            state = new double[states * (1 + sensitivities)];
            trial = new double[state.length];
            slopes = new double[NODES.length][state.length];
            System.arraycopy(inputs, 0, state, 0, states);
            System.arraycopy(inputs, states, point, 1 + states, parameters);
            for (int i = 0; i < Math.min(states, sensitivities); i++) {
                state[(i + 1) * states + i] = 1;
            }
            slope(time, state, slopes[0]);
        }

        boolean advanceTo(double end) {
            for (int count = 0; time < end; count++) {
                boolean reaches = step >= end - time;
                double length = reaches ? end - time : step;
                if (count >= control.maxSteps() || time + length == time) {
                    return false;
                }
                double error = tryStep(length);
                if (error <= 1) {
                    time = reaches ? end : time + length;
                    System.arraycopy(trial, 0, state, 0, state.length);
                    System.arraycopy(slopes[LAST], 0, slopes[0], 0, state.length);
                }
                if (!(reaches && error <= 1)) {
                    step = length * growth(error);
                }
            }
            return true;
        }

        /** The factor is rounded, so that the steps do not move with the inputs and differences see one solution. */
        private static double growth(double error) {
            double factor = Double.isNaN(error) ? 0.2 : Math.min(5, Math.max(0.2, 0.92 * Math.pow(error, -0.2)));
            return Math.floor(16 * factor) / 16;
        }

        /** Leaves the next state in the trial, and returns its error in tolerances. */
        private double tryStep(double length) {
            for (int stage = 1; stage <= LAST; stage++) {
                for (int i = 0; i < state.length; i++) {
                    trial[i] = state[i] + length * combine(TABLEAU[stage], i);
                }
                slope(time + NODES[stage] * length, trial, slopes[stage]);
            }
            double error = 0;
            for (int i = 0; i < states; i++) {
                double tolerance = control.absolute() + control.relative() * Math.abs(state[i]);
                error = Math.max(error, Math.abs(length * combine(ERROR, i)) / tolerance);
            }
            return error;
        }

        private double combine(double[] weights, int i) {
            double sum = 0;
            for (int stage = 0; stage < weights.length; stage++) {
                sum += weights[stage] * slopes[stage][i];
            }
            return sum;
        }

        /** The gradient by the weights is the slope, and with one weight at 1 the rest is a row of the Jacobian. */
        private void slope(double at, double[] of, double[] into) {
            int weights = 1 + states + parameters;
            point[0] = at;
            System.arraycopy(of, 0, point, 1, states);
            for (int row = 0; row < (sensitivities == 0 ? 1 : states); row++) {
                Arrays.fill(point, weights, point.length, 0);
                point[weights + row] = 1;
                if (!Double.isFinite(system.valueAndGradient(point, gradient))) {
                    Arrays.fill(into, Double.NaN);
                    return;
                }
                if (row == 0) {
                    System.arraycopy(gradient, weights, into, 0, states);
                }
                for (int j = 0; j < sensitivities; j++) {
                    double sum = j < states ? 0 : gradient[1 + j];
                    for (int i = 0; i < states; i++) {
                        sum += gradient[1 + i] * of[(j + 1) * states + i];
                    }
                    into[(j + 1) * states + row] = sum;
                }
            }
        }
    }
}
