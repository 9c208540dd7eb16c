package dev.fife.vm.heap.page;

/** An object's id is its page's number followed by eight bits for its slot. No object has the id 0. */
public final class Ids {
    public static final int SLOTS = 256;
    public static final long ROOT = of(1, 0);

    private Ids() {}

    public static long of(long page, int slot) {
        return page * SLOTS + slot;
    }

    public static long page(long id) {
        return id >>> 8;
    }

    public static int slot(long id) {
        return (int) id & (SLOTS - 1);
    }
}
