package org.ergobench.core;

/** Independent draws from exactly the target's distribution. */
@FunctionalInterface
public interface ExactDraws {

    /** Overwrites {@code position} with one draw, taking all randomness from {@code random}. */
    void draw(RandomStream random, double[] position);
}
