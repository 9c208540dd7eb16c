package dev.fife.vm.value;

import dev.fife.vm.types.Type;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A node of the counted B-tree behind a map or a long stored list. Programs never see one. A change marks every chunk
 * from the top down to its leaf, and the list or map too, so a changed leaf is always found from above.
 */
public final class Chunk extends HeapObject {
    private static final int LIST_LEAF = 256;
    private static final int FAN_OUT = 64;
    private static final int MOST_BYTES = 4096;

    private Type element = Type.UNKNOWN;
    int count;

    /** A leaf's elements or values; a branch's chunks. */
    Object items = Items.none(Kind.REFERENCE);

    /** In a map: a leaf's keys; for each chunk of a branch, a key above all those of the chunks before it. */
    Object @Nullable [] keys;

    /** In a branch: how many entries lie in each chunk and those before it. */
    long @Nullable [] ends;

    /** A hollow one. */
    public Chunk() {}

    /** Empties the chunk, and makes it a leaf or a branch, without telling its home. */
    public Chunk fill(Type element, boolean keyed, boolean branch, int capacity) {
        this.element = element;
        count = 0;
        items = Items.copy(Items.none(keyed || branch ? Kind.REFERENCE : Kind.of(element)), 0, capacity);
        keys = keyed ? new Object[capacity] : null;
        ends = branch ? new long[capacity] : null;
        return this;
    }

    /** Adds an item that stands for so many entries, without telling the chunk's home. */
    public void append(@Nullable Object key, @Nullable Object item, long entries) {
        insert(count, key, item, entries);
    }

    // The accessors do not load the chunk.

    public Type element() {
        return element;
    }

    public int count() {
        return count;
    }

    public boolean isBranch() {
        return ends != null;
    }

    public boolean isKeyed() {
        return keys != null;
    }

    public @Nullable Object item(int at) {
        return Items.get(items, at);
    }

    public @Nullable Object key(int at) {
        return keys == null ? null : keys[at];
    }

    /** How many entries lie before an item. */
    public long before(int at) {
        return ends == null || at == 0 ? at : ends[at - 1];
    }

    public long size() {
        return before(count);
    }

    public long bulk() {
        long sum = 0;
        for (int at = 0; at < count; at++) {
            sum += bulk(at);
        }
        return sum;
    }

    private long bulk(int at) {
        return (keys == null ? 0 : Bulk.of(keys[at])) + (items instanceof Object[] all ? Bulk.of(all[at]) : 6);
    }

    Chunk child(int at) {
        return (Chunk) ((Object[]) items)[at];
    }

    /** The chunk of a branch that holds a position; the last one for the position after the end. */
    int childAt(long index) {
        int found = Arrays.binarySearch(Objects.requireNonNull(ends), 0, count, index);
        return Math.min(found >= 0 ? found + 1 : -found - 1, count - 1);
    }

    int childFor(Object key) {
        int found = search(key, 1);
        return found >= 0 ? found : -found - 2;
    }

    /** Where a key is, as {@link Arrays#binarySearch} would say. */
    int search(Object key, int from) {
        Object[] sorted = Objects.requireNonNull(keys);
        int low = from;
        int high = count - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int order = Order.compare(sorted[middle], key);
            if (order == 0) {
                return middle;
            } else if (order < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -low - 1;
    }

    void insert(int at, @Nullable Object key, @Nullable Object item, long entries) {
        items = Items.open(items, count, at);
        Items.set(items, at, item);
        if (keys != null) {
            keys = (Object[]) Items.open(keys, count, at);
            Items.set(keys, at, key);
        }
        if (ends != null) {
            long start = before(at);
            ends = (long[]) Items.open(ends, count, at);
            ends[at] = start;
        }
        count++;
        grow(at, entries);
    }

    /** Removes a leaf's entry, or a branch's empty chunk. */
    void remove(int at) {
        Items.close(items, count, at);
        if (keys != null) {
            Items.close(keys, count, at);
        }
        if (ends != null) {
            Items.close(ends, count, at);
        }
        count--;
    }

    /** Notes that one of a branch's chunks has more or fewer entries. */
    void grow(int at, long entries) {
        if (ends != null && entries != 0) {
            for (int i = at; i < count; i++) {
                ends[i] += entries;
            }
        }
    }

    boolean isOverfull() {
        return count > most();
    }

    private int most() {
        return keys == null && ends == null ? LIST_LEAF : FAN_OUT;
    }

    /** Where the longest piece that starts at an item, and is small enough to store, ends. */
    int endOfPiece(int from) {
        int least = isBranch() ? 2 : 1;
        int to = from;
        long bytes = 0;
        while (to < count && to - from < most()) {
            bytes += bulk(to);
            if (bytes > MOST_BYTES && to - from >= least) {
                break;
            }
            to++;
        }
        return to;
    }

    /** A new chunk with a range of the items. */
    Chunk slice(int from, int to) {
        Chunk piece = new Chunk();
        piece.element = element;
        piece.count = to - from;
        piece.items = Items.copy(items, from, to);
        piece.keys = keys == null ? null : Arrays.copyOfRange(keys, from, to);
        piece.ends = ends == null ? null : Arrays.copyOfRange(ends, from, to);
        piece.grow(0, -before(from));
        return piece;
    }

    void truncate(int to) {
        Chunk kept = slice(0, to);
        count = to;
        items = kept.items;
        keys = kept.keys;
        ends = kept.ends;
    }

    @Override
    public void clear() {
        count = 0;
        items = Items.none(Kind.REFERENCE);
        keys = null;
        ends = null;
    }
}
