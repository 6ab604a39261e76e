package org.ergobench.internal.stan.linear;

import org.ergobench.internal.stan.algebra.Block;

/** Solves A X = B. The inputs are the cells of A and then of B. */
record Solve(int size, int columns) implements Block {
    @Override
    public int outputs() {
        return size * columns;
    }

    @Override
    public int scratch() {
        return size * (size + columns);
    }

    @Override
    public void forward(double[] inputs, double[] outputs, double[] scratch) {
        Elimination.solve(inputs, size, columns);
        System.arraycopy(inputs, size * size, outputs, 0, outputs());
    }

    @Override
    public void reverse(
            double[] inputs, double[] outputs, double[] outputAdjoints, double[] inputAdjoints, double[] scratch) {
        int square = size * size;
        Elimination.transpose(inputs, scratch, size);
        System.arraycopy(outputAdjoints, 0, scratch, square, outputs());
        Elimination.solve(scratch, size, columns);
        System.arraycopy(scratch, square, inputAdjoints, square, outputs());
        for (int column = 0; column < outputs(); column += size) {
            for (int k = 0; k < size; k++) {
                for (int i = 0; i < size; i++) {
                    inputAdjoints[i + k * size] -= scratch[square + i + column] * outputs[k + column];
                }
            }
        }
    }
}
