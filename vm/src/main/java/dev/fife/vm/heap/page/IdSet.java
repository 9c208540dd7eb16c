package dev.fife.vm.heap.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongConsumer;

/** A set of ids, as a bit for each slot of the pages that it touches. Any number of threads may read one. */
public final class IdSet {
    private static final int WORDS = Ids.SLOTS / Long.SIZE;

    private final NavigableMap<Long, long[]> pages = new TreeMap<>();
    private long size;
    private long lastPage = -1;
    private long[] lastBits = {};

    public boolean add(long id) {
        if (Ids.page(id) != lastPage) {
            lastPage = Ids.page(id);
            lastBits = pages.computeIfAbsent(lastPage, page -> new long[WORDS]);
        }
        if (has(lastBits, id)) {
            return false;
        }
        lastBits[Ids.slot(id) / Long.SIZE] |= 1L << id;
        size++;
        return true;
    }

    /** Adds the ids from one up to, but not including, another. */
    public void addRange(long from, long to) {
        for (long id = from; id < to; id++) {
            add(id);
        }
    }

    public void addAll(IdSet other) {
        other.forEach(this::add);
    }

    public boolean contains(long id) {
        long[] bits = pages.get(Ids.page(id));
        return bits != null && has(bits, id);
    }

    public long size() {
        return size;
    }

    /** The pages that hold any of the ids, in order. */
    public Set<Long> pages() {
        return Collections.unmodifiableSet(pages.keySet());
    }

    /** Gives the ids in order. */
    public void forEach(LongConsumer action) {
        for (long page : pages.keySet()) {
            forEachIn(page, action);
        }
    }

    public void forEachIn(long page, LongConsumer action) {
        long[] bits = pages.get(page);
        for (int slot = 0; bits != null && slot < Ids.SLOTS; slot++) {
            if (has(bits, slot)) {
                action.accept(Ids.of(page, slot));
            }
        }
    }

    /** The least ids, as many as the limit allows. */
    public List<Long> first(int limit) {
        List<Long> ids = new ArrayList<>();
        for (long page : pages.keySet()) {
            forEachIn(page, ids::add);
            if (ids.size() >= limit) {
                return ids.subList(0, limit);
            }
        }
        return ids;
    }

    /** The set as runs: the gap before each, and its length. */
    public byte[] toBytes() {
        ByteWriter out = new ByteWriter();
        // The end of the last run written, and the start and end of the one being gathered.
        long[] run = new long[3];
        forEach(id -> {
            if (id != run[2]) {
                writeRun(out, run);
                run[1] = id;
            }
            run[2] = id + 1;
        });
        writeRun(out, run);
        return out.toArray();
    }

    private static void writeRun(ByteWriter out, long[] run) {
        if (run[2] > run[1]) {
            out.natural(run[1] - run[0]);
            out.natural(run[2] - run[1]);
            run[0] = run[2];
        }
    }

    /** Adds the ids that {@link #toBytes} wrote. */
    public IdSet read(byte[] runs) {
        ByteReader in = new ByteReader(runs);
        for (long end = 0; in.hasMore(); ) {
            long start = end + in.natural();
            end = start + in.natural();
            addRange(start, end);
        }
        return this;
    }

    private static boolean has(long[] bits, long id) {
        return (bits[Ids.slot(id) / Long.SIZE] & 1L << id) != 0;
    }
}
