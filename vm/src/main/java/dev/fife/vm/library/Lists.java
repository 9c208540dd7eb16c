package dev.fife.vm.library;

import dev.fife.vm.types.Type;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Run;

/** Making, changing and cutting lists. */
public final class Lists {
    private static final long LONGEST = Integer.MAX_VALUE - 8;

    /** Beyond this a list grows bit by bit, so that a stop or the limit on memory can end the work. */
    private static final int FILLED_AT_ONCE = 1 << 20;

    private Lists() {}

    /**
     * The test of every loop over a list. It polls for a stop, and reads the size afresh, since a procedure that the
     * loop calls may change the list.
     */
    static boolean reaches(Run run, ListValue list, long index) {
        run.poll();
        return index < list.size();
    }

    @Provides(value = "filled[T](count: int, x: T) -> [T]", doc = "A list that holds the same `x` in `count` places.")
    public static ListValue filled(Run run, Type[] types, long count, Object x) {
        checkSize(Basics.count("filled", count));
        run.poll();
        ListValue list = ListValue.filled(types[0], (int) Math.min(count, FILLED_AT_ONCE), x);
        for (long i = list.size(); i < count; i++) {
            run.poll();
            list.add(x);
        }
        return list;
    }

    @Provides(value = "range(from: int, to: int) -> [int]", doc = "The numbers from `from` up to, but without, `to`.")
    public static ListValue range(Run run, long from, long to) {
        if (from < to) {
            checkSize(to - from < 0 ? Long.MAX_VALUE : to - from);
        }
        ListValue list = new ListValue(Type.INT);
        for (long i = from; i < to; i++) {
            run.poll();
            list.addInt(i);
        }
        return list;
    }

    @Provides(value = ".size[T](list: [T]) -> int", doc = "The number of elements.")
    public static long size(ListValue list) {
        return list.size();
    }

    @Provides(value = ".isEmpty[T](list: [T]) -> bool", doc = "Whether there are no elements.")
    public static boolean isEmpty(ListValue list) {
        return list.size() == 0;
    }

    @Provides(value = ".add[T](list: [T], x: T)", doc = "Puts `x` at the end.")
    public static void add(ListValue list, Object x) {
        list.add(x);
    }

    @Provides(".add(list: [int], x: int)")
    public static void addInt(ListValue list, long x) {
        list.addInt(x);
    }

    @Provides(".add(list: [real], x: real)")
    public static void addReal(ListValue list, double x) {
        list.addReal(x);
    }

    @Provides(value = ".addAll[T](list: [T], more: [T])", doc = "Puts the elements of `more` at the end.")
    public static void addAll(Run run, ListValue list, ListValue more) {
        copy(run, more, 0, more.size(), list);
    }

    @Provides(
            value = ".insert[T](list: [T], index: int, x: T)",
            doc = "Puts `x` at a position, moving later elements up.")
    public static void insert(ListValue list, long index, Object x) {
        list.insert(index, x);
    }

    @Provides(
            value = ".removeAt[T](list: [T], index: int) -> T",
            doc = "Takes out the element at a position, and gives it.")
    public static Object removeAt(ListValue list, long index) {
        return list.removeAt(index);
    }

    @Provides(
            value = ".remove[T](list: [T], x: T) -> bool",
            doc = "Takes out the first element equal to `x`, and says whether there was one.")
    public static boolean remove(Run run, ListValue list, Object x) {
        if (Searches.indexOf(run, list, x) instanceof Long index) {
            list.removeAt(index);
            return true;
        }
        return false;
    }

    @Provides(
            value = ".removeIf[T](list: [T], test: proc(T) -> bool) -> int",
            doc = "Takes out every element that passes the test, and says how many.")
    public static long removeIf(Run run, ListValue list, Closure test) {
        // All tests run before the first change, so one that raises leaves the list as it was.
        ListValue kept = new ListValue(list.element());
        long tested = 0;
        for (; reaches(run, list, tested); tested++) {
            Object x = list.get(tested);
            if (!Searches.passes(run, test, x)) {
                kept.add(x);
            }
        }
        if (kept.size() < tested) {
            overwrite(run, list, kept);
        }
        return tested - kept.size();
    }

