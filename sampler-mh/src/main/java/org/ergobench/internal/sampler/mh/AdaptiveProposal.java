package org.ergobench.internal.sampler.mh;

import org.ergobench.core.RandomStream;

/**
 * A Gaussian proposal that follows the chain's covariance (Haario, Saksman and Tamminen, 2001), with a global scale
 * steered toward the best rate of acceptance (Andrieu and Thoms, 2008). It keeps the Cholesky factor and updates that,
 * so a step costs d^2 and the covariance stays positive definite.
 */
final class AdaptiveProposal implements Proposal {
    /** Above this, no affordable warm-up can estimate the correlations, and only variances are learned. */
    private static final int MAX_DENSE_DIMENSION = 100;

    private static final double SCALE_DECAY = 0.6;

    /** Row k holds column k of the factor from its diagonal down, or the diagonal alone. */
    private final double[][] columns;

    private final double[] mean;
    private final double[] deviation;
    private final double goal;
    private final double priorSteps;
    private double scale;
    private double steps;

    AdaptiveProposal(double[] start) {
        int dimension = start.length;
        boolean dense = dimension <= MAX_DENSE_DIMENSION;
        columns = new double[dimension][];
        for (int k = 0; k < dimension; k++) {
            columns[k] = new double[dense ? dimension - k : 1];
            columns[k][0] = 1;
        }
        mean = start.clone();
        deviation = new double[dimension];
        // The best rate falls from 0.44 on a line to 0.234 in many dimensions, at a scale of 2.38 / sqrt(d).
        goal = 0.234 + 0.206 / dimension;
        scale = 2.38 / Math.sqrt(dimension);
        // A walk needs about d steps to move at all, and d such moves to span space; until then, trust the identity.
        priorSteps = 10 + (double) dimension * Math.min(dimension, MAX_DENSE_DIMENSION);
    }

    @Override
    public void propose(RandomStream random, double[] from, double[] to) {
        System.arraycopy(from, 0, to, 0, from.length);
        for (int k = 0; k < columns.length; k++) {
            double length = scale * random.nextGaussian();
            double[] column = columns[k];
            for (int i = 0; i < column.length; i++) {
                to[k + i] += length * column[i];
            }
        }
    }

    @Override
    public void adapt(double[] position, double acceptance) {
        steps++;
        scale *= Math.exp((acceptance - goal) * Math.pow(steps, -SCALE_DECAY));
        // Weights that grow as the square of time forget the way in from a distant start.
        double rate = 3 / (steps + priorSteps);
        for (int i = 0; i < mean.length; i++) {
            deviation[i] = Math.sqrt(rate) * (position[i] - mean[i]);
            mean[i] += rate * (position[i] - mean[i]);
        }
        addDeviation(Math.sqrt(1 - rate));
    }

    /** Makes the factor that of shrink^2 (covariance + deviation deviation'), by a Givens rotation for each column. */
    private void addDeviation(double shrink) {
        for (int k = 0; k < columns.length; k++) {
            double[] column = columns[k];
            double diagonal = Math.sqrt(column[0] * column[0] + deviation[k] * deviation[k]);
            double cos = column[0] / diagonal;
            double sin = deviation[k] / diagonal;
            column[0] = shrink * diagonal;
            for (int i = 1; i < column.length; i++) {
                double entry = column[i];
                column[i] = shrink * (cos * entry + sin * deviation[k + i]);
                deviation[k + i] = cos * deviation[k + i] - sin * entry;
            }
        }
    }
}
