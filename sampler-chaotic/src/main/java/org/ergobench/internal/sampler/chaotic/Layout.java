package org.ergobench.internal.sampler.chaotic;

/**
 * Where each coefficient sits in memory. The last axis gives the columns and the one before it the rows; any earlier
 * axes number the slabs. A slab is cut into tiles two vectors wide, and each tile is stored whole, row after row, so
 * that a pass keeps its column factors and sums in registers and reads memory in order. Spare columns have weight 0.
 */
record Layout(int dimension, int modes, Kernel kernel) {
    /**
     * Every array begins with this many unused doubles. With its 16-byte header they make 64 bytes, so that under
     * -XX:ObjectAlignmentInBytes=64 no vector straddles two cache lines. Results do not depend on that option.
     */
    static final int PAD = 6;

    int tileWidth() {
        return 2 * kernel.lanes();
    }

    int tilesInSlab() {
        return (modes + tileWidth() - 1) / tileWidth();
    }

    int paddedColumns() {
        return tilesInSlab() * tileWidth();
    }

    int rows() {
        return dimension == 1 ? 1 : modes;
    }

    int slabs() {
        return (int) Math.pow(modes, Math.max(0, dimension - 2));
    }

    double[] newArray() {
        return new double[PAD + slabs() * rows() * paddedColumns()];
    }

    /** Returns the place of the coefficient that has this index when the last axis varies fastest. */
    int place(int index) {
        int width = tileWidth();
        int column = index % modes;
        int line = index / modes;
        int tile = line / rows() * tilesInSlab() + column / width;
        return PAD + (tile * rows() + line % rows()) * width + column % width;
    }
}
