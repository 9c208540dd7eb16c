package dev.fife.vm.library;

import dev.fife.vm.types.Type;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Order;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Tuple;
import java.util.function.BiConsumer;

/** Methods of maps. All that list entries do so in key order. */
public final class Maps {
    private Maps() {}

    @Provides(value = ".size[K: Ordered, V](map: [K: V]) -> int", doc = "The number of entries.")
    public static long size(MapValue map) {
        return map.size();
    }

    @Provides(value = ".isEmpty[K: Ordered, V](map: [K: V]) -> bool", doc = "Whether there are no entries.")
    public static boolean isEmpty(MapValue map) {
        return map.size() == 0;
    }

    @Provides(value = ".has[K: Ordered, V](map: [K: V], key: K) -> bool", doc = "Whether the key has an entry.")
    public static boolean has(MapValue map, Object key) {
        return map.get(key) != null;
    }

    @Provides(
            value = ".remove[K: Ordered, V](map: [K: V], key: K) -> V?",
            doc = "Takes out the key's entry, and gives its value.")
    public static Object remove(MapValue map, Object key) {
        return None.of(map.remove(key));
    }

    @Provides(value = ".clear[K: Ordered, V](map: [K: V])", doc = "Takes out every entry.")
    public static void clear(Run run, MapValue map) {
        visit(run, map, (key, value) -> map.remove(key));
    }

    @Provides(
            value = ".getOrPut[K: Ordered, V](map: [K: V], key: K, initial: V) -> V",
            doc = "The key's value. If it has none, it is given `initial` first.")
    public static Object getOrPut(MapValue map, Object key, Object initial) {
        Object value = map.get(key);
        if (value != null) {
            return value;
        }
        map.put(key, initial);
        return initial;
    }

    @Provides(value = ".keys[K: Ordered, V](map: [K: V]) -> [K]", doc = "The keys, in order.")
    public static ListValue keys(Run run, MapValue map) {
        ListValue keys = new ListValue(map.keyType());
        visit(run, map, (key, value) -> keys.add(key));
        return keys;
    }

    @Provides(value = ".values[K: Ordered, V](map: [K: V]) -> [V]", doc = "The values, in the order of their keys.")
    public static ListValue values(Run run, MapValue map) {
        ListValue values = new ListValue(map.valueType());
        visit(run, map, (key, value) -> values.add(value));
        return values;
    }

    @Provides(value = ".entries[K: Ordered, V](map: [K: V]) -> [(K, V)]", doc = "Each key with its value, in order.")
    public static ListValue entries(Run run, MapValue map) {
        ListValue entries = Transforms.pairs(map.keyType(), map.valueType());
        visit(run, map, (key, value) -> entries.add(Tuple.of(key, value)));
        return entries;
    }

    @Provides(value = ".first[K: Ordered, V](map: [K: V]) -> (K, V)?", doc = "The entry with the least key.")
    public static Object first(MapValue map) {
        return isEmpty(map) ? None.NONE : map.entryAt(0);
    }

    @Provides(value = ".last[K: Ordered, V](map: [K: V]) -> (K, V)?", doc = "The entry with the greatest key.")
    public static Object last(MapValue map) {
        return isEmpty(map) ? None.NONE : map.entryAt(map.size() - 1);
    }

    @Provides(
            value = ".range[K: Ordered, V](map: [K: V], from: K, to: K) -> [K: V]",
            doc = "A new map of the entries from the key `from` up to, but without, `to`. It reads no others.")
    public static MapValue range(Run run, MapValue map, Object from, Object to) {
        MapValue part = new MapValue(map.keyType(), map.valueType());
        Object end = Order.key(to);
        MapValue.Cursor entries = map.cursor(Order.key(from));
        while (entries.next() && Order.compare(entries.key(), end) < 0) {
            run.poll();
            part.put(entries.key(), entries.value());
        }
        return part;
    }

    @Provides(value = ".copy[K: Ordered, V](map: [K: V]) -> [K: V]", doc = "A new map of the same entries.")
    public static MapValue copy(Run run, MapValue map) {
        MapValue copy = new MapValue(map.keyType(), map.valueType());
        visit(run, map, copy::put);
        return copy;
    }

    @Provides(
            value = ".filter[K: Ordered, V](map: [K: V], test: proc(K, V) -> bool) -> [K: V]",
            doc = "A new map of the entries that pass the test.")
    public static MapValue filter(Run run, MapValue map, Closure test) {
        MapValue passed = new MapValue(map.keyType(), map.valueType());
        visit(run, map, (key, value) -> {
            if ((Boolean) test.call2(run, key, value)) {
                passed.put(key, value);
            }
        });
        return passed;
    }

    @Provides(
            value = ".mapValues[K: Ordered, V, U](map: [K: V], change: proc(V) -> U) -> [K: U]",
            doc = "A new map of the same keys, with what `change` makes of each value.")
    public static MapValue mapValues(Run run, Type[] types, MapValue map, Closure change) {
        MapValue changed = new MapValue(types[0], types[2]);
        visit(run, map, (key, value) -> changed.put(key, change.call1(run, value)));
        return changed;
    }

    private static void visit(Run run, MapValue map, BiConsumer<Object, Object> visitor) {
        MapValue.Cursor entries = map.cursor(null);
        while (entries.next()) {
            run.poll();
            visitor.accept(entries.key(), entries.value());
        }
    }
}
