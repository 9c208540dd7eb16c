package dev.fife.vm.support;

import dev.fife.vm.types.Type;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.Kind;

/** Arithmetic on a type variable bounded by {@code Number}, whose values are both ints or both reals. */
public final class Arithmetic {
    private Arithmetic() {}

    public static Object add(Object left, Object right) {
        return apply(left, right, Math::addExact, Double::sum);
    }

    public static Object subtract(Object left, Object right) {
        return apply(left, right, Math::subtractExact, (a, b) -> a - b);
    }

    public static Object multiply(Object left, Object right) {
        return apply(left, right, Math::multiplyExact, (a, b) -> a * b);
    }

    public static Object negate(Object value) {
        return value instanceof Double real ? (Object) (-real) : subtract(0L, value);
    }

    public static double toReal(Object value) {
        return ((Number) value).doubleValue();
    }

    public static Object fromInt(Type[] wanted, long value) {
        return Kind.of(wanted[0]) == Kind.REAL ? (Object) (double) value : (Object) value;
    }

    private static Object apply(
            Object left,
            Object right,
            java.util.function.LongBinaryOperator ints,
            java.util.function.DoubleBinaryOperator reals) {
        if (left instanceof Double real) {
            return reals.applyAsDouble(real, (Double) right);
        }
        try {
            return ints.applyAsLong((Long) left, (Long) right);
        } catch (ArithmeticException overflow) {
            throw Fault.OVERFLOW.raise("the result does not fit in an int");
        }
    }
}
