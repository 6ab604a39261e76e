package org.ergobench.internal.sampler.chaotic;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.ergobench.core.Box;

/** An affine map from the unit cube onto a box, which is sheared when the target was whitened. Immutable. */
final class Frame {
    private final double[] origin;
    /** Lower triangular: position = origin + edges point. */
    private final double[][] edges;

    Frame(double[] origin, double[][] edges) {
        this.origin = origin;
        this.edges = edges;
    }

    static Frame of(Box box) {
        double[] origin = new double[box.dimension()];
        double[][] edges = new double[box.dimension()][box.dimension()];
        for (int axis = 0; axis < origin.length; axis++) {
            origin[axis] = box.lower(axis);
            edges[axis][axis] = box.side(axis);
        }
        return new Frame(origin, edges);
    }

    int dimension() {
        return origin.length;
    }

    void toPosition(double[] point, double[] position) {
        for (int i = 0; i < origin.length; i++) {
            double[] row = edges[i];
            double sum = origin[i];
            for (int j = 0; j <= i; j++) {
                sum += row[j] * point[j];
            }
            position[i] = sum;
        }
    }

    void toPoint(double[] position, double[] point) {
        for (int i = 0; i < origin.length; i++) {
            double[] row = edges[i];
            double rest = position[i] - origin[i];
            for (int j = 0; j < i; j++) {
                rest -= row[j] * point[j];
            }
            point[i] = rest / row[i];
        }
    }

    /** Returns the frame whose cube spans {@code from} to {@code to} of this one's along an axis. */
    Frame restrict(int axis, double from, double to) {
        double[] newOrigin = origin.clone();
        double[][] newEdges = new double[origin.length][];
        for (int i = 0; i < origin.length; i++) {
            newEdges[i] = edges[i].clone();
            newOrigin[i] += from * edges[i][axis];
            newEdges[i][axis] *= to - from;
        }
        return new Frame(newOrigin, newEdges);
    }

    double logVolume() {
        return IntStream.range(0, origin.length)
                .mapToDouble(i -> Math.log(edges[i][i]))
                .sum();
    }

    /** Returns the ranges of the coordinates, which for a sheared box are those of the upright one around it. */
    String describe() {
        StringJoiner ranges = new StringJoiner(" x ");
        boolean sheared = false;
        for (int i = 0; i < origin.length; i++) {
            double lower =
                    origin[i] + Arrays.stream(edges[i]).filter(edge -> edge < 0).sum();
            double upper =
                    origin[i] + Arrays.stream(edges[i]).filter(edge -> edge > 0).sum();
            int decimals = 2 - (int) Math.floor(Math.log10(upper - lower));
            ranges.add("[" + round(lower, decimals) + ", " + round(upper, decimals) + "]");
            sheared |= Arrays.stream(edges[i], 0, i).anyMatch(edge -> edge != 0);
        }
        return sheared ? "whitened, within " + ranges : ranges.toString();
    }

    private static String round(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
