package org.ergobench.internal.sampler.hmc;

import org.ergobench.core.Density;

/** A position and a momentum, with what follows from them: the log density, its gradient, and the velocity. */
final class PhasePoint {
    final double[] position;
    final double[] momentum;
    final double[] velocity;
    final double[] gradient;
    double logDensity;

    PhasePoint(int dimension) {
        position = new double[dimension];
        momentum = new double[dimension];
        velocity = new double[dimension];
        gradient = new double[dimension];
    }

    static PhasePoint at(double[] position, Density density) {
        PhasePoint point = new PhasePoint(position.length);
        System.arraycopy(position, 0, point.position, 0, position.length);
        point.logDensity = density.logDensityAndGradient(point.position, point.gradient);
        return point;
    }

    /** Copies all but the motion, which a new trajectory draws afresh. */
    void copyPlaceFrom(PhasePoint other) {
        System.arraycopy(other.position, 0, position, 0, position.length);
        System.arraycopy(other.gradient, 0, gradient, 0, gradient.length);
        logDensity = other.logDensity;
    }

    void copyMotionFrom(PhasePoint other) {
        System.arraycopy(other.momentum, 0, momentum, 0, momentum.length);
        System.arraycopy(other.velocity, 0, velocity, 0, velocity.length);
    }

    /** Returns the Hamiltonian. */
    double energy() {
        double kinetic = 0;
        for (int i = 0; i < momentum.length; i++) {
            kinetic += momentum[i] * velocity[i];
        }
        return 0.5 * kinetic - logDensity;
    }
}
