package org.ergobench.sampler.chaotic;

/** The rules for one step of the flow. */
enum Integrator {
    EULER,
    RK4;

    /** Starts a trajectory whose steps are {@code stride} sides of the box long: dt times speed. */
    Trajectory launch(Spectrum spectrum, double[] start, double stride) {
        double[] point = Cube.offSymmetry(start);
        return this == EULER
                ? new EulerTrajectory(spectrum.newCoverage(), point, stride)
                : new RungeKuttaTrajectory(spectrum.newCoverage(), spectrum.newCoverage(), point, stride);
    }

    /** Returns how many copies of the state a trajectory holds. */
    int coverages() {
        return this == EULER ? 1 : 2;
    }
}
