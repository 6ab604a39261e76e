package org.ergobench.internal.lyapunov;

/** A dynamical system that carries small displacements along with it. */
public interface TangentMap {
    /** Returns the length of the state. */
    int dimension();

    /**
     * Takes one step, and multiplies each displacement by that step's Jacobian.
     *
     * @return about how far the step can stretch or shrink one direction against another, as a log
     */
    double step(double[][] displacements);
}
