package org.ergobench.internal.lyapunov;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.ergobench.internal.sampler.chaotic.PlanarFlow;

/**
 * The Jacobian of the flow's Euler step. The state is the point z and then each mode's amplitude a, which is s times a
 * constant; a fixed rescaling leaves the exponents as they are. With g the products of cosines, a step is
 *
 * <pre>
 * a' = a + gain (g(z) - mean)      B = sum of a' grad g(z)      z' = z - length B / |B|, reflected
 * </pre>
 *
 * so a displacement moves by {@code da' = da + gain grad g . dz} and {@code dB = sum of da' grad g + H dz}, with H the
 * Hessian of the potential, and only the part of dB across B turns the step.
 */
public final class FlowJacobian implements TangentMap {
    private static final int CHATTER_STEPS = 10;

    private final PlanarFlow flow;
    private final int modes;
    private final double[] sides;
    private final double length;
    private final double[] point = new double[2];
    private final double[][] cosines;
    private final double[][] sines;

    /** Each mode's gradient, at its place in the state, and that times its gain. */
    private final double[][] slopes;

    private final double[][] gainedSlopes;
    private final double[] field = new double[2];
    private final double[][] hessian = new double[2][2];

    /** The unit vector across B, and the flip of each axis at a wall. */
    private final double[] across = new double[2];

    private final double[] flips = new double[2];
    private final double[] lastMove = new double[2];
    private int stepsOfChatterLeft;
    private double growthInChatter;

    public FlowJacobian(PlanarFlow flow, int modes, double[] sides, double length) {
        this.flow = flow;
        this.modes = modes;
        this.sides = sides.clone();
        this.length = length;
        cosines = new double[2][modes];
        sines = new double[2][modes];
        slopes = new double[2][2 + modes * modes];
        gainedSlopes = new double[2][2 + modes * modes];
    }

    @Override
    public int dimension() {
        return 2 + modes * modes;
    }

    @Override
    public double step(double[][] displacements) {
        point[0] = flow.coordinate(0);
        point[1] = flow.coordinate(1);
        flow.advance(length);
        double before = chatters() ? MathArrays.safeNorm(displacements[0]) : Double.NaN;
        differentiate();
        // In the box, a gradient is divided by the side, and so is a move on its way back to the unit square.
        double strength = Math.hypot(field[0] / sides[0], field[1] / sides[1]);
        across[0] = -field[1] / sides[1] / strength / sides[0];
        across[1] = field[0] / sides[0] / strength / sides[1];
        for (int axis = 0; axis < 2; axis++) {
            double reached = point[axis] - length * field[axis] / (sides[axis] * sides[axis] * strength);
            flips[axis] = Math.floor(reached) % 2 == 0 ? 1 : -1;
        }
        double turn = length / strength;
        double curvature = 0;
        for (int axis = 0; axis < 2; axis++) {
            curvature += across[axis] * (hessian[axis][0] * across[0] + hessian[axis][1] * across[1]);
        }
        for (double[] displacement : displacements) {
            carry(displacement, turn);
        }
        if (!Double.isNaN(before)) {
            growthInChatter += Math.log(MathArrays.safeNorm(displacements[0]) / before);
        }
        return Math.abs(Math.log(Math.abs(1 - turn * curvature))) + Math.log1p(turn * Math.hypot(across[0], across[1]));
    }

    /**
     * Returns the part of the log growth of the first displacement that came while the point chattered: at a minimum
     * of the potential B vanishes, and a step of fixed length overshoots it back and forth.
     */
    public double growthInChatter() {
        return growthInChatter;
    }

    /** Returns whether this step, or one of the last few, turned by more than a right angle. */
    private boolean chatters() {
        double agreement = 0;
        for (int axis = 0; axis < 2; axis++) {
            double move = (flow.coordinate(axis) - point[axis]) * sides[axis];
            agreement += move * lastMove[axis];
            lastMove[axis] = move;
        }
        stepsOfChatterLeft = agreement < 0 ? CHATTER_STEPS : Math.max(0, stepsOfChatterLeft - 1);
        return stepsOfChatterLeft > 0;
    }

    private void differentiate() {
        for (int axis = 0; axis < 2; axis++) {
            for (int k = 0; k < modes; k++) {
                cosines[axis][k] = Math.cos(k * Math.PI * point[axis]);
                sines[axis][k] = Math.sin(k * Math.PI * point[axis]);
            }
            field[axis] = 0;
            Arrays.fill(hessian[axis], 0);
        }
        for (int mode = 0; mode < modes * modes; mode++) {
            int j = mode / modes;
            int k = mode % modes;
            double amplitude = flow.amplitude(mode);
            slopes[0][2 + mode] = -j * Math.PI * sines[0][j] * cosines[1][k];
            slopes[1][2 + mode] = -k * Math.PI * cosines[0][j] * sines[1][k];
            for (int axis = 0; axis < 2; axis++) {
                gainedSlopes[axis][2 + mode] = flow.gain(mode) * slopes[axis][2 + mode];
                field[axis] += amplitude * slopes[axis][2 + mode];
            }
            double bend = amplitude * Math.PI * Math.PI;
            hessian[0][0] -= bend * j * j * cosines[0][j] * cosines[1][k];
            hessian[1][1] -= bend * k * k * cosines[0][j] * cosines[1][k];
            hessian[0][1] += bend * j * k * sines[0][j] * sines[1][k];
        }
        hessian[1][0] = hessian[0][1];
    }

    private void carry(double[] displacement, double turn) {
        double dx = displacement[0];
        double dy = displacement[1];
        double fieldX = hessian[0][0] * dx + hessian[0][1] * dy;
        double fieldY = hessian[1][0] * dx + hessian[1][1] * dy;
        for (int i = 2; i < displacement.length; i++) {
            displacement[i] += gainedSlopes[0][i] * dx + gainedSlopes[1][i] * dy;
            fieldX += displacement[i] * slopes[0][i];
            fieldY += displacement[i] * slopes[1][i];
        }
        double sideways = turn * (across[0] * fieldX + across[1] * fieldY);
        displacement[0] = flips[0] * (dx - sideways * across[0]);
        displacement[1] = flips[1] * (dy - sideways * across[1]);
    }
}
