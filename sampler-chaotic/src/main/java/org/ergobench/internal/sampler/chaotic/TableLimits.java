package org.ergobench.internal.sampler.chaotic;

import org.ergobench.core.UnsuitableTargetException;

/** Refuses, before any work is done, a table or a state that would not fit. */
final class TableLimits {
    static final int MAX_CELLS = 1 << 24;
    /** Past this length JTransforms starts threads of its own, which would escape the runner's control. */
    static final int MAX_CELLS_ON_AXIS = 8192;
    /** The table, the transform's output and the alias method's working arrays. */
    private static final int BYTES_PER_CELL = 48;

    private TableLimits() {}

    static void check(int dimension, int modes, int cells, int coverages) {
        double total = Math.pow(cells, dimension);
        if (cells > MAX_CELLS_ON_AXIS || total > MAX_CELLS) {
            throw new UnsuitableTargetException(
                    "a table of " + cells + "^" + dimension + " cells is past the memory" + " limit of " + MAX_CELLS
                            + " in all and " + MAX_CELLS_ON_AXIS + " on an axis; lower modes or cells");
        }
        if (cells < modes) {
            throw new UnsuitableTargetException(
                    cells + " cells on an axis cannot give " + modes + " modes; raise cells or lower modes");
        }
        double states = 3 + (double) coverages * Runtime.getRuntime().availableProcessors();
        double bytes = total * BYTES_PER_CELL + Math.pow(modes, dimension) * Double.BYTES * states;
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > heap) {
            throw new UnsuitableTargetException("the table and the trajectories need " + ((long) bytes >> 20)
                    + " MB, past the memory limit of " + (heap >> 20)
                    + " MB; lower modes, cells or trajectories, or raise -Xmx in JAVA_OPTS");
        }
    }
}
