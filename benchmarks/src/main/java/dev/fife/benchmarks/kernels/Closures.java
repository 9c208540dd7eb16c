package dev.fife.benchmarks.kernels;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;

final class Closures {
    private Closures() {}

    private static IntUnaryOperator adder(int amount) {
        return n -> n + amount;
    }

    private static IntUnaryOperator scaler(int factor) {
        return n -> (n * factor) & 0xffff;
    }

    private static IntUnaryOperator compose(IntUnaryOperator first, IntUnaryOperator second) {
        return n -> second.applyAsInt(first.applyAsInt(n));
    }

    private static void times(int count, IntConsumer action) {
        for (int i = 0; i < count; i++) {
            action.accept(i);
        }
    }

    static long benchmark() {
        long[] sum = {0};
        for (int round = 0; round < 200; round++) {
            List<IntUnaryOperator> steps = new ArrayList<>();
            for (int i = 0; i < 100; i++) {
                IntUnaryOperator step = i % 2 == 0 ? adder(round) : scaler(i);
                steps.add(i % 3 == 0 ? step : compose(step, adder(i)));
            }
            for (IntUnaryOperator step : steps) {
                times(20, n -> sum[0] += step.applyAsInt(n));
            }
        }
        return sum[0];
    }
}
