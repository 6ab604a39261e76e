package org.ergobench.internal.sampler.chaotic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import org.ergobench.core.RandomStream;

/** Independent points from a table: a cell by the alias method, then a uniform point within it. */
final class CandidateSource {
    /** Lighter cells together hold under 1e-13 of the mass. Leaving them out keeps more of the rest in cache. */
    private static final double LIGHTEST = 1e-20;

    private final SharedStateDiscreteSampler picker;
    private final RandomStream random;
    private final int[] liveCells;
    private final int[] cells;
    private final boolean hasGaps;

    private CandidateSource(
            SharedStateDiscreteSampler picker, RandomStream random, int[] liveCells, int[] cells, boolean hasGaps) {
        this.picker = picker;
        this.random = random;
        this.liveCells = liveCells;
        this.cells = cells;
        this.hasGaps = hasGaps;
    }

    static CandidateSource of(DensityTable table, RandomStream random) {
        double[] masses = table.masses();
        int[] live = IntStream.range(0, masses.length)
                .filter(cell -> masses[cell] > LIGHTEST)
                .toArray();
        double[] liveMasses =
                Arrays.stream(live).mapToDouble(cell -> masses[cell]).toArray();
        int[] cells =
                IntStream.range(0, table.frame().dimension()).map(table::cells).toArray();
        return new CandidateSource(
                AliasMethodDiscreteSampler.of(random, liveMasses), random, live, cells, table.hasGaps());
    }

    /** Returns a source on another stream that shares this one's tables. */
    CandidateSource with(RandomStream stream) {
        return new CandidateSource(picker.withUniformRandomProvider(stream), stream, liveCells, cells, hasGaps);
    }

    /** Returns whether a cell may reach past the edge of the support, and a point with it. */
    boolean mayLeaveSupport() {
        return hasGaps;
    }

    void next(double[] point) {
        int rest = liveCells[picker.sample()];
        for (int axis = cells.length - 1; axis > 0; axis--) {
            point[axis] = (rest % cells[axis] + random.nextDouble()) / cells[axis];
            rest /= cells[axis];
        }
        point[0] = (rest + random.nextDouble()) / cells[0];
    }
}
