package org.ergobench.sampler.hmc;

import org.ergobench.core.Density;

/** The leapfrog integrator: reversible, volume-preserving, of second order, and one gradient for each step. */
final class Leapfrog {
    private final Density density;

    Leapfrog(Density density) {
        this.density = density;
    }

    void step(PhasePoint point, double stepSize) {
        double half = 0.5 * stepSize;
        for (int i = 0; i < point.position.length; i++) {
            point.momentum[i] += half * point.gradient[i];
            point.position[i] += stepSize * point.momentum[i];
        }
        point.logDensity = density.logDensityAndGradient(point.position, point.gradient);
        for (int i = 0; i < point.position.length; i++) {
            point.momentum[i] += half * point.gradient[i];
        }
    }
}
