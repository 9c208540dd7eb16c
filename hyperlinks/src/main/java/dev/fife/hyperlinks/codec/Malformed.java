package dev.fife.hyperlinks.codec;

/** Bytes that no writer here could have made. */
public final class Malformed extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Malformed(String reason) {
        super(reason, null, false, false);
    }

    public static void unless(boolean sound, String reason) {
        if (!sound) {
            throw new Malformed(reason);
        }
    }
}
