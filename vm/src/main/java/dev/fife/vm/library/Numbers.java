package dev.fife.vm.library;

import dev.fife.vm.value.Display;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.Order;
import dev.fife.vm.value.Raised;
import java.math.RoundingMode;

/** Arithmetic beyond the operators. */
public final class Numbers {
    private static final int MOST_DIGITS = 100;
    private static final double BEYOND_INT = 0x1p63;

    private Numbers() {}

    @Provides(value = "abs[T: Number](x: T) -> T", doc = "The number without its sign.")
    public static Object abs(Object x) {
        if (x instanceof Long whole) {
            return absInt(whole);
        }
        return absReal((Double) x);
    }

    @Provides("abs(x: int) -> int")
    public static long absInt(long x) {
        if (x == Long.MIN_VALUE) {
            throw overflow("abs(" + x + ")");
        }
        return Math.abs(x);
    }

    @Provides("abs(x: real) -> real")
    public static double absReal(double x) {
        return Math.abs(x);
    }

    @Provides(value = "min[T: Ordered](a: T, b: T) -> T", doc = "The lesser of two values.")
    public static Object min(Object a, Object b) {
        if (a instanceof Double x && b instanceof Double y) {
            return minReal(x, y);
        }
        return Order.compare(a, b) <= 0 ? a : b;
    }

    @Provides("min(a: int, b: int) -> int")
    public static long minInt(long a, long b) {
        return Math.min(a, b);
    }

    @Provides("min(a: real, b: real) -> real")
    public static double minReal(double a, double b) {
        return Math.min(a, b);
    }

    @Provides(value = "max[T: Ordered](a: T, b: T) -> T", doc = "The greater of two values.")
    public static Object max(Object a, Object b) {
        if (a instanceof Double x && b instanceof Double y) {
            return maxReal(x, y);
        }
        return Order.compare(a, b) >= 0 ? a : b;
    }

    @Provides("max(a: int, b: int) -> int")
    public static long maxInt(long a, long b) {
        return Math.max(a, b);
    }

    @Provides("max(a: real, b: real) -> real")
    public static double maxReal(double a, double b) {
        return Math.max(a, b);
    }

    @Provides(value = "sqrt(x: real) -> real", doc = "The square root; NaN below 0.")
    public static double sqrt(double x) {
        return Math.sqrt(x);
    }

    @Provides(value = "pow(x: real, y: real) -> real", doc = "`x` to the power `y`.")
    public static double pow(double x, double y) {
        return Math.pow(x, y);
    }

    @Provides(value = "exp(x: real) -> real", doc = "e to the power `x`.")
    public static double exp(double x) {
        return Math.exp(x);
    }

    @Provides(value = "log(x: real) -> real", doc = "The natural logarithm.")
    public static double log(double x) {
        return Math.log(x);
    }

    @Provides(value = "log10(x: real) -> real", doc = "The logarithm to base 10.")
    public static double log10(double x) {
        return Math.log10(x);
    }

    @Provides(value = "pi() -> real", doc = "The ratio of a circle's circumference to its diameter.")
    public static double pi() {
        return Math.PI;
    }

    @Provides(value = "sin(x: real) -> real", doc = "The sine of an angle in radians.")
    public static double sin(double x) {
        return Math.sin(x);
    }

    @Provides(value = "cos(x: real) -> real", doc = "The cosine of an angle in radians.")
    public static double cos(double x) {
        return Math.cos(x);
    }

    @Provides(value = "tan(x: real) -> real", doc = "The tangent of an angle in radians.")
    public static double tan(double x) {
        return Math.tan(x);
    }

    @Provides(value = "asin(x: real) -> real", doc = "The angle whose sine is `x`.")
    public static double asin(double x) {
        return Math.asin(x);
    }

    @Provides(value = "acos(x: real) -> real", doc = "The angle whose cosine is `x`.")
    public static double acos(double x) {
        return Math.acos(x);
    }

    @Provides(value = "atan(x: real) -> real", doc = "The angle whose tangent is `x`.")
    public static double atan(double x) {
        return Math.atan(x);
    }

    @Provides(value = "atan2(y: real, x: real) -> real", doc = "The angle of the point (x, y), from -π to π.")
    public static double atan2(double y, double x) {
        return Math.atan2(y, x);
    }

    @Provides(value = "floor(x: real) -> int", doc = "The greatest `int` that is not above `x`.")
    public static long floor(double x) {
        return toInt(Math.floor(x));
    }

    @Provides(value = "ceil(x: real) -> int", doc = "The least `int` that is not below `x`.")
    public static long ceil(double x) {
        return toInt(Math.ceil(x));
    }

    @Provides(value = "round(x: real) -> int", doc = "The nearest `int`. A half goes away from zero.")
    public static long round(double x) {
        double whole = Math.floor(Math.abs(x));
        return toInt(Math.copySign(Math.abs(x) - whole >= 0.5 ? whole + 1 : whole, x));
    }

    @Provides(value = ".toInt(x: real) -> int", doc = "The number without its fraction.")
    public static long toInt(double x) {
        if (Double.isNaN(x)) {
            throw Fault.INVALID.raise("NaN cannot become an int");
        }
        if (x < -BEYOND_INT || x >= BEYOND_INT) {
            throw overflow(Display.real(x));
        }
        return (long) x;
    }

    @Provides(value = ".toReal(x: int) -> real", doc = "The nearest `real`.")
    public static double toReal(long x) {
        return (double) x;
    }

    @Provides(value = ".isNaN(x: real) -> bool", doc = "Whether this is NaN, as `0.0 / 0.0` is.")
    public static boolean isNaN(double x) {
        return Double.isNaN(x);
    }

    @Provides(value = ".isFinite(x: real) -> bool", doc = "Whether this is neither infinite nor NaN.")
    public static boolean isFinite(double x) {
        return Double.isFinite(x);
    }

    @Provides(
            value = ".fixed(x: real, digits: int) -> string",
            doc = "The number with 0 to 100 digits after the point. A half goes away from zero.")
    public static String fixed(double x, long digits) {
        int scale = scale(digits);
        return Double.isFinite(x)
                ? Display.decimal(x).setScale(scale, RoundingMode.HALF_UP).toPlainString()
                : Display.real(x);
    }

    @Provides(value = ".fixed(x: int, digits: int) -> string", doc = "The number with that many zeros after the point.")
    public static String fixed(long x, long digits) {
        return scale(digits) == 0 ? Long.toString(x) : x + "." + "0".repeat(scale(digits));
    }

    private static int scale(long digits) {
        if (digits < 0 || digits > MOST_DIGITS) {
            throw Fault.INVALID.raise("`fixed` gives 0 to " + MOST_DIGITS + " digits, not " + digits);
        }
        return (int) digits;
    }

    static Raised overflow(String what) {
        return Fault.OVERFLOW.raise(what + " does not fit in an int");
    }
}
