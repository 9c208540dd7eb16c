package dev.fife.vm.library;

import dev.fife.vm.types.Type;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Tuple;
import java.util.List;

/** Making something else from a list. */
public final class Transforms {
    private Transforms() {}

    @Provides(
            value = ".map[T, U](list: [T], change: proc(T) -> U) -> [U]",
            doc = "What `change` makes of each element.")
    public static ListValue map(Run run, Type[] types, ListValue list, Closure change) {
        return map(run, list, change, types[1]);
    }

    static ListValue map(Run run, ListValue list, Closure change, Type result) {
        ListValue changed = new ListValue(result);
        for (long i = 0; Lists.reaches(run, list, i); i++) {
            changed.add(change.call1(run, list.get(i)));
        }
        return changed;
    }

    @Provides(
            value = ".flatMap[T, U](list: [T], change: proc(T) -> [U]) -> [U]",
            doc = "The lists that `change` makes of the elements, joined.")
    public static ListValue flatMap(Run run, Type[] types, ListValue list, Closure change) {
        ListValue joined = new ListValue(types[1]);
        for (long i = 0; Lists.reaches(run, list, i); i++) {
            Lists.addAll(run, joined, (ListValue) change.call1(run, list.get(i)));
        }
        return joined;
    }

    @Provides(value = ".flatten[T](lists: [[T]]) -> [T]", doc = "The lists, joined.")
    public static ListValue flatten(Run run, Type[] types, ListValue lists) {
        ListValue joined = new ListValue(types[0]);
        for (long i = 0; Lists.reaches(run, lists, i); i++) {
            Lists.addAll(run, joined, (ListValue) lists.get(i));
        }
        return joined;
    }

    @Provides(value = ".present[T](list: [T?]) -> [T]", doc = "The contents of the elements that are not `none`.")
    public static ListValue present(Run run, Type[] types, ListValue list) {
        ListValue contents = new ListValue(types[0]);
        for (long i = 0; Lists.reaches(run, list, i); i++) {
            Object x = list.get(i);
            if (x != None.NONE) {
                contents.add(None.content(x));
            }
        }
        return contents;
    }

    @Provides(value = ".forEach[T](list: [T], visit: proc(T))", doc = "Calls `visit` with each element.")
    public static void forEach(Run run, ListValue list, Closure visit) {
        for (long i = 0; Lists.reaches(run, list, i); i++) {
            visit.call1(run, list.get(i));
        }
    }

    @Provides(
            value = ".fold[T, A](list: [T], start: A, step: proc(A, T) -> A) -> A",
            doc = "Takes `start` through `step` with each element, from the first to the last.")
    public static Object fold(Run run, ListValue list, Object start, Closure step) {
        Object result = start;
        for (long i = 0; Lists.reaches(run, list, i); i++) {
            result = step.call2(run, result, list.get(i));
        }
        return result;
    }

    @Provides(value = ".indexed[T](list: [T]) -> [(int, T)]", doc = "Each element after its position.")
    public static ListValue indexed(Run run, Type[] types, ListValue list) {
        ListValue pairs = pairs(Type.INT, types[0]);
        for (long i = 0; Lists.reaches(run, list, i); i++) {
            pairs.add(Tuple.of(i, list.get(i)));
        }
        return pairs;
    }

    @Provides(
            value = ".zip[T, U](list: [T], other: [U]) -> [(T, U)]",
            doc = "The elements of two lists in pairs, as far as the shorter goes.")
    public static ListValue zip(Run run, Type[] types, ListValue list, ListValue other) {
        ListValue pairs = pairs(types[0], types[1]);
        for (long i = 0; Lists.reaches(run, list, i) && i < other.size(); i++) {
            pairs.add(Tuple.of(list.get(i), other.get(i)));
        }
        return pairs;
    }

    @Provides(
            value = ".groupBy[T, K: Ordered](list: [T], key: proc(T) -> K) -> [K: [T]]",
            doc = "For each key, the elements that have it, in their order.")
    public static MapValue groupBy(Run run, Type[] types, ListValue list, Closure key) {
        MapValue groups = new MapValue(types[1], new Type.ListOf(types[0]));
        for (long i = 0; Lists.reaches(run, list, i); i++) {
            Object x = list.get(i);
            Object itsKey = key.call1(run, x);
            ListValue group = (ListValue) groups.get(itsKey);
            if (group == null) {
                group = new ListValue(types[0]);
                groups.put(itsKey, group);
            }
            group.add(x);
        }
        return groups;
    }

    @Provides(
            value = ".indexBy[T, K: Ordered](list: [T], key: proc(T) -> K) -> [K: T]",
            doc = "For each key, the last element that has it.")
    public static MapValue indexBy(Run run, Type[] types, ListValue list, Closure key) {
        MapValue index = new MapValue(types[1], types[0]);
        for (long i = 0; Lists.reaches(run, list, i); i++) {
            Object x = list.get(i);
            index.put(key.call1(run, x), x);
        }
        return index;
    }

    @Provides(
            value = ".countBy[T, K: Ordered](list: [T], key: proc(T) -> K) -> [K: int]",
            doc = "For each key, how many elements have it.")
    public static MapValue countBy(Run run, Type[] types, ListValue list, Closure key) {
        MapValue counts = new MapValue(types[1], Type.INT);
        for (long i = 0; Lists.reaches(run, list, i); i++) {
            Object itsKey = key.call1(run, list.get(i));
            counts.put(itsKey, counts.get(itsKey) instanceof Long count ? count + 1 : 1L);
        }
        return counts;
    }

    @Provides(
            value = ".toMap[K: Ordered, V](pairs: [(K, V)]) -> [K: V]",
            doc = "A map of the pairs. Of two with one key, the later stays.")
    public static MapValue toMap(Run run, Type[] types, ListValue pairs) {
        MapValue map = new MapValue(types[0], types[1]);
        for (long i = 0; Lists.reaches(run, pairs, i); i++) {
            Tuple pair = (Tuple) pairs.get(i);
            map.put(pair.get(0), pair.get(1));
        }
        return map;
    }

    static ListValue pairs(Type first, Type second) {
        return new ListValue(new Type.Tuple(List.of(first, second)));
    }
}
