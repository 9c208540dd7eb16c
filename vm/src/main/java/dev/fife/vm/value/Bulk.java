package dev.fife.vm.value;

import org.jspecify.annotations.Nullable;

/** Guesses how many bytes a value takes in the record that holds it, so that chunks and pages stay small. */
public final class Bulk {
    private static final int ORDINARY = 6;

    private Bulk() {}

    public static long of(@Nullable Object value) {
        if (value instanceof Tuple tuple) {
            long sum = 2;
            for (Object part : tuple.parts()) {
                sum += flat(part);
            }
            return sum;
        }
        return flat(value);
    }

    private static long flat(@Nullable Object value) {
        Object content = value;
        if (value instanceof Variant variant && variant.home == null) {
            content = variant.payload();
        } else if (value instanceof Any any && any.home == null) {
            content = any.value();
        }
        if (content instanceof String text) {
            return 1L + text.length();
        }
        return content instanceof Source source
                ? ORDINARY + (long) source.text().length()
                : ORDINARY;
    }
}
