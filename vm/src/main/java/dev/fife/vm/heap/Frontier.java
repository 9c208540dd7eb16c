package dev.fife.vm.heap;

import dev.fife.vm.heap.page.IdSet;
import dev.fife.vm.heap.page.Ids;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The state of a trace: which ids have been reached, and which of them are still to be visited, page by page. */
final class Frontier {
    private static final int WORDS = Ids.SLOTS / Long.SIZE;

    private static final class Bits {
        final long page;
        final long[] reached = new long[WORDS];
        final long[] pending = new long[WORDS];
        boolean queued;

        Bits(long page) {
            this.page = page;
        }
    }

    private final Map<Long, Bits> pages = new HashMap<>();
    private final Deque<Bits> queue = new ArrayDeque<>();
    private @Nullable Bits last;

    /** Queues the id unless it has been reached before, and says whether it did. */
    boolean reach(long id) {
        Bits bits = bits(Ids.page(id));
        if ((bits.reached[word(id)] & 1L << id) != 0) {
            return false;
        }
        revisit(id);
        return true;
    }

    /** Queues the id even if it has been visited. */
    void revisit(long id) {
        Bits bits = mark(id);
        bits.pending[word(id)] |= 1L << id;
        if (!bits.queued) {
            bits.queued = true;
            queue.add(bits);
        }
    }

    /** Counts the id as reached, with no visit. */
    void pass(long id) {
        mark(id);
    }

    boolean hasReached(long id) {
        Bits bits = last != null && last.page == Ids.page(id) ? last : pages.get(Ids.page(id));
        return bits != null && (bits.reached[word(id)] & 1L << id) != 0;
    }

    /** The next id to visit, or 0. A page is finished before the next is begun, so that few are read twice. */
    long next() {
        while (!queue.isEmpty()) {
            Bits bits = queue.getFirst();
            for (int word = 0; word < WORDS; word++) {
                long pending = bits.pending[word];
                if (pending != 0) {
                    bits.pending[word] = pending & (pending - 1);
                    return Ids.of(bits.page, word * Long.SIZE + Long.numberOfTrailingZeros(pending));
                }
            }
            queue.removeFirst().queued = false;
        }
        return 0;
    }

    /** The ids below a limit that have not been reached. */
    IdSet unreached(long limit) {
        IdSet rest = new IdSet();
        for (long id = Ids.ROOT; id < limit; id++) {
            if ((bits(Ids.page(id)).reached[word(id)] & 1L << id) == 0) {
                rest.add(id);
            }
        }
        return rest;
    }

    private Bits mark(long id) {
        Bits bits = bits(Ids.page(id));
        bits.reached[word(id)] |= 1L << id;
        return bits;
    }

    private Bits bits(long page) {
        if (last == null || last.page != page) {
            last = pages.computeIfAbsent(page, Bits::new);
        }
        return last;
    }

    private static int word(long id) {
        return Ids.slot(id) / Long.SIZE;
    }
}
