package dev.fife.vm.heap;

import java.util.NavigableSet;
import java.util.TreeSet;

/** The revisions that a collection must leave readable: some single ones, and all from a floor upwards. */
final class Retention {
    private final NavigableSet<Long> singles = new TreeSet<>();
    private long floor;

    Retention(long floor) {
        this.floor = floor;
    }

    void keep(long revision) {
        singles.add(revision);
    }

    void keepFrom(long revision) {
        floor = Math.min(floor, revision);
    }

    /** Whether a version that was written at one revision, and replaced at another, can be seen from a kept one. */
    boolean sees(long written, long replaced) {
        Long next = singles.ceiling(written);
        return replaced > floor || (next != null && next < replaced);
    }
}
