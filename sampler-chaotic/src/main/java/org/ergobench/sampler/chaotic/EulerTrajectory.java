package org.ergobench.sampler.chaotic;

/** The paper's step: record the visit, then move a fixed distance down the potential. */
final class EulerTrajectory implements Trajectory {
    private final Coverage coverage;
    private final double[] point;
    private final double[] heading;

    EulerTrajectory(Coverage coverage, double[] point) {
        this.coverage = coverage;
        this.point = point;
        this.heading = new double[point.length];
    }

    @Override
    public double[] advance(double stride) {
        coverage.visitAndGradient(point, heading);
        Cube.steer(heading);
        for (int axis = 0; axis < point.length; axis++) {
            point[axis] = Cube.reflect(point[axis] + stride * heading[axis]);
        }
        return point;
    }
}
