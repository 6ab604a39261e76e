package org.ergobench.core;

/** Says why a sampler cannot run on a target. A run lists the pair as skipped and goes on. */
public final class UnsuitableTargetException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with its reason for the user. */
    public UnsuitableTargetException(String reason) {
        super(reason);
    }
}
