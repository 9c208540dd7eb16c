package dev.fife.vm.jvm;

import dev.fife.vm.checked.Operator;
import dev.fife.vm.code.Arithmetic;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The bytecode of each operator, whose operands are on the stack. */
final class ScalarCode {
    private static final String ARITHMETIC = Type.getInternalName(Arithmetic.class);

    private ScalarCode() {}

    /** The method of {@link Arithmetic} for an operator that can raise a fault; otherwise null. */
    static @Nullable String checked(Operator operator) {
        return switch (operator) {
            case ADD_INT -> "add";
            case SUBTRACT_INT -> "subtract";
            case MULTIPLY_INT -> "multiply";
            case DIVIDE_INT -> "divide";
            case REMAINDER_INT -> "remainder";
            case NEGATE_INT -> "negate";
            case SHIFT_LEFT -> "shiftLeft";
            case SHIFT_RIGHT -> "shiftRight";
            default -> null;
        };
    }

    static void operate(Bytecode out, Operator operator) {
        String method = checked(operator);
        if (method != null) {
            out.invokestatic(ARITHMETIC, method, operator == Operator.NEGATE_INT ? "(J)J" : "(JJ)J", false);
            return;
        }
        switch (operator) {
            case AND_INT -> out.visitInsn(Opcodes.LAND);
            case OR_INT -> out.visitInsn(Opcodes.LOR);
            case XOR_INT -> out.visitInsn(Opcodes.LXOR);
            case INT_TO_REAL -> out.visitInsn(Opcodes.L2D);
            case ADD_REAL -> out.visitInsn(Opcodes.DADD);
            case SUBTRACT_REAL -> out.visitInsn(Opcodes.DSUB);
            case MULTIPLY_REAL -> out.visitInsn(Opcodes.DMUL);
            case DIVIDE_REAL -> out.visitInsn(Opcodes.DDIV);
            case NEGATE_REAL -> out.visitInsn(Opcodes.DNEG);
            default -> throw new IllegalArgumentException(operator + " is a test");
        }
    }

    /** Jumps if a test has the outcome. A NaN fails every test, by the choice between the JVM's two comparisons. */
    static void jump(Bytecode out, Operator test, boolean outcome, Label target) {
        switch (test) {
            case EQUAL_INT, LESS_INT, LESS_OR_EQUAL_INT, GREATER_INT, GREATER_OR_EQUAL_INT -> out.lcmp();
            case EQUAL_REAL, LESS_REAL, LESS_OR_EQUAL_REAL -> out.visitInsn(Opcodes.DCMPG);
            case GREATER_REAL, GREATER_OR_EQUAL_REAL -> out.visitInsn(Opcodes.DCMPL);
            default -> {}
        }
        int opcode =
                switch (test) {
                    case EQUAL_INT, EQUAL_REAL, NOT -> outcome ? Opcodes.IFEQ : Opcodes.IFNE;
                    case LESS_INT, LESS_REAL -> outcome ? Opcodes.IFLT : Opcodes.IFGE;
                    case LESS_OR_EQUAL_INT, LESS_OR_EQUAL_REAL -> outcome ? Opcodes.IFLE : Opcodes.IFGT;
                    case GREATER_INT, GREATER_REAL -> outcome ? Opcodes.IFGT : Opcodes.IFLE;
                    case GREATER_OR_EQUAL_INT, GREATER_OR_EQUAL_REAL -> outcome ? Opcodes.IFGE : Opcodes.IFLT;
                    case EQUAL_BOOL -> outcome ? Opcodes.IF_ICMPEQ : Opcodes.IF_ICMPNE;
                    case SAME -> outcome ? Opcodes.IF_ACMPEQ : Opcodes.IF_ACMPNE;
                    default -> throw new IllegalArgumentException(test + " is not a test");
                };
        out.visitJumpInsn(opcode, target);
    }
}
