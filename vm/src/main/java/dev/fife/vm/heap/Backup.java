package dev.fife.vm.heap;

import dev.fife.vm.heap.page.ByteReader;
import dev.fife.vm.heap.page.ByteWriter;
import dev.fife.vm.heap.page.Draft;
import dev.fife.vm.heap.page.Ids;
import dev.fife.vm.heap.page.Malformed;
import dev.fife.vm.heap.page.PageStore;
import dev.fife.vm.heap.page.Row;
import dev.fife.vm.heap.page.StoreFailure;
import dev.fife.vm.heap.page.Tables;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/**
 * A whole store as one stream, the same for every database: a signature and the format, and then, deflated, the head and
 * all rows, notes and drafts.
 */
public final class Backup {
    public static final String OCCUPIED =
            "there is a store there already, and a restore never overwrites one; give --store a new folder or an empty database";

    private static final byte[] SIGNATURE = "Fife backup\n".getBytes(StandardCharsets.US_ASCII);
    private static final int END = 0;
    private static final int ROW = 1;
    private static final int NOTE = 2;
    private static final int DRAFT = 3;
    private static final int BUFFER = 1 << 16;

    private Backup() {}

    /** Writes the store as it is at one moment, while it stays in use, and gives that moment's revision. */
    static long write(PageStore pages, OutputStream stream) throws IOException {
        stream.write(SIGNATURE);
        stream.write(PageStore.FORMAT);
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            DeflaterOutputStream deflating = new DeflaterOutputStream(stream, deflater, BUFFER);
            DataOutputStream out = new DataOutputStream(new BufferedOutputStream(deflating, BUFFER));
            AtomicLong revision = new AtomicLong();
            pages.snapshot(tables -> revision.set(write(tables, out)));
            out.flush();
            deflating.finish();
            return revision.get();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } finally {
            deflater.end();
        }
    }

    private static long write(Tables tables, DataOutputStream out) {
        Tables.Head head = tables.head();
        item(out, item -> {
            item.text(head.identity());
            item.natural(head.revision());
        });
        for (long page = 0, last = Ids.page(LogEntry.head(tables, head).nextId()); page <= last; page++) {
            Rows.forEach(
                    tables,
                    page,
                    row -> item(out, item -> {
                        row.open();
                        item.octet(ROW);
                        item.natural(row.page());
                        item.natural(row.revision());
                        item.block(row.data());
                    }));
        }
        tables.notes("")
                .forEach((name, data) -> item(out, item -> {
                    item.octet(NOTE);
                    item.text(name);
                    item.block(data);
                }));
        tables.drafts()
                .forEach(draft -> item(out, item -> {
                    item.octet(DRAFT);
                    item.text(draft.id());
                    item.natural(draft.version());
                    item.block(draft.content());
                }));
        item(out, item -> item.octet(END));
        return head.revision();
    }

    private static void item(DataOutputStream out, Consumer<ByteWriter> content) {
        ByteWriter item = new ByteWriter();
        content.accept(item);
        try {
            out.writeInt(item.size());
            out.write(item.array(), 0, item.size());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Fills a database that holds no store yet, in one transaction, and gives the newest revision. The database is
     * not opened for a file that is no backup.
     *
     * @throws StoreFailure if the database holds a store, or the backup is damaged
     */
    public static long restore(InputStream stream, Supplier<PageStore> database) throws IOException {
        if (!startsAsOne(stream)) {
            throw new Malformed("this file is not a Fife backup");
        }
        int format = stream.read();
        if (format > PageStore.FORMAT) {
            throw PageStore.newerFormat("The backup", format);
        }
        try (PageStore pages = database.get();
                PageStore.Transaction transaction = pages.tryLock();
                DataInputStream in =
                        new DataInputStream(new BufferedInputStream(new InflaterInputStream(stream), BUFFER))) {
            if (transaction == null || transaction.head().revision() >= 0) {
                throw new StoreFailure(OCCUPIED);
            }
            ByteReader first = next(in);
            Tables.Head head = new Tables.Head(first.text(), first.natural(), 0);
            while (restore(next(in), transaction)) {
                // Each item is stored as it is read.
            }
            // Reading on to the end checks the stream's own checksum.
            if (in.read() >= 0 || LogEntry.find(transaction, head.revision()) == null) {
                throw damaged();
            }
            transaction.commit(head);
            return head.revision();
        } catch (EOFException | ZipException | Malformed e) {
            throw damaged();
        }
    }

    /** Reads as far as the end of the signature. */
    public static boolean startsAsOne(InputStream stream) throws IOException {
        return Arrays.equals(stream.readNBytes(SIGNATURE.length), SIGNATURE);
    }

    private static boolean restore(ByteReader item, PageStore.Transaction transaction) {
        int kind = item.octet();
        if (kind == ROW) {
            Row row = new Row(item.natural(), item.natural(), item.block());
            row.open();
            transaction.insert(List.of(row));
        } else if (kind == NOTE) {
            String name = item.text();
            byte[] data = item.block();
            Notes.open(name, data);
            transaction.note(name, data);
        } else if (kind == DRAFT) {
            transaction.replace(Draft.read(item.text(), item.natural(), item.block()), 0);
        }
        return kind != END;
    }

    private static ByteReader next(DataInputStream in) throws IOException {
        return new ByteReader(in.readNBytes(ByteReader.within(in.readInt(), Integer.MAX_VALUE)));
    }

    private static Malformed damaged() {
        return new Malformed("the backup is damaged or cut short; nothing was restored");
    }
}
