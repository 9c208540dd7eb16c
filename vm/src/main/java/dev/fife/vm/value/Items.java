package dev.fife.vm.value;

import java.lang.reflect.Array;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The arrays in which lists keep their elements: one of primitives for each unboxed {@link Kind}. */
final class Items {
    private static final long[] NO_INTS = {};
    private static final double[] NO_REALS = {};
    private static final boolean[] NO_BOOLS = {};
    private static final Object[] NO_REFERENCES = {};
    private static final int LONGEST = Integer.MAX_VALUE - 16;

    private Items() {}

    static Object none(Kind kind) {
        return switch (kind) {
            case INT -> NO_INTS;
            case REAL -> NO_REALS;
            case BOOL -> NO_BOOLS;
            case REFERENCE -> NO_REFERENCES;
        };
    }

    static @Nullable Object get(Object items, int at) {
        if (items instanceof Object[] references) {
            return references[at];
        } else if (items instanceof long[] ints) {
            return ints[at];
        } else if (items instanceof double[] reals) {
            return reals[at];
        }
        return ((boolean[]) items)[at];
    }

    /** Null empties a reference, and zeroes anything else. */
    static void set(Object items, int at, @Nullable Object value) {
        if (items instanceof Object[] references) {
            references[at] = value;
        } else if (items instanceof long[] ints) {
            ints[at] = value == null ? 0 : (Long) value;
        } else if (items instanceof double[] reals) {
            reals[at] = value == null ? 0 : (Double) value;
        } else {
            ((boolean[]) items)[at] = value != null && (Boolean) value;
        }
    }

    static void fill(Object items, Object value) {
        if (items instanceof Object[] references) {
            Arrays.fill(references, value);
        } else if (items instanceof long[] ints) {
            Arrays.fill(ints, (Long) value);
        } else if (items instanceof double[] reals) {
            Arrays.fill(reals, (Double) value);
        } else {
            Arrays.fill((boolean[]) items, (Boolean) value);
        }
    }

    /** A copy of a range, padded if it runs past the end. */
    static Object copy(Object items, int from, int to) {
        if (items instanceof Object[] references) {
            return Arrays.copyOfRange(references, from, to);
        } else if (items instanceof long[] ints) {
            return Arrays.copyOfRange(ints, from, to);
        } else if (items instanceof double[] reals) {
            return Arrays.copyOfRange(reals, from, to);
        }
        return Arrays.copyOfRange((boolean[]) items, from, to);
    }

    /** The array, or a longer copy, with a gap at the position. */
    static Object open(Object items, int count, int at) {
        Object roomy = items;
        if (count == Array.getLength(items)) {
            if (count == LONGEST) {
                throw Fault.INVALID.raise("a list cannot grow past " + LONGEST + " elements in one program");
            }
            roomy = copy(items, 0, (int) Math.min(LONGEST, Math.max(4, 2L * count)));
        }
        if (at < count) {
            System.arraycopy(roomy, at, roomy, at + 1, count - at);
        }
        return roomy;
    }

    static void close(Object items, int count, int at) {
        System.arraycopy(items, at + 1, items, at, count - at - 1);
        set(items, count - 1, null);
    }
}
