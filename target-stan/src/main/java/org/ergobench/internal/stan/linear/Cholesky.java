package org.ergobench.internal.stan.linear;

import org.ergobench.internal.stan.algebra.Block;

/** The Cholesky factor, column by column. Its derivative is the same loop run backwards (Smith, 1995). */
record Cholesky(int size) implements Block {
    @Override
    public int outputs() {
        return size * size;
    }

    @Override
    public void forward(double[] inputs, double[] outputs, double[] scratch) {
        System.arraycopy(inputs, 0, outputs, 0, outputs());
        for (int j = 0; j < size; j++) {
            int column = j * size;
            for (int k = 0; k < j; k++) {
                double factor = outputs[j + k * size];
                for (int i = j; i < size; i++) {
                    outputs[i + column] -= outputs[i + k * size] * factor;
                }
            }
            double pivot = outputs[j + column] > 0 ? Math.sqrt(outputs[j + column]) : Double.NaN;
            outputs[j + column] = pivot;
            for (int i = j + 1; i < size; i++) {
                outputs[i + column] /= pivot;
            }
        }
    }

    @Override
    public void reverse(double[] inputs, double[] factor, double[] adjoints, double[] inputAdjoints, double[] scratch) {
        for (int j = size - 1; j >= 0; j--) {
            int column = j * size;
            double pivot = factor[j + column];
            double pivotAdjoint = adjoints[j + column];
            for (int i = j + 1; i < size; i++) {
                inputAdjoints[i + column] = adjoints[i + column] / pivot;
                pivotAdjoint -= inputAdjoints[i + column] * factor[i + column];
            }
            inputAdjoints[j + column] = 0.5 * pivotAdjoint / pivot;
            for (int k = 0; k < j; k++) {
                double multiplier = factor[j + k * size];
                double sum = 0;
                for (int i = j; i < size; i++) {
                    sum += inputAdjoints[i + column] * factor[i + k * size];
                    adjoints[i + k * size] -= inputAdjoints[i + column] * multiplier;
                }
                adjoints[j + k * size] -= sum;
            }
        }
    }
}
