package org.ergobench.internal.work;

/**
 * Unwinds work whose thread was interrupted. It is an error and not an exception, so that no handler of a plug-in's
 * failures records it as one: an interrupted trial has not failed, and a resumed run must run it again.
 */
public final class Cancelled extends Error {
    private static final long serialVersionUID = 1L;

    Cancelled(InterruptedException cause) {
        super("the run was interrupted", cause);
    }
}
