package org.ergobench.internal.sampler.chaotic;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel on the Vector API. It uses only operations whose results IEEE 754 fixes, so the interpreter and both
 * compilers agree to the bit. No vector passes through a helper method, however small: the JIT may decline to
 * inline it, and then allocates the vector.
 */
final class VectorCoverage extends Coverage {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    static final int LANES = SPECIES.length();
    private static final int PAD = Layout.PAD;

    /** Adding this and taking it away again rounds a double to the nearest whole number. */
    private static final double ROUNDER = 0x1.8p52;
    /** The Taylor series of sin(pi u) / u in u^2. For |u| up to 1/2, the first term left out is under 2e-18. */
    private static final double[] SINE_SERIES = sineSeries(11);

    private final double[] waveNumbers = new double[columnCosines.length];
    private final double[] noShifts = new double[columnCosines.length];
    private final double[] slopeFactors = new double[columnCosines.length];
    /** Four vectors: the cosines and the sines of the first LANES waves, then those of the angle between vectors. */
    private final double[] seeds = new double[PAD + 4 * LANES];

    private final double[] seedNumbers = new double[seeds.length];
    private final double[] seedShifts = new double[seeds.length];

    VectorCoverage(Spectrum spectrum) {
        super(spectrum);
        Arrays.setAll(waveNumbers, i -> i - PAD);
        Arrays.setAll(slopeFactors, i -> -Math.PI * (i - PAD));
        for (int i = 0; i < 4 * LANES; i++) {
            seedNumbers[PAD + i] = i < 2 * LANES ? i % LANES : LANES;
            seedShifts[PAD + i] = i / LANES % 2 == 0 ? 0 : -0.25;
        }
    }

    private static double[] sineSeries(int terms) {
        double[] series = new double[terms];
        series[0] = Math.PI;
        for (int n = 1; n < terms; n++) {
            series[n] = -series[n - 1] * Math.PI * Math.PI / (2 * n * (2 * n + 1));
        }
        return series;
    }

    @Override
    void fillCosines(double z, double[] cosines) {
        fill(z, waveNumbers, noShifts, cosines);
    }

    /** Rotates one vector of waves into the next, which is a quarter of the work of a series for each. */
    @Override
    void fillWaves(double z, double[] cosines, double[] slopes) {
        fill(z, seedNumbers, seedShifts, seeds);
        DoubleVector cos = fromArray(SPECIES, seeds, PAD);
        DoubleVector sin = fromArray(SPECIES, seeds, PAD + LANES);
        DoubleVector stepCos = fromArray(SPECIES, seeds, PAD + 2 * LANES);
        DoubleVector stepSin = fromArray(SPECIES, seeds, PAD + 3 * LANES);
        DoubleVector negatedStepSin = stepSin.mul(broadcast(SPECIES, -1.0));
        for (int i = PAD; i < cosines.length; i += LANES) {
            cos.intoArray(cosines, i);
            sin.mul(fromArray(SPECIES, slopeFactors, i)).intoArray(slopes, i);
            DoubleVector nextCos = cos.fma(stepCos, sin.mul(negatedStepSin));
            sin = sin.fma(stepCos, cos.mul(stepSin));
            cos = nextCos;
        }
    }

    /** Fills {@code out} with cos(2 pi t) for t = k z / 2 + shift, as sin(pi (1/2 - 2 |r|)) for t's remainder r. */
    private static void fill(double z, double[] numbers, double[] shifts, double[] out) {
        double[] c = SINE_SERIES;
        for (int i = PAD; i < out.length; i += LANES) {
            DoubleVector turns =
                    fromArray(SPECIES, numbers, i).fma(broadcast(SPECIES, 0.5 * z), fromArray(SPECIES, shifts, i));
            DoubleVector rest = turns.sub(turns.add(broadcast(SPECIES, ROUNDER)).sub(broadcast(SPECIES, ROUNDER)));
            DoubleVector u = rest.abs().fma(broadcast(SPECIES, -2.0), broadcast(SPECIES, 0.5));
            DoubleVector square = u.mul(u);
            square.fma(broadcast(SPECIES, c[10]), broadcast(SPECIES, c[9]))
                    .fma(square, broadcast(SPECIES, c[8]))
                    .fma(square, broadcast(SPECIES, c[7]))
                    .fma(square, broadcast(SPECIES, c[6]))
                    .fma(square, broadcast(SPECIES, c[5]))
                    .fma(square, broadcast(SPECIES, c[4]))
                    .fma(square, broadcast(SPECIES, c[3]))
                    .fma(square, broadcast(SPECIES, c[2]))
                    .fma(square, broadcast(SPECIES, c[1]))
                    .fma(square, broadcast(SPECIES, c[0]))
                    .mul(u)
                    .intoArray(out, i);
        }
    }

