package org.ergobench.core;

/** A target's log density together with its gradient, since the two usually share most of their work. */
@FunctionalInterface
public interface Gradient {

    /**
     * Overwrites {@code gradient} with the gradient of the log density, and returns what {@link Target#logDensity}
     * would. Where that value is not finite, the gradient may hold anything.
     */
    double logDensityAndGradient(double[] position, double[] gradient);
}
