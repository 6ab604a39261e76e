package org.ergobench.internal.sampler.hmc;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Stan's schedule of a warm-up: 75 steps to reach the mass, windows of 25, 50, 100 and so on that each give a metric,
 * and 50 steps to fit the step size to the last of them. A warm-up under 150 has one window, or none.
 *
 * @param start the number of steps before the first window
 * @param ends the rising numbers of steps after which a window ends
 */
record Windows(int start, int[] ends) {
    private static final int OPENING = 75;
    private static final int FIRST_WINDOW = 25;
    private static final int CLOSING = 50;
    /** Stan leaves as few as 2 steps here, from which no step size can be averaged. */
    private static final int LEAST_CLOSING = 20;

    private static final int LEAST_WINDOW = 15;

    static Windows of(int warmup) {
        if (warmup < OPENING + FIRST_WINDOW + CLOSING) {
            int start = (int) (0.15 * warmup);
            int end = warmup - LEAST_CLOSING;
            return new Windows(start, end - start < LEAST_WINDOW ? new int[0] : new int[] {end});
        }
        IntStream.Builder ends = IntStream.builder();
        int last = warmup - CLOSING;
        long end = OPENING + FIRST_WINDOW;
        // A window that would leave too little for the next one takes in the rest.
        for (long length = FIRST_WINDOW; end + 2 * length <= last; end += length) {
            ends.add((int) end);
            length *= 2;
        }
        return new Windows(OPENING, ends.add(last).build().toArray());
    }

    /** Returns whether the step with this index, counted from 0, lies in a window. */
    boolean observes(int step) {
        return ends.length > 0 && step >= start && step < ends[ends.length - 1];
    }

    boolean endsAfter(int steps) {
        return Arrays.binarySearch(ends, steps) >= 0;
    }
}
