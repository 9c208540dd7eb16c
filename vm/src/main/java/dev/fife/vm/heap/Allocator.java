package dev.fife.vm.heap;

import dev.fife.vm.heap.page.Ids;

/** Gives out ids in order, so that objects that are reached together lie together, and ends a page when it is full. */
final class Allocator {
    private static final int PAGE_BYTES = 16_000;

    private final ObjectCache cache;
    private final long first;
    private long next;
    private long filled;

    Allocator(ObjectCache cache, long next) {
        this.cache = cache;
        this.first = next;
        this.next = next;
    }

    /** The id for a new record of about this size. */
    long allocate(long bulk) {
        if (next == first && Ids.slot(next) != 0) {
            filled = cache.image(Ids.page(next)).bytes();
        }
        if (Ids.slot(next) != 0 && filled + bulk > PAGE_BYTES) {
            next = Ids.of(Ids.page(next) + 1, 0);
        }
        filled = (Ids.slot(next) == 0 ? 0 : filled) + bulk;
        return next++;
    }

    long next() {
        return next;
    }
}
