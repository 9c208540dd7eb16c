package dev.fife.vm.value;

import dev.fife.vm.types.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A map in key order, kept as a tree of {@link Chunk}s. A NaN key raises {@code Invalid}, and -0.0 is the key 0.0. */
public final class MapValue extends HeapObject {
    private Type key = Type.UNKNOWN;
    private Type value = Type.UNKNOWN;
    private long size;
    private @Nullable Chunk top;

    /** Changes whenever entries may have moved between or within leaves. */
    private int version;

    /** A hollow one. */
    public MapValue() {}

    public MapValue(Type key, Type value) {
        fill(key, value, 0, new Chunk().fill(value, true, false, 0));
    }

    public Type keyType() {
        beforeRead();
        return key;
    }

    public Type valueType() {
        beforeRead();
        return value;
    }

    public long size() {
        beforeRead();
        return size;
    }

    /** The value under a key; null if there is none, or only an empty slot. */
    public @Nullable Object get(Object key) {
        Object normal = Order.key(key);
        Chunk chunk = loaded(top());
        while (chunk.isBranch()) {
            chunk = loaded(chunk.child(chunk.childFor(normal)));
        }
        int at = chunk.search(normal, 0);
        return at < 0 ? null : chunk.item(at);
    }

    /** Leaves a key with nothing behind it, as for a cut binding in a copy. */
    public void empty(Object key) {
        put(key, null);
    }

    /** Null leaves an empty slot. */
    public void put(Object key, @Nullable Object value) {
        Object normal = Order.key(key);
        beforeWrite();
        Chunk changed = Tree.put(top(), 0, normal, value);
        top = changed;
        if (changed.size() != size) {
            size = changed.size();
            version++;
        }
    }

    public @Nullable Object remove(Object key) {
        Object removed = get(key);
        if (removed != null) {
            beforeWrite();
            top = Tree.remove(top(), rank(key));
            size--;
            version++;
        }
        return removed;
    }

    /** How many keys are less than this one. */
    public long rank(Object key) {
        return rank(Order.key(key), false);
    }

    private long rank(Object key, boolean orEqual) {
        long before = 0;
        Chunk chunk = loaded(top());
        while (chunk.isBranch()) {
            int at = chunk.childFor(key);
            before += chunk.before(at);
            chunk = loaded(chunk.child(at));
        }
        int at = chunk.search(key, 0);
        return before + (at < 0 ? -at - 1 : orEqual ? at + 1 : at);
    }

    /** The (key, value) at a position in key order. */
    public Tuple entryAt(long index) {
        Cursor cursor = new Cursor(null);
        if (index < 0 || !cursor.moveTo(index)) {
            throw Fault.outOfBounds(index, size());
        }
        return Tuple.of(cursor.key(), cursor.value());
    }

    /** A cursor before the first key that is at least {@code from}, or before all keys if that is null. */
    public Cursor cursor(@Nullable Object from) {
        return new Cursor(from);
    }

    /** The tree that holds the entries. */
    public Chunk top() {
        beforeRead();
        return Objects.requireNonNull(top);
    }

    /** Cuts a new or changed map into chunks that are small enough to store. */
    public void divide() {
        top = Tree.divide(top());
        version++;
    }

    /** Sets everything without telling the map's home. */
    public void fill(Type key, Type value, long size, Chunk top) {
        this.key = key;
        this.value = value;
        this.size = size;
        this.top = top;
    }

    @Override
    public void clear() {
        top = null;
        version++;
    }

    private static Chunk loaded(Chunk chunk) {
        chunk.beforeRead();
        return chunk;
    }

    /** Walks the entries. The map may change meanwhile: each step goes to the least key above the last one. */
    public final class Cursor {
        private final @Nullable Object from;
        private @Nullable Chunk leaf;
        private int at;
        private int seen;
        private @Nullable Object currentKey;
        private @Nullable Object currentValue;

        private Cursor(@Nullable Object from) {
            this.from = from;
        }

        public boolean next() {
            if (leaf != null && seen == version && at + 1 < loaded(leaf).count) {
                return take(leaf, at + 1);
            }
            if (currentKey != null) {
                return moveTo(rank(currentKey, true));
            }
            return moveTo(from == null ? 0 : rank(from));
        }

        public Object key() {
            return Objects.requireNonNull(currentKey);
        }

        public Object value() {
            return ListValue.present(currentValue);
        }

        /** The value, or null for an empty slot. */
        public @Nullable Object peek() {
            return currentValue;
        }

        private boolean moveTo(long index) {
            if (index >= size()) {
                return false;
            }
            long rest = index;
            Chunk chunk = loaded(top());
            while (chunk.isBranch()) {
                int child = chunk.childAt(rest);
                rest -= chunk.before(child);
                chunk = loaded(chunk.child(child));
            }
            seen = version;
            return take(chunk, (int) rest);
        }

        private boolean take(Chunk chunk, int position) {
            leaf = chunk;
            at = position;
            currentKey = chunk.key(position);
            currentValue = chunk.item(position);
            return true;
        }
    }
}
