package org.ergobench.core;

/** A mistake in what the user gave. The message names the cause and the mend, and is shown without a stack trace. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with its message for the user. */
    public InputException(String message) {
        super(message);
    }
}
