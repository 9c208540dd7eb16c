package dev.fife.vm.heap.page;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Reads what a {@link ByteWriter} wrote, and throws {@link Malformed} rather than run past the end. */
public final class ByteReader {
    private byte[] data;
    private int at;
    private int end;

    public ByteReader(byte[] data) {
        this(data, 0, data.length);
    }

    public ByteReader(byte[] data, int from, int end) {
        this.data = data;
        this.at = from;
        this.end = end;
    }

    public void reset(byte[] data, int from, int end) {
        this.data = data;
        this.at = from;
        this.end = end;
    }

    public int position() {
        return at;
    }

    public int remaining() {
        return end - at;
    }

    public boolean hasMore() {
        return at < end;
    }

    public int peek() {
        need(1);
        return data[at] & 0xff;
    }

    public int octet() {
        need(1);
        return data[at++] & 0xff;
    }

    public boolean flag() {
        return octet() != 0;
    }

    public long natural() {
        long value = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            int next = octet();
            value |= (long) (next & 0x7f) << shift;
            if (next < 0x80) {
                return value;
            }
        }
        throw new Malformed("a number is too long");
    }

    public long signed() {
        long value = natural();
        return (value >>> 1) ^ -(value & 1);
    }

    public int below(int limit) {
        return within(natural(), limit);
    }

    public static int within(long value, int limit) {
        if (value < 0 || value >= limit) {
            throw new Malformed("the number " + value + " is out of range");
        }
        return (int) value;
    }

    /** The number of things that follow, each of which takes at least a byte. */
    public int count() {
        long count = natural();
        need(count);
        return (int) count;
    }

    public long fixed() {
        need(Long.BYTES);
        long value = 0;
        for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
            value |= (data[at++] & 0xffL) << shift;
        }
        return value;
    }

    public void skip(long length) {
        need(length);
        at += (int) length;
    }

    public byte[] bytes(int length) {
        skip(length);
        return Arrays.copyOfRange(data, at - length, at);
    }

    public byte[] block() {
        return bytes(count());
    }

    public long[] ids() {
        long[] ids = new long[count()];
        Arrays.setAll(ids, i -> natural());
        return ids;
    }

    public String ascii(int length) {
        skip(length);
        return new String(data, at - length, length, StandardCharsets.ISO_8859_1);
    }

    public String text() {
        long header = natural();
        need(header >>> 1);
        int length = (int) (header >>> 1);
        if ((header & 1) == 0) {
            at += length;
            return new String(data, at - length, length, StandardCharsets.UTF_8);
        }
        char[] units = new char[length / 2];
        for (int i = 0; i < units.length; i++) {
            units[i] = (char) (octet() | octet() << Byte.SIZE);
        }
        return new String(units);
    }

    public void skipText() {
        skip(natural() >>> 1);
    }

    private void need(long length) {
        if (length < 0 || length > end - at) {
            throw new Malformed("a record ends too soon");
        }
    }
}
