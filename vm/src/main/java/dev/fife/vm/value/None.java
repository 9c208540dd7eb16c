package dev.fife.vm.value;

import org.jspecify.annotations.Nullable;

/**
 * An absent optional. A present one is just its content, so a present optional that holds an absent one needs a mark of
 * its own: a {@code None} whose depth counts the present layers around it.
 */
public final class None {
    public static final None NONE = new None(0);

    private final int depth;

    private None(int depth) {
        this.depth = depth;
    }

    /** The present optional that holds the value. */
    public static Object some(Object value) {
        return value instanceof None none ? new None(none.depth + 1) : value;
    }

    /** The content of a present optional. */
    public static Object content(Object optional) {
        if (optional instanceof None none) {
            return none.depth <= 1 ? NONE : new None(none.depth - 1);
        }
        return optional;
    }

    /** An optional from a Java value that may be missing. */
    public static Object of(@Nullable Object value) {
        return value == null ? NONE : some(value);
    }

    public int depth() {
        return depth;
    }
}
