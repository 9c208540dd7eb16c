package dev.fife.vm.library;

import dev.fife.vm.types.Type;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Kind;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.Order;
import dev.fife.vm.value.Run;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * Stable sorts. They merge positions and not elements, so keys are computed once and numbers stay unboxed. The platform's
 * sorts will not do: those of numbers cannot be stopped, and that of objects throws on an inconsistent comparison.
 */
public final class Sorting {
    private Sorting() {}

    @Provides(value = ".sorted[T: Ordered](list: [T]) -> [T]", doc = "The elements from least to greatest.")
    public static ListValue sorted(Run run, ListValue list) {
        return arrange(run, list, orderOf(run, list));
    }

    @Provides(
            value = ".sortedBy[T, K: Ordered](list: [T], key: proc(T) -> K) -> [T]",
            doc = "The elements from least key to greatest. Those with equal keys keep their order.")
    public static ListValue sortedBy(Run run, Type[] types, ListValue list, Closure key) {
        ListValue elements = Lists.copy(run, list);
        return arrange(run, elements, orderOf(run, Transforms.map(run, elements, key, types[1])));
    }

    @Provides(
            value = ".sortedByDescending[T, K: Ordered](list: [T], key: proc(T) -> K) -> [T]",
            doc = "The elements from greatest key to least. Those with equal keys keep their order.")
    public static ListValue sortedByDescending(Run run, Type[] types, ListValue list, Closure key) {
        ListValue elements = Lists.copy(run, list);
        IntBinaryOperator order = orderOf(run, Transforms.map(run, elements, key, types[1]));
        return arrange(run, elements, (a, b) -> order.applyAsInt(b, a));
    }

    @Provides(
            value = ".sortedWith[T](list: [T], before: proc(T, T) -> bool) -> [T]",
            doc = "The elements in the order that `before` gives. Those that it does not tell apart keep their order.")
    public static ListValue sortedWith(Run run, ListValue list, Closure before) {
        ListValue elements = Lists.copy(run, list);
        return arrange(run, elements, (a, b) -> (Boolean) before.call2(run, elements.get(b), elements.get(a)) ? 1 : 0);
    }

    @Provides(value = ".shuffled[T](list: [T]) -> [T]", doc = "The elements in a random order.")
    public static ListValue shuffled(Run run, ListValue list) {
        ListValue shuffled = Lists.copy(run, list);
        for (long i = 1; Lists.reaches(run, shuffled, i); i++) {
            long other = ThreadLocalRandom.current().nextLong(i + 1);
            Object x = shuffled.get(i);
            shuffled.set(i, shuffled.get(other));
            shuffled.set(other, x);
        }
        return shuffled;
    }

    private static IntBinaryOperator orderOf(Run run, ListValue keys) {
        Kind kind = Kind.of(keys.element());
        int size = Math.toIntExact(keys.size());
        if (kind == Kind.INT || kind == Kind.REAL) {
            long[] ranks = new long[size];
            for (int i = 0; Lists.reaches(run, keys, i); i++) {
                ranks[i] = kind == Kind.INT ? keys.getInt(i) : rank((Double) Order.key(keys.get(i)));
            }
            return (a, b) -> Long.compare(ranks[a], ranks[b]);
        }
        Object[] values = new Object[size];
        for (int i = 0; Lists.reaches(run, keys, i); i++) {
            values[i] = keys.get(i);
        }
        return (a, b) -> Order.compare(values[a], values[b]);
    }

    /** A number that orders as the real does: its bits, with those of a negative one turned over. */
    private static long rank(double real) {
        long bits = Double.doubleToLongBits(real);
        return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
    }

    private static ListValue arrange(Run run, ListValue elements, IntBinaryOperator order) {
        int[] positions = IntStream.range(0, Math.toIntExact(elements.size())).toArray();
        sort(run, positions.clone(), positions, 0, positions.length, order);
        ListValue sorted = new ListValue(elements.element());
        for (int position : positions) {
            run.poll();
            sorted.add(elements.get(position));
        }
        return sorted;
    }

    /** Sorts a range that both arrays hold, into the second. */
    private static void sort(Run run, int[] spare, int[] into, int from, int to, IntBinaryOperator order) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to) >>> 1;
        sort(run, into, spare, from, middle, order);
        sort(run, into, spare, middle, to, order);
        int left = from;
        int right = middle;
        for (int i = from; i < to; i++) {
            run.poll();
            boolean takeLeft = right == to || (left < middle && order.applyAsInt(spare[left], spare[right]) <= 0);
            into[i] = takeLeft ? spare[left++] : spare[right++];
        }
    }
}
