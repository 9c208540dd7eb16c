package dev.fife.benchmarks.kernels;

final class Sieve {
    private Sieve() {}

    private static int primes(int limit) {
        boolean[] composite = new boolean[limit];
        int count = 0;
        for (int n = 2; n < limit; n++) {
            if (!composite[n]) {
                count++;
                for (int multiple = n + n; multiple < limit; multiple += n) {
                    composite[multiple] = true;
                }
            }
        }
        return count;
    }

    static long benchmark() {
        long total = 0;
        for (int i = 0; i < 200; i++) {
            total += primes(10_000 + i);
        }
        return total;
    }
}
