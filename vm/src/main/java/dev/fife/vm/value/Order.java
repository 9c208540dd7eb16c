package dev.fife.vm.value;

import java.time.LocalDate;
import java.time.LocalDateTime;

/** The order of {@code <} and of map keys. */
public final class Order {
    private Order() {}

    /** Compares two values of one ordered type. NaN has no place in the order, and raises {@code Invalid}. */
    public static int compare(Object a, Object b) {
        if (a instanceof Long x && b instanceof Long y) {
            return Long.compare(x, y);
        } else if (a instanceof String x && b instanceof String y) {
            return compareStrings(x, y);
        } else if (a instanceof None x) {
            return b instanceof None y ? Integer.compare(x.depth(), y.depth()) : -1;
        } else if (b instanceof None) {
            return 1;
        } else if (a instanceof Double x) {
            return Double.compare(real(x), real((Double) b));
        } else if (a instanceof Boolean x) {
            return x.compareTo((Boolean) b);
        } else if (a instanceof LocalDate x) {
            return x.compareTo((LocalDate) b);
        } else if (a instanceof LocalDateTime x) {
            return x.compareTo((LocalDateTime) b);
        }
        Tuple x = (Tuple) a;
        for (int i = 0; i < x.size(); i++) {
            int order = compare(x.get(i), ((Tuple) b).get(i));
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }

    /** The value as a map holds it. */
    public static Object key(Object value) {
        if (value instanceof Double real) {
            return real(real);
        }
        if (value instanceof Tuple tuple) {
            Object[] parts = new Object[tuple.size()];
            for (int i = 0; i < parts.length; i++) {
                parts[i] = key(tuple.get(i));
            }
            return new Tuple(parts);
        }
        return value;
    }

    private static double real(double value) {
        if (Double.isNaN(value)) {
            throw Fault.INVALID.raise("NaN has no place in an order, and cannot be a key");
        }
        return value + 0.0;
    }

    /** By code point: Java's own order puts surrogate pairs before the end of the basic plane. */
    private static int compareStrings(String a, String b) {
        int shared = Math.min(a.length(), b.length());
        for (int i = 0; i < shared; i++) {
            if (a.charAt(i) != b.charAt(i)) {
                return Integer.compare(a.codePointAt(i), b.codePointAt(i));
            }
        }
        return Integer.compare(a.length(), b.length());
    }
}
