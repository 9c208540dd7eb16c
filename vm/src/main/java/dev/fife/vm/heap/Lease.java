package dev.fife.vm.heap;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** What one view needs collection to leave alone. The view writes it, and the collector reads it. */
final class Lease {
    final Set<Long> revisions = ConcurrentHashMap.newKeySet();

    /** Objects that were asked for by id, which nothing stored may reach. */
    final Set<Long> pins = ConcurrentHashMap.newKeySet();

    /** While the view is finding the head: a revision that the head cannot be older than. */
    volatile long floor = Long.MAX_VALUE;

    long oldest() {
        return revisions.stream().reduce(floor, Math::min);
    }
}
