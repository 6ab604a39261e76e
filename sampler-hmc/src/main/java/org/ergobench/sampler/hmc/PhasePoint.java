package org.ergobench.sampler.hmc;

import org.ergobench.core.Density;

/** A position and a momentum, with the log density and its gradient at the position. */
final class PhasePoint {
    final double[] position;
    final double[] momentum;
    final double[] gradient;
    double logDensity;

    PhasePoint(int dimension) {
        position = new double[dimension];
        momentum = new double[dimension];
        gradient = new double[dimension];
    }

    static PhasePoint at(double[] position, Density density) {
        PhasePoint point = new PhasePoint(position.length);
        System.arraycopy(position, 0, point.position, 0, position.length);
        point.logDensity = density.logDensityAndGradient(point.position, point.gradient);
        return point;
    }

    void copyFrom(PhasePoint other) {
        System.arraycopy(other.position, 0, position, 0, position.length);
        System.arraycopy(other.momentum, 0, momentum, 0, momentum.length);
        System.arraycopy(other.gradient, 0, gradient, 0, gradient.length);
        logDensity = other.logDensity;
    }

    /** Returns the Hamiltonian under a unit metric. */
    double energy() {
        double kinetic = 0;
        for (double p : momentum) {
            kinetic += p * p;
        }
        return 0.5 * kinetic - logDensity;
    }
}
