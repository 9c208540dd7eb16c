package dev.fife.vm.heap;

import dev.fife.vm.heap.codec.Scan;
import dev.fife.vm.heap.page.ByteReader;
import dev.fife.vm.heap.page.ByteWriter;
import dev.fife.vm.heap.page.IdSet;
import dev.fife.vm.heap.page.Ids;
import dev.fife.vm.heap.page.Malformed;
import dev.fife.vm.heap.page.Row;
import dev.fife.vm.heap.page.Tables;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A revision as the store keeps it: a row of the log's page.
 *
 * @param nextId above every id given so far
 * @param written the bytes of all rows written so far, which tell when to collect
 * @param program empty if there is none
 * @param anchors objects that the revision keeps, though the root may not reach them
 * @param changed the runs of an {@link IdSet}: the older objects that the revision changed
 */
record LogEntry(Revision revision, long nextId, long written, byte[] program, long[] anchors, byte[] changed) {
    private static final int BATCH = 64;

    /** What the first revision follows. */
    static final LogEntry NOTHING = new LogEntry(
            new Revision(-1, -1, Instant.EPOCH, Revision.Kind.CREATE, "", 0, -1),
            Ids.ROOT,
            0,
            new byte[0],
            new long[0],
            new byte[0]);

    long number() {
        return revision.number();
    }

    long epoch() {
        return revision.epoch();
    }

    static @Nullable LogEntry find(Tables tables, long number) {
        List<Row> rows = number < 0 ? List.of() : tables.rows(Row.LOG, number, 1);
        return rows.isEmpty() || rows.get(0).revision() != number ? null : read(rows.get(0));
    }

    /** The entry of a revision that was the head a moment ago or, if collection has dropped it since, a newer one. */
    static LogEntry head(Tables tables, Tables.Head head) {
        LogEntry entry = find(tables, head.revision());
        if (entry != null) {
            return entry;
        }
        Tables.Head now = tables.head();
        if (now.revision() == head.revision()) {
            throw new Malformed("the store is damaged: the record of revision " + now.revision() + " is missing");
        }
        return head(tables, now);
    }

    /** Visits the entries above one number and up to another, newest first, for as long as the visitor says true. */
    static void walk(Tables tables, long above, long upTo, Predicate<LogEntry> visitor) {
        for (long next = upTo; next > above; ) {
            List<Row> rows = tables.rows(Row.LOG, next, (int) Math.min(BATCH, next - above));
            for (Row row : rows) {
                if (row.revision() <= above || !visitor.test(read(row))) {
                    return;
                }
                next = row.revision() - 1;
            }
            if (rows.isEmpty()) {
                return;
            }
        }
    }

    /** The objects that the revisions after one changed, up to another; null if one of them has left the log. */
    static @Nullable IdSet changedBetween(Tables tables, long older, LogEntry newer) {
        IdSet changed = new IdSet().read(newer.changed);
        long[] expected = {newer.revision.previous()};
        walk(tables, older, expected[0], entry -> {
            boolean follows = entry.number() == expected[0];
            if (follows) {
                changed.read(entry.changed);
                expected[0] = entry.revision.previous();
            }
            return follows;
        });
        return expected[0] == older ? changed : null;
    }

    /** Gives the ids of what the revision keeps besides the root. */
    void roots(LongConsumer action) {
        Arrays.stream(anchors).forEach(action);
        if (program.length > 0) {
            new Scan().program(program).forEach(action);
        }
    }

    Row toRow() {
        ByteWriter out = Row.begin();
        // Tells this row from any other attempt at the same revision, when the answer to a commit is lost.
        out.fixed(ThreadLocalRandom.current().nextLong());
        out.signed(revision.previous());
        out.signed(revision.time().toEpochMilli());
        out.natural(revision.kind().ordinal());
        out.text(revision.summary());
        out.natural(revision.epoch());
        out.signed(revision.restored());
        out.natural(nextId);
        out.natural(written);
        out.block(program);
        out.ids(anchors);
        out.block(changed);
        return Row.seal(Row.LOG, number(), out);
    }

    private static LogEntry read(Row row) {
        ByteReader in = row.open();
        in.fixed();
        Revision revision = new Revision(
                row.revision(),
                in.signed(),
                Instant.ofEpochMilli(in.signed()),
                Revision.Kind.values()[in.below(Revision.Kind.values().length)],
                in.text(),
                in.natural(),
                in.signed());
        return new LogEntry(revision, in.natural(), in.natural(), in.block(), in.ids(), in.block());
    }
}
