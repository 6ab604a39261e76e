package org.ergobench.internal.sampler.chaotic;

import java.util.stream.IntStream;
import org.jtransforms.dct.DoubleDCT_1D;

/** Computes mu_k = E[f_k] from a table, by a DCT-II along each axis in turn. */
final class CosineTransform {
    private CosineTransform() {}

    /** Returns mu_k for every k with components below {@code modes}, the last component varying fastest. */
    static double[] coefficients(DensityTable table, int modes) {
        return coefficients(
                table.masses(),
                IntStream.range(0, table.frame().dimension()).map(table::cells).toArray(),
                modes);
    }

    /** Does the same for masses that sum to 1, on a grid whose last axis varies fastest. */
    static double[] coefficients(double[] masses, int[] cells, int modes) {
        double[] values = masses;
        for (int axis = cells.length - 1; axis >= 0; axis--) {
            values = transformLastAxis(values, cells[axis], modes);
        }
        return values;
    }

    /** Keeps the low modes and moves their axis to the front, so that the next axis to transform is contiguous. */
    private static double[] transformLastAxis(double[] values, int cells, int modes) {
        DoubleDCT_1D transform = new DoubleDCT_1D(cells);
        int lines = values.length / cells;
        double[] line = new double[cells];
        double[] transformed = new double[modes * lines];
        // The orthonormal DCT is the sum of m_j h(k) cos(k pi z_j), divided by the root of the length.
        double scale = Math.sqrt(cells);
        for (int index = 0; index < lines; index++) {
            System.arraycopy(values, index * cells, line, 0, cells);
            transform.forward(line, true);
            for (int k = 0; k < modes; k++) {
                transformed[k * lines + index] = scale * line[k];
            }
        }
        return transformed;
    }
}
