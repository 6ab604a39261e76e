package org.ergobench.internal.stan.linear;

import org.ergobench.internal.stan.algebra.Block;

/** Solves L X = B by substitution. The inputs are the cells of L, whose upper triangle is ignored, and then of B. */
record LowerSolve(int size, int columns) implements Block {
    @Override
    public int outputs() {
        return size * columns;
    }

    @Override
    public void forward(double[] inputs, double[] outputs, double[] scratch) {
        System.arraycopy(inputs, size * size, outputs, 0, outputs());
        for (int column = 0; column < outputs(); column += size) {
            for (int k = 0; k < size; k++) {
                double x = outputs[k + column] / inputs[k + k * size];
                outputs[k + column] = x;
                for (int i = k + 1; i < size; i++) {
                    outputs[i + column] -= inputs[i + k * size] * x;
                }
            }
        }
    }

    @Override
    public void reverse(
            double[] inputs, double[] outputs, double[] outputAdjoints, double[] inputAdjoints, double[] scratch) {
        for (int column = 0; column < outputs(); column += size) {
            int right = size * size + column;
            for (int k = size - 1; k >= 0; k--) {
                double sum = outputAdjoints[k + column];
                for (int i = k + 1; i < size; i++) {
                    sum -= inputs[i + k * size] * inputAdjoints[right + i];
                }
                inputAdjoints[right + k] = sum / inputs[k + k * size];
                for (int i = k; i < size; i++) {
                    inputAdjoints[i + k * size] -= inputAdjoints[right + i] * outputs[k + column];
                }
            }
        }
    }
}
