package org.ergobench.internal.work;

/**
 * Unwinds work whose thread was interrupted. {@link Failures#attempt} lets it pass, and as an error it passes handlers
 * of exceptions too: an interrupted trial has not failed, and a resumed run must run it again.
 */
public final class Cancelled extends Error {
    private static final long serialVersionUID = 1L;

    Cancelled(InterruptedException cause) {
        super("the run was interrupted", cause);
    }
}
