package org.ergobench.internal.sampler.hmc;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.ergobench.core.RandomStream;

/** A metric from the whole covariance. It begins as the identity. */
final class DenseMetric implements Metric {
    /** Correlations shrink by this over the number of draws, which keeps the matrix positive definite. */
    private static final double SHRINKAGE = 1e-3;

    private final double[] means;
    private final double[] deviation;
    private final double[][] products;
    private double[][] covariance;
    /** The transpose of the covariance's Cholesky factor. */
    private double[][] upperFactor;

    private int count;

    DenseMetric(int dimension) {
        means = new double[dimension];
        deviation = new double[dimension];
        products = new double[dimension][dimension];
        covariance = MatrixUtils.createRealIdentityMatrix(dimension).getData();
        upperFactor = covariance;
    }

    /** Solves L' p = z, which gives p the covariance (L L')^-1. */
    @Override
    public void drawMomentum(RandomStream random, double[] momentum) {
        for (int i = momentum.length - 1; i >= 0; i--) {
            double rest = random.nextGaussian();
            for (int j = i + 1; j < momentum.length; j++) {
                rest -= upperFactor[i][j] * momentum[j];
            }
            momentum[i] = rest / upperFactor[i][i];
        }
    }

    @Override
    public void velocity(double[] momentum, double[] velocity) {
        Arrays.fill(velocity, 0);
        for (int j = 0; j < momentum.length; j++) {
            double[] column = covariance[j];
            double weight = momentum[j];
            for (int i = 0; i < velocity.length; i++) {
                velocity[i] += weight * column[i];
            }
        }
    }

    @Override
    public void observe(double[] position) {
        count++;
        for (int i = 0; i < position.length; i++) {
            deviation[i] = position[i] - means[i];
            means[i] += deviation[i] / count;
            for (int j = 0; j <= i; j++) {
                products[i][j] += (count - 1.0) / count * deviation[i] * deviation[j];
            }
        }
    }

    @Override
    public void update() {
        int dimension = means.length;
        // With too few draws to span space, the correlations would shut the chain into the part that it has seen.
        double trust = count > 2 * dimension ? 1 - SHRINKAGE / count : 0;
        double[][] estimate = new double[dimension][dimension];
        for (int i = 0; i < dimension; i++) {
            for (int j = 0; j <= i; j++) {
                estimate[i][j] = (i == j ? 1 : trust) * products[i][j] / (count - 1);
                estimate[j][i] = estimate[i][j];
            }
            Arrays.fill(products[i], 0);
        }
        Arrays.fill(means, 0);
        count = 0;
        if (IntStream.range(0, dimension).allMatch(i -> estimate[i][i] > 0 && Double.isFinite(estimate[i][i]))) {
            upperFactor = new CholeskyDecomposition(MatrixUtils.createRealMatrix(estimate), 0, 0)
                    .getLT()
                    .getData();
            covariance = estimate;
        }
    }
}
