package org.ergobench.internal.truth;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.ergobench.core.Box;
import org.ergobench.core.Target;
import org.ergobench.internal.stats.Intervals;
import org.ergobench.internal.trial.DrawSink;

/**
 * Where a target's mass lies: the image of the cube [-1, 1]^d under an affine map.
 *
 * @param axes a lower triangular matrix
 * @param bestPosition the position of the highest density that was seen in the search for the region
 */
record Region(double[] centre, double[][] axes, double[] bestPosition) {
    private static final int WARMUP = 1000;
    private static final int DRAWS = 400;

    /** A chain this far below the best, in log density, is lost and not in another mode. */
    private static final double LOST = 30;

    /** Returns the declared box, if any, and then the region that short runs of two unlike samplers cover. */
    static List<Region> candidates(Chains chains) {
        Target target = chains.target();
        List<double[]> points =
                new ArrayList<>(pilot(chains, target.gradient().isPresent() ? "nuts" : "slice-axis", 8));
        points.addAll(pilot(chains, "tempering", 2));
        double[] heights = points.stream().mapToDouble(target::logDensity).toArray();
        int best = IntStream.range(0, heights.length)
                .reduce((a, b) -> heights[b] > heights[a] ? b : a)
                .orElseThrow();
        double[][] cloud = IntStream.range(0, heights.length)
                .filter(i -> heights[i] > heights[best] - LOST)
                .mapToObj(points::get)
                .toArray(double[][]::new);
        List<Region> regions = new ArrayList<>();
        target.box().ifPresent(box -> regions.add(of(box, points.get(best))));
        around(cloud, points.get(best)).ifPresent(regions::add);
        return regions;
    }

    /** Fills in the position at a point of the cube, or beyond it. */
    void place(double[] point, double[] position) {
        for (int i = 0; i < position.length; i++) {
            position[i] = centre[i];
            for (int j = 0; j <= i; j++) {
                position[i] += axes[i][j] * point[j];
            }
        }
    }

    private static List<double[]> pilot(Chains chains, String sampler, int count) {
        List<List<double[]>> kept =
                Stream.<List<double[]>>generate(ArrayList::new).limit(count).toList();
        List<DrawSink> sinks = kept.stream()
                .<DrawSink>map(list -> (draw, position) -> list.add(position.clone()))
                .toList();
        chains.run(sampler, WARMUP, new int[] {DRAWS}, sinks, steps -> {});
        return kept.stream().flatMap(List::stream).toList();
    }

    private static Region of(Box box, double[] best) {
        double[] halves = IntStream.range(0, best.length)
                .mapToDouble(axis -> box.side(axis) / 2)
                .toArray();
        double[] centre = IntStream.range(0, best.length)
                .mapToDouble(axis -> box.lower(axis) + halves[axis])
                .toArray();
        return new Region(centre, MatrixUtils.createRealDiagonalMatrix(halves).getData(), best);
    }

    /** Whitens the cloud, and takes the box around all of it but its outermost hundredth. */
    private static Optional<Region> around(double[][] cloud, double[] best) {
        try {
            RealMatrix factor = new CholeskyDecomposition(new Covariance(cloud).getCovarianceMatrix(), 1e-9, 0).getL();
            double[][] whitened = new double[best.length][cloud.length];
            for (int i = 0; i < cloud.length; i++) {
                RealVector point = MatrixUtils.createRealVector(cloud[i]);
                MatrixUtils.solveLowerTriangularSystem(factor, point);
                for (int axis = 0; axis < best.length; axis++) {
                    whitened[axis][i] = point.getEntry(axis);
                }
            }
            double[] middles = new double[best.length];
            double[] halves = new double[best.length];
            for (int axis = 0; axis < best.length; axis++) {
                double[] sorted = Intervals.sorted(whitened[axis]);
                middles[axis] = (Intervals.quantile(sorted, 0.005) + Intervals.quantile(sorted, 0.995)) / 2;
                halves[axis] = 1.6 * (Intervals.quantile(sorted, 0.995) - middles[axis]);
            }
            return Optional.of(new Region(
                    factor.operate(middles),
                    factor.multiply(MatrixUtils.createRealDiagonalMatrix(halves))
                            .getData(),
                    best));
        } catch (MathIllegalArgumentException | MathArithmeticException flat) {
            return Optional.empty();
        }
    }
}
