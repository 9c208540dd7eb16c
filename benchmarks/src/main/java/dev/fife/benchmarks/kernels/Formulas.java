package dev.fife.benchmarks.kernels;

final class Formulas {
    private interface Formula {
        int evaluate(int x);
    }

    private record Constant(int n) implements Formula {
        @Override
        public int evaluate(int x) {
            return n;
        }
    }

    private record Unknown() implements Formula {
        @Override
        public int evaluate(int x) {
            return x;
        }
    }

    private record Negated(Formula inner) implements Formula {
        @Override
        public int evaluate(int x) {
            return -inner.evaluate(x);
        }
    }

    private record Sum(Formula left, Formula right) implements Formula {
        @Override
        public int evaluate(int x) {
            return (left.evaluate(x) + right.evaluate(x)) % 10007;
        }
    }

    private record Product(Formula left, Formula right) implements Formula {
        @Override
        public int evaluate(int x) {
            return (left.evaluate(x) * right.evaluate(x)) % 10007;
        }
    }

    private Formulas() {}

    private static Formula build(int depth, int seed) {
        if (depth == 0) {
            return seed % 3 == 0 ? new Unknown() : new Constant(seed % 10);
        }
        int next = (seed * 75 + 74) % 65537;
        if (seed % 7 == 0) {
            return new Negated(build(depth - 1, next));
        }
        Formula left = build(depth - 1, next);
        Formula right = build(depth - 1, next + 1);
        return seed % 3 == 0 ? new Product(left, right) : new Sum(left, right);
    }

    static long benchmark() {
        Formula formula = build(12, 1);
        long total = 0;
        for (int x = 0; x < 200; x++) {
            total += formula.evaluate(x);
        }
        return total;
    }
}
