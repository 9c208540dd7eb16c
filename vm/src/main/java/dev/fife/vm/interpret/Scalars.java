package dev.fife.vm.interpret;

import dev.fife.vm.checked.Operator;
import dev.fife.vm.code.Arithmetic;

/** The meaning of each operator, on boxed values. */
final class Scalars {
    private Scalars() {}

    /** An operator with one operand ignores {@code b}. */
    static Object operate(Operator operator, Object a, Object b) {
        return switch (operator) {
            case ADD_INT -> Arithmetic.add((long) a, (long) b);
            case SUBTRACT_INT -> Arithmetic.subtract((long) a, (long) b);
            case MULTIPLY_INT -> Arithmetic.multiply((long) a, (long) b);
            case DIVIDE_INT -> Arithmetic.divide((long) a, (long) b);
            case REMAINDER_INT -> Arithmetic.remainder((long) a, (long) b);
            case NEGATE_INT -> Arithmetic.negate((long) a);
            case AND_INT -> (long) a & (long) b;
            case OR_INT -> (long) a | (long) b;
            case XOR_INT -> (long) a ^ (long) b;
            case SHIFT_LEFT -> Arithmetic.shiftLeft((long) a, (long) b);
            case SHIFT_RIGHT -> Arithmetic.shiftRight((long) a, (long) b);
            case EQUAL_INT -> (long) a == (long) b;
            case LESS_INT -> (long) a < (long) b;
            case LESS_OR_EQUAL_INT -> (long) a <= (long) b;
            case GREATER_INT -> (long) a > (long) b;
            case GREATER_OR_EQUAL_INT -> (long) a >= (long) b;
            case INT_TO_REAL -> (double) (long) a;
            case ADD_REAL -> (double) a + (double) b;
            case SUBTRACT_REAL -> (double) a - (double) b;
            case MULTIPLY_REAL -> (double) a * (double) b;
            case DIVIDE_REAL -> (double) a / (double) b;
            case NEGATE_REAL -> -(double) a;
            case EQUAL_REAL -> (double) a == (double) b;
            case LESS_REAL -> (double) a < (double) b;
            case LESS_OR_EQUAL_REAL -> (double) a <= (double) b;
            case GREATER_REAL -> (double) a > (double) b;
            case GREATER_OR_EQUAL_REAL -> (double) a >= (double) b;
            case EQUAL_BOOL -> (boolean) a == (boolean) b;
            case NOT -> !(boolean) a;
            case SAME -> a == b;
        };
    }
}
