package dev.fife.vm.heap.page;

/** Bytes that are not what the format says: a damaged row, pack or backup. */
public final class Malformed extends StoreFailure {
    private static final long serialVersionUID = 1;

    public Malformed(String message) {
        super(message);
    }

    public static void unless(boolean sound, String message) {
        if (!sound) {
            throw new Malformed(message);
        }
    }
}
