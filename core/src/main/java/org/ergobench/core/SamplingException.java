package org.ergobench.core;

/** Says why a trial cannot go on. A run records the trial as failed and goes on with the others. */
public final class SamplingException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with its reason for the user. */
    public SamplingException(String reason) {
        super(reason);
    }
}
