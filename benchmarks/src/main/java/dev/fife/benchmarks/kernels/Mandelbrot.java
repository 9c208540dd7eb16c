package dev.fife.benchmarks.kernels;

final class Mandelbrot {
    private Mandelbrot() {}

    private static int escape(double cx, double cy) {
        double x = 0;
        double y = 0;
        int steps = 0;
        while (steps < 100 && x * x + y * y <= 4) {
            double next = x * x - y * y + cx;
            y = 2 * x * y + cy;
            x = next;
            steps++;
        }
        return steps;
    }

    static long benchmark() {
        long total = 0;
        for (int row = 0; row < 250; row++) {
            for (int column = 0; column < 250; column++) {
                total += escape(column / 100.0 - 2, row / 100.0 - 1.25);
            }
        }
        return total;
    }
}
