package org.ergobench.internal.stan.linear;

import java.util.Arrays;
import org.ergobench.internal.stan.algebra.Block;

/** The log of a matrix's absolute determinant, and its sign. */
record LogDeterminant(int size) implements Block {
    @Override
    public int outputs() {
        return 2;
    }

    @Override
    public int scratch() {
        return 2 * size * size;
    }

    @Override
    public void forward(double[] inputs, double[] outputs, double[] scratch) {
        outputs[0] = 0;
        outputs[1] = Elimination.solve(inputs, size, 0);
        for (int k = 0; k < size; k++) {
            outputs[0] += Math.log(Math.abs(inputs[k + k * size]));
            outputs[1] *= Math.signum(inputs[k + k * size]);
        }
    }

    @Override
    public void reverse(
            double[] inputs, double[] outputs, double[] outputAdjoints, double[] inputAdjoints, double[] scratch) {
        int square = size * size;
        Elimination.transpose(inputs, scratch, size);
        Arrays.fill(scratch, square, 2 * square, 0);
        for (int k = 0; k < size; k++) {
            scratch[square + k + k * size] = outputAdjoints[0];
        }
        Elimination.solve(scratch, size, size);
        System.arraycopy(scratch, square, inputAdjoints, 0, square);
    }
}
