package dev.fife.benchmarks.kernels;

final class Queens {
    private final int size;
    private final boolean[] rows;
    private final boolean[] rising;
    private final boolean[] falling;

    private Queens(int size) {
        this.size = size;
        rows = new boolean[size];
        rising = new boolean[2 * size];
        falling = new boolean[2 * size];
    }

    private void occupy(int row, int column, boolean taken) {
        rows[row] = taken;
        rising[row + column] = taken;
        falling[row - column + size] = taken;
    }

    private int place(int column) {
        if (column == size) {
            return 1;
        }
        int ways = 0;
        for (int row = 0; row < size; row++) {
            if (!rows[row] && !rising[row + column] && !falling[row - column + size]) {
                occupy(row, column, true);
                ways += place(column + 1);
                occupy(row, column, false);
            }
        }
        return ways;
    }

    static long benchmark() {
        return new Queens(10).place(0);
    }
}
