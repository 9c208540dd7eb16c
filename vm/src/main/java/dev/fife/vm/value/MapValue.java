package dev.fife.vm.value;

import dev.fife.vm.types.Type;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A map in key order. A NaN key raises {@code Invalid}, and -0.0 is the key 0.0. */
public final class MapValue extends HeapObject {
    private final Type key;
    private final Type value;
    private final TreeMap<Object, Object> entries = new TreeMap<>(Order::compare);

    public MapValue(Type key, Type value) {
        this.key = key;
        this.value = value;
    }

    public Type keyType() {
        return key;
    }

    public Type valueType() {
        return value;
    }

    public long size() {
        beforeRead();
        return entries.size();
    }

    public @Nullable Object get(Object key) {
        beforeRead();
        return entries.get(Order.key(key));
    }

    public void put(Object key, Object value) {
        Object normal = Order.key(key);
        beforeWrite();
        entries.put(normal, value);
    }

    public @Nullable Object remove(Object key) {
        if (get(key) == null) {
            return null;
        }
        beforeWrite();
        return entries.remove(key);
    }

    /** The (key, value) at a position in key order. */
    public Tuple entryAt(long index) {
        beforeRead();
        Map.Entry<Object, Object> entry =
                entries.entrySet().stream().skip(index).findFirst().orElseThrow();
        return Tuple.of(entry.getKey(), entry.getValue());
    }

    /** A cursor before the first key that is at least {@code from}, or before all keys if that is null. */
    public Cursor cursor(@Nullable Object from) {
        return new Cursor(from);
    }

    @Override
    public void clear() {
        entries.clear();
    }

    /** Walks the entries. The map may change meanwhile: each step goes to the least key above the last one. */
    public final class Cursor {
        private final @Nullable Object from;
        private Map.@Nullable Entry<Object, Object> at;

        private Cursor(@Nullable Object from) {
            this.from = from;
        }

        public boolean next() {
            beforeRead();
            if (at != null) {
                at = entries.higherEntry(at.getKey());
            } else {
                at = from == null ? entries.firstEntry() : entries.ceilingEntry(from);
            }
            return at != null;
        }

        public Object key() {
            return Objects.requireNonNull(at).getKey();
        }

        public Object value() {
            return Objects.requireNonNull(at).getValue();
        }
    }
}
