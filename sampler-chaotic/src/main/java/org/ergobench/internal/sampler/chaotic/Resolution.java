package org.ergobench.internal.sampler.chaotic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ergobench.core.Density;

/** Chooses the number of cells on each axis from the target, by refining until {@link DensityTable#blurs} is small. */
final class Resolution {
    /** Refinement stops here, which keeps set-up to about a second and 200 MB. */
    private static final int BUDGET = 1 << 22;

    private static final int[] FIRST_CELLS = {1024, 128, 48, 24};
    private static final int MAX_ROUNDS = 4;
    private static final int FINEST_SMOOTH_SIZE = 64;

    private Resolution() {}

    /** Two cells for each mode keep the higher cosines from aliasing onto the ones in use. */
    static int firstCells(int dimension, int modes) {
        return Math.max(FIRST_CELLS[dimension - 1], 2 * modes);
    }

    static DensityTable refine(Density density, DensityTable first, double blurGoal) {
        DensityTable table = first;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            int[] finer = finerCells(table, blurGoal);
            double gain = 1;
            for (int axis = 0; axis < finer.length; axis++) {
                gain *= (double) finer[axis] / table.cells(axis);
            }
            if (gain < 1.1) {
                break;
            }
            table = DensityTable.tabulate(density, table.frame(), finer);
        }
        return table;
    }

    private static int[] finerCells(DensityTable table, double blurGoal) {
        double[] blurs = table.blurs();
        int dimension = blurs.length;
        int[] cells = IntStream.range(0, dimension).map(table::cells).toArray();
        if (table.isEmpty()) {
            // No midpoint hit the support, so look as closely as the budget allows.
            Arrays.fill(blurs, Double.MAX_VALUE / dimension);
        }
        // Blur falls as the square of the cell's width. Spend on the worst axis until the goal or the budget is met.
        boolean[] full = new boolean[dimension];
        while (Arrays.stream(blurs).sum() > blurGoal) {
            int worst = IntStream.range(0, dimension)
                    .filter(axis -> !full[axis])
                    .boxed()
                    .max(Comparator.comparingDouble(axis -> blurs[axis]))
                    .orElse(-1);
            if (worst < 0) {
                break;
            }
            int next = nextSize(cells[worst]);
            double growth = (double) next / cells[worst];
            double total = Arrays.stream(cells).asDoubleStream().reduce(growth, (a, b) -> a * b);
            if (next > TableLimits.MAX_CELLS_ON_AXIS || total > BUDGET) {
                full[worst] = true;
            } else {
                cells[worst] = next;
                blurs[worst] /= growth * growth;
            }
        }
        return cells;
    }

    /** Returns the next size up. Large ones are 4, 5 or 6 times a power of two, on which an FFT is quick. */
    private static int nextSize(int cells) {
        if (cells < FINEST_SMOOTH_SIZE) {
            return cells + 2;
        }
        int unit = Integer.highestOneBit(cells) / 4;
        int multiple = cells / unit + 1;
        return unit * (multiple == 7 ? 8 : multiple);
    }
}
