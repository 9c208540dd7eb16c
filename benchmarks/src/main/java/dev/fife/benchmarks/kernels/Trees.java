package dev.fife.benchmarks.kernels;

import org.jspecify.annotations.Nullable;

final class Trees {
    private record Tree(@Nullable Tree left, @Nullable Tree right, int label) {}

    private Trees() {}

    private static @Nullable Tree grow(int depth, int label) {
        return depth == 0 ? null : new Tree(grow(depth - 1, 2 * label), grow(depth - 1, 2 * label + 1), label);
    }

    private static long total(@Nullable Tree node) {
        return node == null ? 0 : node.label() + total(node.left()) + total(node.right());
    }

    static long benchmark() {
        long sum = 0;
        for (int i = 1; i <= 150; i++) {
            sum += total(grow(12, i));
        }
        return sum;
    }
}
