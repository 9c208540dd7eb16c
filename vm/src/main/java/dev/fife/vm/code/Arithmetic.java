package dev.fife.vm.code;

import dev.fife.vm.value.Fault;
import dev.fife.vm.value.Raised;

/** The operators that can raise a fault, for both engines. */
public final class Arithmetic {
    private Arithmetic() {}

    public static long add(long a, long b) {
        try {
            return Math.addExact(a, b);
        } catch (ArithmeticException tooLarge) {
            throw overflow(a, "+", b);
        }
    }

    public static long subtract(long a, long b) {
        try {
            return Math.subtractExact(a, b);
        } catch (ArithmeticException tooLarge) {
            throw overflow(a, "-", b);
        }
    }

    public static long multiply(long a, long b) {
        try {
            return Math.multiplyExact(a, b);
        } catch (ArithmeticException tooLarge) {
            throw overflow(a, "*", b);
        }
    }

    public static long divide(long a, long b) {
        if (b == 0 || (b == -1 && a == Long.MIN_VALUE)) {
            throw undivided(a, "div", b);
        }
        return a / b;
    }

    public static long remainder(long a, long b) {
        if (b == 0) {
            throw undivided(a, "%", b);
        }
        return a % b;
    }

    public static long negate(long a) {
        return subtract(0, a);
    }

    public static long shiftLeft(long a, long count) {
        return a << shift(count);
    }

    public static long shiftRight(long a, long count) {
        return a >> shift(count);
    }

    private static int shift(long count) {
        if ((count & -Long.SIZE) != 0) {
            throw badShift(count);
        }
        return (int) count;
    }

    private static Raised badShift(long count) {
        return Fault.INVALID.raise("cannot shift by " + count + " bits; the count must be from 0 to 63");
    }

    private static Raised undivided(long a, String operator, long b) {
        return b == 0
                ? Fault.DIVIDE_BY_ZERO.raise(a + " " + operator + " 0 divides by zero")
                : overflow(a, operator, b);
    }

    private static Raised overflow(long a, String operator, long b) {
        return Fault.OVERFLOW.raise(a + " " + operator + " " + b + " does not fit in an int");
    }
}
