package org.ergobench.internal.stan.algebra;

/** Ends a trace of a program whose course depends on the position in a way that no single graph can follow. */
public final class ValueNeeded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private String place = "";

    public ValueNeeded() {
        super(null, null, false, false);
    }

    /** Notes where in the program it happened, unless a place further in is known. */
    public ValueNeeded at(String where) {
        if (place.isEmpty()) {
            place = where;
        }
        return this;
    }

    public String place() {
        return place;
    }
}
