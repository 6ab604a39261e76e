package org.ergobench.internal.sampler.hmc;

import org.ergobench.core.Density;
import org.ergobench.core.RandomStream;

/** The leapfrog integrator: reversible, volume-preserving, of second order, and one gradient for each step. */
final class Leapfrog {
    /** The rise in energy at which a trajectory has diverged; Stan uses the same. */
    static final double DIVERGENCE = 1000;

    private final Density density;
    private final Metric metric;

    Leapfrog(Density density, Metric metric) {
        this.density = density;
        this.metric = metric;
    }

    /** Gives a point a fresh momentum, and returns its energy. */
    double launch(PhasePoint point, RandomStream random) {
        metric.drawMomentum(random, point.momentum);
        metric.velocity(point.momentum, point.velocity);
        return point.energy();
    }

    /** Takes one step, backward in time if the size is negative. */
    void step(PhasePoint point, double stepSize) {
        kick(point, stepSize / 2);
        for (int i = 0; i < point.position.length; i++) {
            point.position[i] += stepSize * point.velocity[i];
        }
        point.logDensity = density.logDensityAndGradient(point.position, point.gradient);
        kick(point, stepSize / 2);
    }

    private void kick(PhasePoint point, double duration) {
        for (int i = 0; i < point.momentum.length; i++) {
            point.momentum[i] += duration * point.gradient[i];
        }
        metric.velocity(point.momentum, point.velocity);
    }
}
