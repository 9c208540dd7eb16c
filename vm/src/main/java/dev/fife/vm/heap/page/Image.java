package dev.fife.vm.heap.page;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The records of one page, still as bytes: those of one row, or of the rows that make up the page at some revision.
 *
 * <p>A row is a flag that tells whether it is complete, and then records in slot order. Each has its length doubled, plus
 * one if a count of skipped slots follows. A row that is not complete lies over the rows before it.
 */
public final class Image {
    /** A read never needs more rows than this, since by then a writer makes a complete one. */
    public static final int MOST_ROWS = 48;

    private final byte[] @Nullable [] sources = new byte[Ids.SLOTS][];
    private final int[] starts = new int[Ids.SLOTS];
    private final int[] ends = new int[Ids.SLOTS];
    private boolean complete;
    private int count;
    private long bytes;
    private int rows;
    private long rowBytes;

    /** The page as it was at a revision. */
    public static Image read(Tables tables, long page, long revision) {
        // Each attempt is one statement, since collection may merge rows between two. Most pages need only the first.
        for (int limit = 1; ; limit *= 4) {
            Image image = new Image();
            List<Row> found = tables.rows(page, revision, limit);
            for (int i = 0; i < found.size() && !image.complete; i++) {
                image.underlay(found.get(i));
            }
            if (image.complete || found.size() < limit) {
                return image;
            }
        }
    }

    /** Fills the slots that are still empty from an older row. */
    public Image underlay(Row row) {
        return add(row, false);
    }

    /** Takes in a newer row that is not complete. */
    public void overlay(Row row) {
        add(row, true);
    }

    private Image add(Row row, boolean newer) {
        ByteReader in = row.open();
        complete |= in.flag();
        rows++;
        rowBytes += row.data().length;
        for (int slot = 0; in.hasMore(); slot++) {
            long header = in.natural();
            slot = ByteReader.within(slot + ((header & 1) == 0 ? 0 : in.octet()), Ids.SLOTS);
            int start = in.position();
            in.skip(header >>> 1);
            if (newer || !has(slot)) {
                put(slot, row.data(), start, in.position());
            }
        }
        return this;
    }

    /** Sets a record. The array must not change afterwards. */
    public void put(int slot, byte[] source, int start, int end) {
        remove(slot);
        sources[slot] = source;
        starts[slot] = start;
        ends[slot] = end;
        count++;
        bytes += end - start;
    }

    public void copy(int slot, Image from) {
        put(slot, from.source(slot), from.starts[slot], from.ends[slot]);
    }

    public void remove(int slot) {
        if (has(slot)) {
            sources[slot] = null;
            count--;
            bytes -= length(slot);
        }
    }

    public boolean has(int slot) {
        return sources[slot] != null;
    }

    public int length(int slot) {
        return ends[slot] - starts[slot];
    }

    /** Points the reader at a record. */
    public ByteReader open(int slot, ByteReader reader) {
        reader.reset(source(slot), starts[slot], ends[slot]);
        return reader;
    }

    public ByteReader open(int slot) {
        return new ByteReader(source(slot), starts[slot], ends[slot]);
    }

    /** Whether the slot holds just what the writer does. */
    public boolean holds(int slot, ByteWriter record) {
        return startsWith(slot, record) && length(slot) == record.size();
    }

    public boolean startsWith(int slot, ByteWriter record) {
        int size = record.size();
        return has(slot)
                && length(slot) >= size
                && Arrays.equals(source(slot), starts[slot], starts[slot] + size, record.array(), 0, size);
    }

    public boolean agrees(int slot, Image other) {
        return other.has(slot)
                && Arrays.equals(
                        source(slot),
                        starts[slot],
                        ends[slot],
                        other.source(slot),
                        other.starts[slot],
                        other.ends[slot]);
    }

    public boolean isComplete() {
        return complete;
    }

    public int count() {
        return count;
    }

    /** The bytes of the records. */
    public long bytes() {
        return bytes;
    }

    /** How many rows a read of this page takes. */
    public int rows() {
        return rows;
    }

    public long rowBytes() {
        return rowBytes;
    }

    public Row toRow(long page, long revision, boolean asComplete) {
        ByteWriter out = Row.begin();
        out.flag(asComplete);
        int next = 0;
        for (int slot = 0; slot < Ids.SLOTS; slot++) {
            if (has(slot)) {
                out.natural(2L * length(slot) + (slot == next ? 0 : 1));
                if (slot != next) {
                    out.octet(slot - next);
                }
                out.bytes(source(slot), starts[slot], length(slot));
                next = slot + 1;
            }
        }
        return Row.seal(page, revision, out);
    }

    private byte[] source(int slot) {
        return Objects.requireNonNull(sources[slot]);
    }
}
