package org.ergobench.internal.stan.jvm;

import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;
import org.ergobench.internal.stan.algebra.Op;
import org.ergobench.internal.stan.algebra.Real;
import org.ergobench.internal.stan.algebra.Trace;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes the arithmetic of a loop's body. Each node is computed once, into a local variable of its own. */
final class NodeWriter {
    private static final Map<Op, Integer> INSTRUCTIONS = Map.of(
            Op.ADD, Opcodes.DADD,
            Op.SUBTRACT, Opcodes.DSUB,
            Op.MULTIPLY, Opcodes.DMUL,
            Op.DIVIDE, Opcodes.DDIV,
            Op.NEGATE, Opcodes.DNEG);
    private static final Handle CLASS_DATA_AT = new Handle(
            Opcodes.H_INVOKESTATIC,
            "java/lang/invoke/MethodHandles",
            "classDataAt",
            "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/Class;I)Ljava/lang/Object;",
            false);

    private final MethodVisitor method;
    private final int[] locals;
    private int nextLocal;

    NodeWriter(MethodVisitor method, Trace body, int firstLocal) {
        this.method = method;
        this.locals = new int[body.size()];
        this.nextLocal = firstLocal;
    }

    /** Pops a double into a new local variable, and returns its number. */
    int storeNew() {
        method.visitVarInsn(Opcodes.DSTORE, nextLocal);
        nextLocal += 2;
        return nextLocal - 2;
    }

    /** Pops the value of a node. */
    void define(Real node) {
        locals[node.id()] = storeNew();
    }

    /** Computes as much of a value as the inputs defined so far allow, and returns whether that is all of it. */
    boolean compute(Real value, BitSet blocked) {
        if (value.isConstant() || locals[value.id()] != 0) {
            return true;
        }
        if (value.op() == Op.INPUT || blocked.get(value.id())) {
            return false;
        }
        boolean ready = true;
        for (int i = 0; i < value.op().arity(); i++) {
            ready &= compute(value.operand(i), blocked);
        }
        if (ready) {
            operate(value);
            define(value);
        } else {
            blocked.set(value.id());
        }
        return ready;
    }

    /** Pushes a value that has been computed. */
    void push(Real value) {
        if (value.isConstant()) {
            method.visitLdcInsn(value.value());
        } else {
            method.visitVarInsn(Opcodes.DLOAD, locals[value.id()]);
        }
    }

    private void operate(Real node) {
        Op op = node.op();
        Integer instruction = INSTRUCTIONS.get(op);
        if (instruction != null) {
            IntStream.range(0, op.arity()).forEach(i -> push(node.operand(i)));
            method.visitInsn(instruction);
        } else if (op == Op.SQUARE) {
            push(node.operand(0));
            method.visitInsn(Opcodes.DUP2);
            method.visitInsn(Opcodes.DMUL);
        } else {
            // The formula is a constant of the class, so the JIT inlines it.
            Type formula = Type.getType(Op.Formula.class);
            method.visitLdcInsn(new ConstantDynamic("_", formula.getDescriptor(), CLASS_DATA_AT, op.code()));
            IntStream.range(0, 3).forEach(i -> push(node.operand(i)));
            method.visitMethodInsn(Opcodes.INVOKEINTERFACE, formula.getInternalName(), "at", "(DDD)D", true);
        }
    }
}
