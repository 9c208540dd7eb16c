package dev.fife.vm.library;

import dev.fife.vm.types.Type;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Kind;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Order;
import dev.fife.vm.value.Run;
import java.util.function.UnaryOperator;

/** One value that stands for a whole list. */
public final class Totals {
    private Totals() {}

    @Provides(value = ".sum[T: Number](list: [T]) -> T", doc = "The elements added up; 0 if there are none.")
    public static Object sum(Run run, Type[] types, ListValue list) {
        if (Kind.of(types[0]) == Kind.REAL) {
            return sumOfReals(run, list);
        }
        long sum = 0;
        try {
            for (long i = 0; Lists.reaches(run, list, i); i++) {
                sum = Math.addExact(sum, list.getInt(i));
            }
        } catch (ArithmeticException tooLarge) {
            throw Numbers.overflow("the sum");
        }
        return sum;
    }

    @Provides(
            value = ".sumBy[T, N: Number](list: [T], amount: proc(T) -> N) -> N",
            doc = "The elements' amounts added up.")
    public static Object sumBy(Run run, Type[] types, ListValue list, Closure amount) {
        return sum(run, new Type[] {types[1]}, Transforms.map(run, list, amount, types[1]));
    }

    @Provides(value = ".average[T: Number](list: [T]) -> real?", doc = "The mean of the elements.")
    public static Object average(Run run, ListValue list) {
        return list.size() == 0 ? None.NONE : Double.valueOf(sumOfReals(run, list) / (double) list.size());
    }

    @Provides(
            value = ".median[T: Number](list: [T]) -> real?",
            doc = "The middle element by size, or the mean of the middle two.")
    public static Object median(Run run, ListValue list) {
        long size = list.size();
        return size == 0
                ? None.NONE
                : average(run, Lists.slice(run, Sorting.sorted(run, list), (size - 1) / 2, size / 2 + 1));
    }

    @Provides(value = ".min[T: Ordered](list: [T]) -> T?", doc = "The least element.")
    public static Object min(Run run, ListValue list) {
        return extreme(run, list, x -> x, -1);
    }

    @Provides(value = ".max[T: Ordered](list: [T]) -> T?", doc = "The greatest element.")
    public static Object max(Run run, ListValue list) {
        return extreme(run, list, x -> x, 1);
    }

    @Provides(
            value = ".minBy[T, K: Ordered](list: [T], key: proc(T) -> K) -> T?",
            doc = "The first element with the least key.")
    public static Object minBy(Run run, ListValue list, Closure key) {
        return extreme(run, list, x -> key.call1(run, x), -1);
    }

    @Provides(
            value = ".maxBy[T, K: Ordered](list: [T], key: proc(T) -> K) -> T?",
            doc = "The first element with the greatest key.")
    public static Object maxBy(Run run, ListValue list, Closure key) {
        return extreme(run, list, x -> key.call1(run, x), 1);
    }

    private static double sumOfReals(Run run, ListValue list) {
        boolean reals = Kind.of(list.element()) == Kind.REAL;
        double sum = 0;
        for (long i = 0; Lists.reaches(run, list, i); i++) {
            sum += reals ? list.getReal(i) : (double) list.getInt(i);
        }
        return sum;
    }

    private static Object extreme(Run run, ListValue list, UnaryOperator<Object> key, int direction) {
        Object best = null;
        Object bestKey = null;
        for (long i = 0; Lists.reaches(run, list, i); i++) {
            Object x = list.get(i);
            Object itsKey = key.apply(x);
            if (bestKey == null || Integer.signum(Order.compare(itsKey, bestKey)) == direction) {
                best = x;
                bestKey = itsKey;
            }
        }
        return None.of(best);
    }
}
