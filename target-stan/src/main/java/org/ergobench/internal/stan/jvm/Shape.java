package org.ergobench.internal.stan.jvm;

import java.util.Arrays;
import org.ergobench.internal.stan.algebra.Op;
import org.ergobench.internal.stan.algebra.Real;
import org.jspecify.annotations.Nullable;

/**
 * What clusters have in common if one loop can compute them all.
 *
 * @param code for each node in order, its operation's code and then a reference to each operand
 * @param isTerm whether the result is added to the log density, so that its adjoint is known to be 1
 */
record Shape(int[] code, int inputs, int constants, boolean isTerm) {
    private static final Op[] OPS = Op.values();
    private static final int KINDS = 3;

    static int nodeReference(int index) {
        return KINDS * index;
    }

    static int inputReference(int index) {
        return KINDS * index + 1;
    }

    static int constantReference(int index) {
        return KINDS * index + 2;
    }

    /** Does the cluster's operations on these operands, and returns its result. */
    Real apply(Real[] inputValues, Real[] constantValues) {
        Real[] nodes = new Real[code.length];
        Real[][] referred = {nodes, inputValues, constantValues};
        int count = 0;
        int at = 0;
        while (at < code.length) {
            Op op = OPS[code[at++]];
            Real[] operands = {Real.ZERO, Real.ZERO, Real.ZERO};
            for (int i = 0; i < op.arity(); i++, at++) {
                operands[i] = referred[code[at] % KINDS][code[at] / KINDS];
            }
            nodes[count++] = op.of(operands[0], operands[1], operands[2]);
        }
        return nodes[count - 1];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Shape shape && isTerm == shape.isTerm && Arrays.equals(code, shape.code);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(code);
    }
}
