package org.ergobench.internal.truth;

/** Says why one way of finding the truth cannot be trusted on a target. */
final class NoTruth extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NoTruth(String reason) {
        super(reason);
    }
}
