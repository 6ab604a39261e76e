package org.ergobench.internal.lyapunov;

import java.util.Arrays;
import org.ergobench.core.RandomStream;

/**
 * Follows how a frame of displacements grows, and makes it orthonormal again before its directions can collapse
 * (Benettin, Galgani, Giorgilli and Strelcyn, 1980). The growth of the i-th direction, over time, is the i-th exponent.
 */
public final class RepeatedQr {
    /** At this log of the frame's condition number, orthogonalising costs about four of sixteen digits. */
    private static final double MAX_DISTORTION = 9;

    private static final int MAX_STEPS_BETWEEN = 50;

    private final TangentMap system;
    private final double[][] frame;
    private final double[] growth;

    /** Starts from a random frame, since an axis could lie in a subspace that the system never leaves. */
    public RepeatedQr(TangentMap system, RandomStream random) {
        int dimension = system.dimension();
        this.system = system;
        this.frame = new double[dimension][dimension];
        this.growth = new double[dimension];
        for (double[] direction : frame) {
            Arrays.setAll(direction, i -> random.nextGaussian());
        }
        orthonormalize();
        Arrays.fill(growth, 0);
    }

    /** Takes more steps, and returns the log of the growth of each direction since the start. */
    public double[] advance(long steps) {
        double distortion = 0;
        int since = 0;
        for (long step = 1; step <= steps; step++) {
            distortion += system.step(frame);
            if (++since >= MAX_STEPS_BETWEEN || !(distortion < MAX_DISTORTION) || step == steps) {
                orthonormalize();
                distortion = 0;
                since = 0;
            }
        }
        return growth.clone();
    }

    /** Modified Gram-Schmidt, in place. Only the diagonal of R is wanted, and a library's QR would allocate. */
    private void orthonormalize() {
        for (int i = 0; i < frame.length; i++) {
            double[] direction = frame[i];
            double length = Math.sqrt(dot(direction, direction));
            growth[i] += Math.log(length);
            for (int k = 0; k < direction.length; k++) {
                direction[k] /= length;
            }
            for (int j = i + 1; j < frame.length; j++) {
                double[] later = frame[j];
                double overlap = dot(direction, later);
                for (int k = 0; k < later.length; k++) {
                    later[k] -= overlap * direction[k];
                }
            }
        }
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }
}
