package dev.fife.vm.heap.page;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A growing array of bytes, written in the forms that {@link ByteReader} reads. */
public final class ByteWriter {
    private static final int LONGEST = 900_000_000;

    private byte[] data = new byte[128];
    private int size;

    public int size() {
        return size;
    }

    /** The bytes so far, and some after them. Valid until the next write. */
    public byte[] array() {
        return data;
    }

    public byte[] toArray() {
        return Arrays.copyOf(data, size);
    }

    public void reset() {
        size = 0;
    }

    public void octet(int value) {
        reserve(1);
        data[size++] = (byte) value;
    }

    public void flag(boolean value) {
        octet(value ? 1 : 0);
    }

    /** Seven bits to a byte, the lowest first. */
    public void natural(long value) {
        reserve(10);
        long rest = value;
        while ((rest & ~0x7fL) != 0) {
            data[size++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        data[size++] = (byte) rest;
    }

    public void signed(long value) {
        natural((value << 1) ^ (value >> 63));
    }

    public void fixed(long value) {
        reserve(Long.BYTES);
        for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
            data[size++] = (byte) (value >>> shift);
        }
    }

    public void bytes(byte[] source, int from, int length) {
        reserve(length);
        System.arraycopy(source, from, data, size, length);
        size += length;
    }

    /** Bytes after their count. */
    public void block(byte[] source) {
        natural(source.length);
        bytes(source, 0, source.length);
    }

    public void ids(long[] ids) {
        natural(ids.length);
        for (long id : ids) {
            natural(id);
        }
    }

    /** Writes a first byte and then the text, unless the text is not all ASCII. */
    public boolean ascii(int first, String text) {
        int length = text.length();
        reserve(length + 1);
        int all = 0;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            all |= c;
            data[size + 1 + i] = (byte) c;
        }
        if (all >= 0x80) {
            return false;
        }
        data[size] = (byte) first;
        size += length + 1;
        return true;
    }

    /** UTF-8, or UTF-16 for a text with half a surrogate pair, which UTF-8 would lose. */
    public void text(String text) {
        if (isWhole(text)) {
            byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
            natural(2L * utf8.length);
            bytes(utf8, 0, utf8.length);
        } else {
            natural(4L * text.length() + 1);
            for (int i = 0; i < text.length(); i++) {
                octet(text.charAt(i));
                octet(text.charAt(i) >> Byte.SIZE);
            }
        }
    }

    private static boolean isWhole(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i)) && Character.isBmpCodePoint(text.codePointAt(i++))) {
                return false;
            }
        }
        return true;
    }

    private void reserve(int more) {
        if (more > data.length - size) {
            grow(more);
        }
    }

    private void grow(int more) {
        if (more > LONGEST - size) {
            throw new StoreFailure("a single value of more than " + LONGEST + " bytes cannot be stored");
        }
        data = Arrays.copyOf(data, Math.max(size + more, Math.min(LONGEST, 2 * data.length)));
    }
}
