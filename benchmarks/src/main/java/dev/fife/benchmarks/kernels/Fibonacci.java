package dev.fife.benchmarks.kernels;

final class Fibonacci {
    private Fibonacci() {}

    private static int fibonacci(int n) {
        return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
    }

    static long benchmark() {
        return fibonacci(31);
    }
}
