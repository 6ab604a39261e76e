package org.ergobench.internal.stan.linear;

/** Gaussian elimination with partial pivoting, in place. Commons Math's would allocate at every gradient. */
final class Elimination {
    private Elimination() {}

    /**
     * Takes a square matrix followed by right-hand sides, and leaves its triangular factor followed by the solutions.
     * Returns the sign of the permutation of rows.
     */
    static int solve(double[] cells, int size, int sides) {
        int sign = 1;
        int end = size * (size + sides);
        for (int k = 0; k < size; k++) {
            int pivot = k;
            for (int i = k + 1; i < size; i++) {
                if (Math.abs(cells[i + k * size]) > Math.abs(cells[pivot + k * size])) {
                    pivot = i;
                }
            }
            sign = pivot == k ? sign : -sign;
            for (int column = k * size; column < end; column += size) {
                double moved = cells[pivot + column];
                cells[pivot + column] = cells[k + column];
                cells[k + column] = moved;
            }
            double diagonal = cells[k + k * size];
            for (int column = (k + 1) * size; column < end && diagonal != 0; column += size) {
                double factor = cells[k + column] / diagonal;
                for (int i = k + 1; i < size; i++) {
                    cells[i + column] -= cells[i + k * size] * factor;
                }
            }
        }
        substituteBack(cells, size, end);
        return sign;
    }

    static void transpose(double[] from, double[] to, int size) {
        for (int j = 0; j < size; j++) {
            for (int i = 0; i < size; i++) {
                to[j + i * size] = from[i + j * size];
            }
        }
    }

    private static void substituteBack(double[] cells, int size, int end) {
        for (int column = size * size; column < end; column += size) {
            for (int k = size - 1; k >= 0; k--) {
                double x = cells[k + column] / cells[k + k * size];
                cells[k + column] = x;
                for (int i = 0; i < k; i++) {
                    cells[i + column] -= cells[i + k * size] * x;
                }
            }
        }
    }
}