    @Override
    void visitTile(int start, int column, double slab, double duration) {
        DoubleVector leftFactor = fromArray(SPECIES, columnCosines, column).mul(broadcast(SPECIES, slab));
        DoubleVector rightFactor =
                fromArray(SPECIES, columnCosines, column + LANES).mul(broadcast(SPECIES, slab));
        DoubleVector stay = broadcast(SPECIES, duration);
        for (int row = 0; row < rows; row++) {
            int i = start + row * 2 * LANES;
            int j = i + LANES;
            DoubleVector cosine = broadcast(SPECIES, rowCosines[PAD + row]);
            cosine.fma(leftFactor, fromArray(SPECIES, negatedMeans, i))
                    .fma(fromArray(SPECIES, weights, i).mul(stay), fromArray(SPECIES, state, i))
                    .intoArray(state, i);
            cosine.fma(rightFactor, fromArray(SPECIES, negatedMeans, j))
                    .fma(fromArray(SPECIES, weights, j).mul(stay), fromArray(SPECIES, state, j))
                    .intoArray(state, j);
        }
    }

    @Override
    void sumTile(int start, int column, double slab) {
        DoubleVector left = broadcast(SPECIES, 0.0);
        DoubleVector right = left;
        for (int row = 0; row < rows; row++) {
            int i = start + row * 2 * LANES;
            DoubleVector cosine = broadcast(SPECIES, rowCosines[PAD + row]);
            left = cosine.fma(fromArray(SPECIES, state, i), left);
            right = cosine.fma(fromArray(SPECIES, state, i + LANES), right);
        }
        int slot = PAD + COLUMN_SLOT * LANES;
        left.fma(
                        fromArray(SPECIES, columnCosines, column),
                        right.mul(fromArray(SPECIES, columnCosines, column + LANES)))
                .fma(broadcast(SPECIES, slab), fromArray(SPECIES, sums, slot))
                .intoArray(sums, slot);
    }

    @Override
    void slopeTile(int start, int column, double slab, boolean visit) {
        DoubleVector leftFactor = fromArray(SPECIES, columnCosines, column).mul(broadcast(SPECIES, slab));
        DoubleVector rightFactor =
                fromArray(SPECIES, columnCosines, column + LANES).mul(broadcast(SPECIES, slab));
        DoubleVector leftSum = broadcast(SPECIES, 0.0);
        DoubleVector rightSum = leftSum;
        DoubleVector leftRowSlope = leftSum;
        DoubleVector rightRowSlope = leftSum;
        for (int row = 0; row < rows; row++) {
            int i = start + row * 2 * LANES;
            int j = i + LANES;
            DoubleVector cosine = broadcast(SPECIES, rowCosines[PAD + row]);
            DoubleVector slope = broadcast(SPECIES, rowSlopes[PAD + row]);
            DoubleVector left = fromArray(SPECIES, state, i);
            DoubleVector right = fromArray(SPECIES, state, j);
            if (visit) {
                left = cosine.fma(leftFactor, fromArray(SPECIES, negatedMeans, i))
                        .fma(fromArray(SPECIES, weights, i), left);
                right = cosine.fma(rightFactor, fromArray(SPECIES, negatedMeans, j))
                        .fma(fromArray(SPECIES, weights, j), right);
                left.intoArray(state, i);
                right.intoArray(state, j);
            }
            leftSum = cosine.fma(left, leftSum);
            rightSum = cosine.fma(right, rightSum);
            leftRowSlope = slope.fma(left, leftRowSlope);
            rightRowSlope = slope.fma(right, rightRowSlope);
        }
        int columnSlot = PAD + COLUMN_SLOT * LANES;
        leftSum.fma(
                        fromArray(SPECIES, columnSlopes, column),
                        rightSum.mul(fromArray(SPECIES, columnSlopes, column + LANES)))
                .fma(broadcast(SPECIES, slab), fromArray(SPECIES, sums, columnSlot))
                .intoArray(sums, columnSlot);
        int rowSlot = PAD + ROW_SLOT * LANES;
        leftRowSlope
                .fma(leftFactor, rightRowSlope.fma(rightFactor, fromArray(SPECIES, sums, rowSlot)))
                .intoArray(sums, rowSlot);
        DoubleVector value = leftSum.fma(
                fromArray(SPECIES, columnCosines, column),
                rightSum.mul(fromArray(SPECIES, columnCosines, column + LANES)));
        for (int axis = 0; axis < slabAxes; axis++) {
            int slot = PAD + (SLAB_SLOT + axis) * LANES;
            value.fma(broadcast(SPECIES, slabSlopes[axis]), fromArray(SPECIES, sums, slot))
                    .intoArray(sums, slot);
        }
    }

    /** One wide store, since a vector load has to wait for several narrow ones to reach the cache. */
    @Override
    void clear(int first) {
        broadcast(SPECIES, 0.0).intoArray(sums, first);
    }
}
