package org.ergobench.internal.painter;

import org.ergobench.core.InputException;

/**
 * How a picture is painted.
 *
 * @param steps for each colour
 * @param softness the standard deviation of the brush across its stroke, in pixels
 * @param speed in sides of a square of the picture's area, for each unit of time
 */
public record Style(
        Colours colours,
        int steps,
        int modes,
        double dt,
        double speed,
        double softness,
        int width,
        int height,
        long seed,
        boolean keepsPaths) {
    public static final int MAX_SIDE = 4096;

    private static final int MAX_STEPS = 1_000_000_000;
    private static final int MAX_KEPT_STEPS = 5_000_000;
    private static final int MAX_SOFTNESS = 20;
    private static final int MAX_MODES = 512;

    public Style {
        require(steps >= 1 && steps <= MAX_STEPS, "--steps must be from 1 to " + MAX_STEPS + ", not " + steps);
        require(!keepsPaths || steps <= MAX_KEPT_STEPS, "with --paths, --steps must be at most " + MAX_KEPT_STEPS);
        require(modes >= 2 && modes <= MAX_MODES, "--modes must be from 2 to " + MAX_MODES + ", not " + modes);
        require(
                dt > 0 && speed > 0 && dt * speed <= 0.25,
                "--dt and --speed must be above 0, and their product at most 0.25");
        require(softness >= 0 && softness <= MAX_SOFTNESS, "--brush must be from 0 to " + MAX_SOFTNESS);
        require(
                Math.min(width, height) >= 1 && Math.max(width, height) <= MAX_SIDE,
                "--size must be from 1 to " + MAX_SIDE);
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new InputException(otherwise);
        }
    }
}
