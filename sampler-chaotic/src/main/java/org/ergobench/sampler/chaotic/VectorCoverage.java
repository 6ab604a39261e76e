package org.ergobench.sampler.chaotic;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel on the Vector API. It uses only operations whose results IEEE 754 fixes, so the interpreter and both
 * compilers agree to the bit. No vector crosses a method that might not be inlined, since it would then be allocated.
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
    private final double[] ones = new double[columnCosines.length];
    private final double[] slopeFactors = new double[columnCosines.length];

    VectorCoverage(Spectrum spectrum) {
        super(spectrum);
        Arrays.setAll(waveNumbers, i -> i - PAD);
        Arrays.fill(ones, 1);
        Arrays.setAll(slopeFactors, i -> -Math.PI * (i - PAD));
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
        fill(z, 0, ones, cosines);
    }

    @Override
    void fillWaves(double z, double[] cosines, double[] slopes) {
        fill(z, 0, ones, cosines);
        fill(z, -0.5, slopeFactors, slopes);
    }

    /** Fills {@code out} with factor_k cos(pi (k z + shift)), as sin(pi (1/2 - |r|)) for the remainder r modulo 2. */
    private void fill(double z, double shift, double[] factors, double[] out) {
        double[] c = SINE_SERIES;
        for (int i = PAD; i < out.length; i += LANES) {
            DoubleVector turns = load(waveNumbers, i).fma(splat(0.5 * z), splat(0.5 * shift));
            DoubleVector rest = turns.sub(turns.add(splat(ROUNDER)).sub(splat(ROUNDER)));
            DoubleVector u = rest.abs().fma(splat(-2), splat(0.5));
            DoubleVector square = u.mul(u);
            square.fma(splat(c[10]), splat(c[9]))
                    .fma(square, splat(c[8]))
                    .fma(square, splat(c[7]))
                    .fma(square, splat(c[6]))
                    .fma(square, splat(c[5]))
                    .fma(square, splat(c[4]))
                    .fma(square, splat(c[3]))
                    .fma(square, splat(c[2]))
                    .fma(square, splat(c[1]))
                    .fma(square, splat(c[0]))
                    .mul(u.mul(load(factors, i)))
                    .intoArray(out, i);
        }
    }

    @Override
    void visitTile(int start, int column, double slab, double duration) {
        DoubleVector leftFactor = load(columnCosines, column).mul(splat(slab));
        DoubleVector rightFactor = load(columnCosines, column + LANES).mul(splat(slab));
        DoubleVector stay = splat(duration);
        for (int row = 0; row < rows; row++) {
            int i = start + row * 2 * LANES;
            int j = i + LANES;
            DoubleVector cosine = splat(rowCosines[PAD + row]);
            cosine.fma(leftFactor, load(negatedMeans, i))
                    .fma(load(weights, i).mul(stay), load(state, i))
                    .intoArray(state, i);
            cosine.fma(rightFactor, load(negatedMeans, j))
                    .fma(load(weights, j).mul(stay), load(state, j))
                    .intoArray(state, j);
        }
    }

    @Override
    void sumTile(int start, int column, double slab) {
        DoubleVector left = splat(0);
        DoubleVector right = left;
        for (int row = 0; row < rows; row++) {
            int i = start + row * 2 * LANES;
            DoubleVector cosine = splat(rowCosines[PAD + row]);
            left = cosine.fma(load(state, i), left);
            right = cosine.fma(load(state, i + LANES), right);
        }
        int slot = PAD + COLUMN_SLOT * LANES;
        left.fma(load(columnCosines, column), right.mul(load(columnCosines, column + LANES)))
                .fma(splat(slab), load(sums, slot))
                .intoArray(sums, slot);
    }

    @Override
    void slopeTile(int start, int column, double slab, boolean visit) {
        DoubleVector leftFactor = load(columnCosines, column).mul(splat(slab));
        DoubleVector rightFactor = load(columnCosines, column + LANES).mul(splat(slab));
        DoubleVector leftSum = splat(0);
        DoubleVector rightSum = leftSum;
        DoubleVector leftRowSlope = leftSum;
        DoubleVector rightRowSlope = leftSum;
        for (int row = 0; row < rows; row++) {
            int i = start + row * 2 * LANES;
            int j = i + LANES;
            DoubleVector cosine = splat(rowCosines[PAD + row]);
            DoubleVector slope = splat(rowSlopes[PAD + row]);
            DoubleVector left = load(state, i);
            DoubleVector right = load(state, j);
            if (visit) {
                left = cosine.fma(leftFactor, load(negatedMeans, i)).fma(load(weights, i), left);
                right = cosine.fma(rightFactor, load(negatedMeans, j)).fma(load(weights, j), right);
                left.intoArray(state, i);
                right.intoArray(state, j);
            }
            leftSum = cosine.fma(left, leftSum);
            rightSum = cosine.fma(right, rightSum);
            leftRowSlope = slope.fma(left, leftRowSlope);
            rightRowSlope = slope.fma(right, rightRowSlope);
        }
        int columnSlot = PAD + COLUMN_SLOT * LANES;
        leftSum.fma(load(columnSlopes, column), rightSum.mul(load(columnSlopes, column + LANES)))
                .fma(splat(slab), load(sums, columnSlot))
                .intoArray(sums, columnSlot);
        int rowSlot = PAD + ROW_SLOT * LANES;
        leftRowSlope
                .fma(leftFactor, rightRowSlope.fma(rightFactor, load(sums, rowSlot)))
                .intoArray(sums, rowSlot);
        DoubleVector value =
                leftSum.fma(load(columnCosines, column), rightSum.mul(load(columnCosines, column + LANES)));
        for (int axis = 0; axis < slabAxes; axis++) {
            int slot = PAD + (SLAB_SLOT + axis) * LANES;
            value.fma(splat(slabSlopes[axis]), load(sums, slot)).intoArray(sums, slot);
        }
    }

    private static DoubleVector load(double[] array, int index) {
        return DoubleVector.fromArray(SPECIES, array, index);
    }

    private static DoubleVector splat(double value) {
        return DoubleVector.broadcast(SPECIES, value);
    }
}
