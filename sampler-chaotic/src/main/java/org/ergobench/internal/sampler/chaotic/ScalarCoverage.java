package org.ergobench.internal.sampler.chaotic;

/** The kernel in plain Java: a tile is two columns wide, and the basis comes from a rotation recurrence. */
final class ScalarCoverage extends Coverage {
    private static final int PAD = Layout.PAD;

    private final double[] unusedSlopes = new double[columnSlopes.length];

    ScalarCoverage(Spectrum spectrum) {
        super(spectrum);
    }

    @Override
    void fillCosines(double z, double[] cosines) {
        fillWaves(z, cosines, unusedSlopes);
    }

    @Override
    void fillWaves(double z, double[] cosines, double[] slopes) {
        double stepCos = Math.cos(Math.PI * z);
        double stepSin = Math.sin(Math.PI * z);
        double cos = 1;
        double sin = 0;
        for (int k = 0; k < cosines.length - PAD; k++) {
            cosines[PAD + k] = cos;
            slopes[PAD + k] = -Math.PI * k * sin;
            double nextCos = cos * stepCos - sin * stepSin;
            sin = sin * stepCos + cos * stepSin;
            cos = nextCos;
        }
    }

    @Override
    void visitTile(int start, int column, double slab, double duration) {
        double left = slab * columnCosines[column];
        double right = slab * columnCosines[column + 1];
        for (int row = 0; row < rows; row++) {
            int i = start + 2 * row;
            double cosine = rowCosines[PAD + row];
            state[i] += duration * weights[i] * (cosine * left + negatedMeans[i]);
            state[i + 1] += duration * weights[i + 1] * (cosine * right + negatedMeans[i + 1]);
        }
    }

    @Override
    void sumTile(int start, int column, double slab) {
        double left = 0;
        double right = 0;
        for (int row = 0; row < rows; row++) {
            left += rowCosines[PAD + row] * state[start + 2 * row];
            right += rowCosines[PAD + row] * state[start + 2 * row + 1];
        }
        sums[PAD + COLUMN_SLOT] += slab * (left * columnCosines[column] + right * columnCosines[column + 1]);
    }

    @Override
    void slopeTile(int start, int column, double slab, boolean visit) {
        double leftCosine = columnCosines[column];
        double rightCosine = columnCosines[column + 1];
        double leftFactor = slab * leftCosine;
        double rightFactor = slab * rightCosine;
        double leftSum = 0;
        double rightSum = 0;
        double leftRowSlope = 0;
        double rightRowSlope = 0;
        for (int row = 0; row < rows; row++) {
            int i = start + 2 * row;
            double cosine = rowCosines[PAD + row];
            double slope = rowSlopes[PAD + row];
            double left = state[i];
            double right = state[i + 1];
            if (visit) {
                left += weights[i] * (cosine * leftFactor + negatedMeans[i]);
                right += weights[i + 1] * (cosine * rightFactor + negatedMeans[i + 1]);
                state[i] = left;
                state[i + 1] = right;
            }
            leftSum += cosine * left;
            rightSum += cosine * right;
            leftRowSlope += slope * left;
            rightRowSlope += slope * right;
        }
        sums[PAD + COLUMN_SLOT] += slab * (leftSum * columnSlopes[column] + rightSum * columnSlopes[column + 1]);
        sums[PAD + ROW_SLOT] += leftRowSlope * leftFactor + rightRowSlope * rightFactor;
        for (int axis = 0; axis < slabAxes; axis++) {
            sums[PAD + SLAB_SLOT + axis] += slabSlopes[axis] * (leftSum * leftCosine + rightSum * rightCosine);
        }
    }

    @Override
    void clear(int first) {
        sums[first] = 0;
    }
}
