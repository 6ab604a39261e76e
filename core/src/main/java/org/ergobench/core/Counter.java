package org.ergobench.core;

/** Counts one kind of event in one trial. A chain gets it from its {@link Trial} when it starts. */
public final class Counter {
    private final String event;
    private final String warning;
    private final boolean expectedInWarmup;
    private long count;

    Counter(String event, String warning, boolean expectedInWarmup) {
        this.expectedInWarmup = expectedInWarmup;
        this.event = event;
        this.warning = warning;
    }

    /** Counts one occurrence. */
    public void increment() {
        count++;
    }

    void add(long occurrences) {
        count += occurrences;
    }

    /** Returns the event's name, a plural such as "divergences". */
    public String event() {
        return event;
    }

    /** Returns what to tell the user if the event occurred; empty for an ordinary event. */
    public String warning() {
        return warning;
    }

    /** Returns whether occurrences in warm-up are part of adapting, and so no cause for the warning. */
    public boolean isExpectedInWarmup() {
        return expectedInWarmup;
    }

    /** Returns the number of occurrences so far. */
    public long count() {
        return count;
    }
}
