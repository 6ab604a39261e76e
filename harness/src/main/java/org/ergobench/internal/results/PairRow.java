package org.ergobench.internal.results;

import java.util.List;

/** A row that belongs to one sampler on one target. */
public interface PairRow {

    /** Returns the target's label. */
    String target();

    /** Returns the sampler's label. */
    String sampler();

    /** Returns the rows of one pair, in order. */
    static <R extends PairRow> List<R> select(List<R> rows, String target, String sampler) {
        return rows.stream()
                .filter(row -> row.target().equals(target) && row.sampler().equals(sampler))
                .toList();
    }
}
