package dev.fife.vm.library;

import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Equality;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Run;
import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Looking for elements in a list. */
public final class Searches {
    private Searches() {}

    static boolean passes(Run run, Closure test, Object x) {
        return (Boolean) test.call1(run, x);
    }

    @Provides(value = ".contains[T](list: [T], x: T) -> bool", doc = "Whether an element equals `x`.")
    public static boolean contains(Run run, ListValue list, Object x) {
        return indexOf(run, list, x) != None.NONE;
    }

    @Provides(value = ".indexOf[T](list: [T], x: T) -> int?", doc = "The position of the first element equal to `x`.")
    public static Object indexOf(Run run, ListValue list, Object x) {
        for (long i = 0; Lists.reaches(run, list, i); i++) {
            if (Equality.equal(run, list.get(i), x)) {
                return i;
            }
        }
        return None.NONE;
    }

    @Provides(
            value = ".find[T](list: [T], test: proc(T) -> bool) -> T?",
            doc = "The first element that passes the test.")
    public static Object find(Run run, ListValue list, Closure test) {
        for (long i = 0; Lists.reaches(run, list, i); i++) {
            Object x = list.get(i);
            if (passes(run, test, x)) {
                return None.some(x);
            }
        }
        return None.NONE;
    }

    @Provides(
            value = ".findIndex[T](list: [T], test: proc(T) -> bool) -> int?",
            doc = "The position of the first element that passes the test.")
    public static Object findIndex(Run run, ListValue list, Closure test) {
        long index = firstWith(run, list, test, true);
        return index < 0 ? None.NONE : Long.valueOf(index);
    }

    @Provides(
            value = ".any[T](list: [T], test: proc(T) -> bool) -> bool",
            doc = "Whether some element passes the test.")
    public static boolean any(Run run, ListValue list, Closure test) {
        return firstWith(run, list, test, true) >= 0;
    }

    @Provides(value = ".all[T](list: [T], test: proc(T) -> bool) -> bool", doc = "Whether no element fails the test.")
    public static boolean all(Run run, ListValue list, Closure test) {
        return firstWith(run, list, test, false) < 0;
    }

    @Provides(value = ".count[T](list: [T], test: proc(T) -> bool) -> int", doc = "How many elements pass the test.")
    public static long count(Run run, ListValue list, Closure test) {
        long count = 0;
        for (long i = 0; Lists.reaches(run, list, i); i++) {
            if (passes(run, test, list.get(i))) {
                count++;
            }
        }
        return count;
    }

    @Provides(value = ".filter[T](list: [T], test: proc(T) -> bool) -> [T]", doc = "The elements that pass the test.")
    public static ListValue filter(Run run, ListValue list, Closure test) {
        ListValue passed = new ListValue(list.element());
        for (long i = 0; Lists.reaches(run, list, i); i++) {
            Object x = list.get(i);
            if (passes(run, test, x)) {
                passed.add(x);
            }
        }
        return passed;
    }

    @Provides(value = ".distinct[T](list: [T]) -> [T]", doc = "The elements without those equal to an earlier one.")
    public static ListValue distinct(Run run, ListValue list) {
        return distinct(run, list, x -> x);
    }

    @Provides(value = ".distinctBy[T, K](list: [T], key: proc(T) -> K) -> [T]", doc = "The first element for each key.")
    public static ListValue distinctBy(Run run, ListValue list, Closure key) {
        return distinct(run, list, x -> key.call1(run, x));
    }

    private static ListValue distinct(Run run, ListValue list, UnaryOperator<Object> key) {
        ListValue distinct = new ListValue(list.element());
        Set<Compared> seen = new HashSet<>();
        for (long i = 0; Lists.reaches(run, list, i); i++) {
            Object x = list.get(i);
            if (seen.add(new Compared(run, key.apply(x)))) {
                distinct.add(x);
            }
        }
        return distinct;
    }

    private static long firstWith(Run run, ListValue list, Closure test, boolean outcome) {
        for (long i = 0; Lists.reaches(run, list, i); i++) {
            if (passes(run, test, list.get(i)) == outcome) {
                return i;
            }
        }
        return -1;
    }

    /** A value under the language's equality. */
    private record Compared(Run run, Object value) {
        @Override
        public boolean equals(@Nullable Object other) {
            run.poll();
            return other instanceof Compared that && Equality.equal(run, value, that.value);
        }

        @Override
        public int hashCode() {
            return Equality.hash(value);
        }
    }
}
