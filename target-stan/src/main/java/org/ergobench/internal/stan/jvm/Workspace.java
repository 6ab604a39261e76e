package org.ergobench.internal.stan.jvm;

/** The arrays that one thread needs to run a compiled function. */
final class Workspace {
    final double[] values;
    final double[] adjoints;
    final double[] partials;
    final double[] blockInputs;
    final double[] blockOutputs;
    final double[] blockInputAdjoints;
    final double[] blockOutputAdjoints;
    final double[] blockScratch;

    /** Takes the values that are constants, the number of partials, and the length of a block's longest array. */
    Workspace(double[] initialValues, int partialCount, int blockRoom) {
        values = initialValues.clone();
        adjoints = new double[values.length];
        partials = new double[partialCount];
        blockInputs = new double[blockRoom];
        blockOutputs = new double[blockRoom];
        blockInputAdjoints = new double[blockRoom];
        blockOutputAdjoints = new double[blockRoom];
        blockScratch = new double[blockRoom];
    }
}