    @Provides(value = ".pop[T](list: [T]) -> T?", doc = "Takes out the last element, and gives it.")
    public static Object pop(ListValue list) {
        return isEmpty(list) ? None.NONE : None.some(list.removeAt(list.size() - 1));
    }

    @Provides(value = ".clear[T](list: [T])", doc = "Takes out every element.")
    public static void clear(Run run, ListValue list) {
        shorten(run, list, 0);
    }

    @Provides(value = ".get[T](list: [T], index: int) -> T?", doc = "The element at a position, if there is one.")
    public static Object get(ListValue list, long index) {
        return index >= 0 && index < list.size() ? None.some(list.get(index)) : None.NONE;
    }

    @Provides(value = ".first[T](list: [T]) -> T?", doc = "The first element.")
    public static Object first(ListValue list) {
        return get(list, 0);
    }

    @Provides(value = ".last[T](list: [T]) -> T?", doc = "The last element.")
    public static Object last(ListValue list) {
        return get(list, list.size() - 1);
    }

    @Provides(
            value = ".slice[T](list: [T], from: int, to: int) -> [T]",
            doc =
                    "The elements from `from` up to, but without, `to`. Raises `OutOfBounds` unless both lie in the list.")
    public static ListValue slice(Run run, ListValue list, long from, long to) {
        Basics.checkSlice(from, to, list.size(), "list");
        ListValue part = new ListValue(list.element());
        copy(run, list, from, to, part);
        return part;
    }

    @Provides(value = ".take[T](list: [T], count: int) -> [T]", doc = "The first `count` elements, or all there are.")
    public static ListValue take(Run run, ListValue list, long count) {
        return slice(run, list, 0, Math.min(Basics.count("take", count), list.size()));
    }

    @Provides(value = ".drop[T](list: [T], count: int) -> [T]", doc = "What follows the first `count` elements.")
    public static ListValue drop(Run run, ListValue list, long count) {
        return slice(run, list, Math.min(Basics.count("drop", count), list.size()), list.size());
    }

    @Provides(value = ".copy[T](list: [T]) -> [T]", doc = "A new list of the same elements.")
    public static ListValue copy(Run run, ListValue list) {
        return slice(run, list, 0, list.size());
    }

    @Provides(value = ".reversed[T](list: [T]) -> [T]", doc = "The elements in the opposite order.")
    public static ListValue reversed(Run run, ListValue list) {
        ListValue reversed = new ListValue(list.element());
        for (long i = 0; reaches(run, list, i); i++) {
            reversed.add(list.get(list.size() - 1 - i));
        }
        return reversed;
    }

    @Provides(
            value = ".chunked[T](list: [T], size: int) -> [[T]]",
            doc = "The elements in lists of `size`; the last may be shorter.")
    public static ListValue chunked(Run run, ListValue list, long size) {
        if (size < 1) {
            throw Fault.INVALID.raise("`chunked` needs a size of 1 or more, not " + size);
        }
        ListValue chunks = new ListValue(new Type.ListOf(list.element()));
        for (long from = 0; from < list.size(); from += size) {
            chunks.add(slice(run, list, from, from + Math.min(size, list.size() - from)));
        }
        return chunks;
    }

    /** Gives a list the elements of another. */
    static void overwrite(Run run, ListValue list, ListValue elements) {
        shorten(run, list, elements.size());
        for (long i = 0; reaches(run, list, i); i++) {
            Object x = elements.get(i);
            // A stored chunk that keeps its elements is not written again.
            if (list.get(i) != x) {
                list.set(i, x);
            }
        }
        copy(run, elements, list.size(), elements.size(), list);
    }

    private static void shorten(Run run, ListValue list, long size) {
        while (reaches(run, list, size)) {
            list.removeAt(list.size() - 1);
        }
    }

    private static void copy(Run run, ListValue list, long from, long to, ListValue into) {
        for (long i = from; i < to; i++) {
            run.poll();
            into.add(list.get(i));
        }
    }

    private static void checkSize(long size) {
        if (size > LONGEST) {
            throw Fault.INVALID.raise("a list holds at most " + LONGEST + " elements");
        }
    }
}
