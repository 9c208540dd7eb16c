package dev.fife.vm.heap;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** The memory that all of a store's caches may take together. A cache over its share gives way when the sum is over. */
final class Budget {
    private final long limit;
    private final AtomicLong used = new AtomicLong();
    private final AtomicInteger caches = new AtomicInteger();

    Budget(long limit) {
        this.limit = limit;
    }

    /** Notes that a cache has gone from one weight to another. */
    void move(long from, long to) {
        used.addAndGet(to - from);
        caches.addAndGet(Long.signum(to) - Long.signum(from));
    }

    boolean isExceeded() {
        return used.get() > limit;
    }

    boolean isOverShare(long weight) {
        return isExceeded() && weight > limit / Math.max(1, caches.get());
    }
}
