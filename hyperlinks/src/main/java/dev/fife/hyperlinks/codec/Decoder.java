package dev.fife.hyperlinks.codec;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** Reads what an {@link Encoder} wrote, and throws {@link Malformed} at anything else. */
public final class Decoder {
    private final byte[] bytes;
    private int at;

    public Decoder(byte[] bytes) {
        this.bytes = bytes;
    }

    public long number() {
        long folded = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            Malformed.unless(at < bytes.length, "it ends too soon");
            byte next = bytes[at++];
            folded |= (next & 0x7fL) << shift;
            if (next >= 0) {
                return (folded >>> 1) ^ -(folded & 1);
            }
        }
        throw new Malformed("a number is too long");
    }

    /** A number from zero up to, but not including, the limit. */
    public int below(long limit) {
        long value = number();
        Malformed.unless(value >= 0 && value < limit, "a number is out of range");
        return (int) value;
    }

    /** How many things follow. Each takes at least a byte, so a false count cannot make a reader allocate much. */
    public int count() {
        int count = below(Integer.MAX_VALUE);
        Malformed.unless(count <= bytes.length - at, "it ends too soon");
        return count;
    }

    public boolean flag() {
        return below(2) == 1;
    }

    public <T> T oneOf(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    public String text() {
        int length = count();
        at += length;
        return new String(bytes, at - length, length, StandardCharsets.UTF_8);
    }

    public void end() {
        Malformed.unless(at == bytes.length, "there is more after its end");
    }
}
