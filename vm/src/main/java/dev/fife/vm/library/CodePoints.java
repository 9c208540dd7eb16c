package dev.fife.vm.library;

import java.lang.ref.WeakReference;

/**
 * Finds code points in a string of UTF-16 units. It remembers the size of the last long string and the last place found in
 * it, so that a loop over a text's positions is not quadratic.
 */
final class CodePoints {
    private static final int QUICKLY_COUNTED = 64;

    private record Place(WeakReference<String> text, int size, int position, int offset) {}

    // Threads may overwrite each other's place, which costs only time: each one is immutable and right for its own
    // text.
    private static Place last = new Place(new WeakReference<>(""), 0, 0, 0);

    private CodePoints() {}

    static int size(String s) {
        return s.length() <= QUICKLY_COUNTED
                ? s.codePointCount(0, s.length())
                : placeIn(s).size();
    }

    /** Both positions must lie in the string. */
    static String slice(String s, int from, int to) {
        if (size(s) == s.length()) {
            return s.substring(from, to);
        }
        int start;
        if (s.length() <= QUICKLY_COUNTED) {
            start = s.offsetByCodePoints(0, from);
        } else {
            Place known = placeIn(s);
            start = s.offsetByCodePoints(known.offset(), from - known.position());
            last = new Place(known.text(), known.size(), from, start);
        }
        return s.substring(start, s.offsetByCodePoints(start, to - from));
    }

    private static Place placeIn(String s) {
        Place known = last;
        if (!known.text().refersTo(s)) {
            known = new Place(new WeakReference<>(s), s.codePointCount(0, s.length()), 0, 0);
            last = known;
        }
        return known;
    }
}
