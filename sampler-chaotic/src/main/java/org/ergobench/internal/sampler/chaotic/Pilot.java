package org.ergobench.internal.sampler.chaotic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.ergobench.core.Density;
import org.ergobench.core.RandomStream;
import org.ergobench.core.UnsuitableTargetException;

/** Where walkers from near and far found the target's mass, in a frame that is centred on it and scaled to it. */
final class Pilot {
    private static final int WALKERS = 16;
    /** Each walker starts this much farther out than the last: from 2 to about 2,000. */
    private static final double RADIUS_GROWTH = 1.585;
    /** A walker whose region holds less than a millionth of the mass of the best is stuck, and is ignored. */
    private static final double NEGLIGIBLE_LOG_MASS = 14;
    /** The determinant of the correlation matrix under which whitening pays; in the plane, a correlation of 0.87. */
    private static final double WHITENING_DETERMINANT = 0.25;

    private final Frame frame;
    private final double[][] sortedCoordinates;

    private Pilot(double[][] positions) {
        frame = fitFrame(positions);
        sortedCoordinates = new double[frame.dimension()][positions.length];
        double[] point = new double[frame.dimension()];
        for (int i = 0; i < positions.length; i++) {
            frame.toPoint(positions[i], point);
            for (int axis = 0; axis < point.length; axis++) {
                sortedCoordinates[axis][i] = point[axis];
            }
        }
        Arrays.stream(sortedCoordinates).forEach(Arrays::sort);
    }

    static Pilot explore(Density density, RandomStream random) {
        List<Walker> walkers = new ArrayList<>();
        for (int i = 0; i < WALKERS; i++) {
            Walker.settle(density, random, 2 * Math.pow(RADIUS_GROWTH, i)).ifPresent(walkers::add);
        }
        double best = walkers.stream()
                .mapToDouble(Walker::logMass)
                .max()
                .orElseThrow(() -> new UnsuitableTargetException(
                        "the search for a box found no point of finite density; declare a box"));
        return new Pilot(walkers.stream()
                .filter(walker -> walker.logMass() > best - NEGLIGIBLE_LOG_MASS)
                .flatMap(walker -> Arrays.stream(walker.roam()))
                .toArray(double[][]::new));
    }

    private static Frame fitFrame(double[][] positions) {
        int dimension = positions[0].length;
        RealMatrix covariance = new Covariance(positions).getCovarianceMatrix();
        double[][] whitening = Walker.cholesky(covariance)
                .orElseThrow(() -> new UnsuitableTargetException(
                        "the search for a box found the mass confined to a point or a surface, with no volume"))
                .getData();
        double[] mean = new double[dimension];
        double[][] scaling = new double[dimension][dimension];
        double determinant = 1;
        for (int axis = 0; axis < dimension; axis++) {
            for (double[] position : positions) {
                mean[axis] += position[axis] / positions.length;
            }
            scaling[axis][axis] = Math.sqrt(covariance.getEntry(axis, axis));
            determinant *= Math.pow(whitening[axis][axis] / scaling[axis][axis], 2);
        }
        return new Frame(mean, determinant < WHITENING_DETERMINANT ? whitening : scaling);
    }

    Frame frame() {
        return frame;
    }

    double lowest(int axis) {
        return sortedCoordinates[axis][0];
    }

    double highest(int axis) {
        return sortedCoordinates[axis][sortedCoordinates[axis].length - 1];
    }

    double interquartileRange(int axis) {
        double[] sorted = sortedCoordinates[axis];
        return sorted[3 * sorted.length / 4] - sorted[sorted.length / 4];
    }
}
