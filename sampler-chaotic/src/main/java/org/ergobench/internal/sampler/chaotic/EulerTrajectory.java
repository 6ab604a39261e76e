package org.ergobench.internal.sampler.chaotic;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The paper's step: record the visit, then move a fixed distance down the potential. */
final class EulerTrajectory implements Trajectory {
    private final Coverage coverage;
    private final double[] point;
    private final double[] heading;

    private final double[] inverseSides;

    EulerTrajectory(Coverage coverage, double[] point) {
        this(coverage, point, DoubleStream.generate(() -> 1).limit(point.length).toArray());
    }

    /** Takes the sides of a box, in which the steps are then all of one length. */
    EulerTrajectory(Coverage coverage, double[] point, double[] sides) {
        this.inverseSides = Arrays.stream(sides).map(side -> 1 / side).toArray();
        this.coverage = coverage;
        this.point = point;
        this.heading = new double[point.length];
    }

    @Override
    public double[] advance(double stride) {
        coverage.visitAndGradient(point, heading);
        for (int axis = 0; axis < point.length; axis++) {
            heading[axis] *= inverseSides[axis];
        }
        Cube.steer(heading);
        for (int axis = 0; axis < point.length; axis++) {
            point[axis] = Cube.reflect(point[axis] + stride * inverseSides[axis] * heading[axis]);
        }
        return point;
    }
}
