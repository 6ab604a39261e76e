package org.ergobench.internal.results;

import java.util.Locale;

/** How a pair or a trial ended. */
public enum Status {
    OK,
    /** Finished, but a trial never moved. Its errors are those of its start, so it gets no rank. */
    STUCK,
    FAILED,
    SKIPPED;

    /** Returns whether every trial finished, so that there are scores. */
    public boolean isScored() {
        return this == OK || this == STUCK;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
