package org.ergobench.internal.stan.algebra;

/** One use of a block in a graph. Its outputs are consecutive nodes. */
public record BlockCall(Block block, Real[] inputs, int firstOutput) {
    static double[] evaluate(Block block, Real[] inputs) {
        double[] outputs = new double[block.outputs()];
        block.forward(Values.numbers(inputs), outputs, new double[block.scratch()]);
        return outputs;
    }
}
