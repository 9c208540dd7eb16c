package dev.fife.backend.api;

import dev.fife.backend.http.Refusal;
import org.jspecify.annotations.Nullable;

/** The range of a long sequence that a request asks for. */
record Window(long from, int count) {
    /** Without a count, as many as may be asked for. */
    static Window of(@Nullable Long from, @Nullable Integer count, int most) {
        if ((from != null && from < 0) || (count != null && (count < 0 || count > most))) {
            throw Refusal.malformed("`from` must not be negative, and `count` must be from 0 to " + most);
        }
        return new Window(from == null ? 0 : from, count == null ? most : count);
    }

    int start(int size) {
        return (int) Math.min(from, size);
    }

    int end(int size) {
        return (int) Math.min((long) start(size) + count, size);
    }
}
