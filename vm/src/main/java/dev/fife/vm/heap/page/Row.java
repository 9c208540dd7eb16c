package dev.fife.vm.heap.page;

import java.nio.ByteBuffer;
import java.util.zip.CRC32C;

/** What one revision wrote for one page. The data starts with a checksum of the rest, the page and the revision. */
public record Row(long page, long revision, byte[] data) {
    /** The page that holds no objects: its rows describe the revisions. */
    public static final long LOG = 0;

    private static final int CHECKSUM = 4;

    /** A writer for a row's content, with room for the checksum. */
    public static ByteWriter begin() {
        ByteWriter out = new ByteWriter();
        out.bytes(new byte[CHECKSUM], 0, CHECKSUM);
        return out;
    }

    public static Row seal(long page, long revision, ByteWriter content) {
        Row row = new Row(page, revision, content.toArray());
        ByteBuffer.wrap(row.data).putInt(row.checksum());
        return row;
    }

    public boolean isSound() {
        return data.length >= CHECKSUM && ByteBuffer.wrap(data).getInt() == checksum();
    }

    /** The content, once its checksum is found right. */
    public ByteReader open() {
        if (!isSound()) {
            throw new Malformed("the store is damaged: " + damage()
                    + ". `fife verify` tells what refers to it; restore a backup to mend it.");
        }
        return new ByteReader(data, CHECKSUM, data.length);
    }

    public String damage() {
        return (page == LOG ? "the record of revision " : "the row of page " + page + " for revision ") + revision
                + " fails its checksum";
    }

    private int checksum() {
        CRC32C sum = new CRC32C();
        sum.update(ByteBuffer.allocate(2 * Long.BYTES)
                .putLong(page)
                .putLong(revision)
                .array());
        sum.update(data, CHECKSUM, data.length - CHECKSUM);
        return (int) sum.getValue();
    }
}
