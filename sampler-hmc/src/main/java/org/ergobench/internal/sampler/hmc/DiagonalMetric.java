package org.ergobench.internal.sampler.hmc;

import java.util.Arrays;
import org.ergobench.core.RandomStream;

/** A metric from the variances alone. It begins as the identity. */
final class DiagonalMetric implements Metric {
    private final double[] variances;
    private final double[] means;
    private final double[] squares;
    private int count;

    DiagonalMetric(int dimension) {
        variances = new double[dimension];
        means = new double[dimension];
        squares = new double[dimension];
        Arrays.fill(variances, 1);
    }

    @Override
    public void drawMomentum(RandomStream random, double[] momentum) {
        for (int i = 0; i < momentum.length; i++) {
            momentum[i] = random.nextGaussian() / Math.sqrt(variances[i]);
        }
    }

    @Override
    public void velocity(double[] momentum, double[] velocity) {
        for (int i = 0; i < momentum.length; i++) {
            velocity[i] = variances[i] * momentum[i];
        }
    }

    /** Welford's update. */
    @Override
    public void observe(double[] position) {
        count++;
        for (int i = 0; i < position.length; i++) {
            double deviation = position[i] - means[i];
            means[i] += deviation / count;
            squares[i] += deviation * (position[i] - means[i]);
        }
    }

    /** Stan also shrinks toward a variance of 0.001, which would spoil a target of much smaller scale. */
    @Override
    public void update() {
        for (int i = 0; i < variances.length; i++) {
            double variance = squares[i] / (count - 1);
            variances[i] = variance > 0 && Double.isFinite(variance) ? variance : variances[i];
        }
        Arrays.fill(means, 0);
        Arrays.fill(squares, 0);
        count = 0;
    }
}
