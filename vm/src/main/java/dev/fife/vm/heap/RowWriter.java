package dev.fife.vm.heap;

import dev.fife.vm.heap.page.IdSet;
import dev.fife.vm.heap.page.Ids;
import dev.fife.vm.heap.page.Image;
import dev.fife.vm.heap.page.PageStore;
import dev.fife.vm.heap.page.Row;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Gathers one revision's records by page, and writes a row for each page: of the changes, or now and then complete. */
final class RowWriter {
    /** Records wait in memory until there are this many bytes of them. */
    private static final int BATCH_BYTES = 2 << 20;

    /** What a commit may spend on complete rows that it need not write, besides as much again as its changes. */
    private static final int ALLOWANCE = 24_000;

    private static final int SHORT_CHAIN_BYTES = 2048;

    /** What the writer's own cache knows of the pages. */
    interface Cached {
        Cached NOTHING = page -> null;

        @Nullable
        Image image(long page);

        default void written(Row row, boolean complete) {}
    }

    private final PageStore.Transaction transaction;
    private final long revision;
    private final long firstNewId;
    private final Cached cached;
    private final NavigableMap<Long, Image> waiting = new TreeMap<>();
    private final Set<Long> writtenPages = new HashSet<>();
    private final IdSet changed = new IdSet();
    private byte[] arena = {};
    private int arenaUsed;
    private long lastPage = -1;
    private @Nullable Image last;
    private long waitingBytes;
    private long allowance = ALLOWANCE;
    private long bytes;

    RowWriter(PageStore.Transaction transaction, long revision, long firstNewId, Cached cached) {
        this.transaction = transaction;
        this.revision = revision;
        this.firstNewId = firstNewId;
        this.cached = cached;
    }

    long revision() {
        return revision;
    }

    /** The objects of earlier revisions that have been given new records. */
    IdSet changed() {
        return changed;
    }

    long bytes() {
        return bytes;
    }

    boolean isEmpty() {
        return writtenPages.isEmpty() && waiting.isEmpty();
    }

    void put(long id, byte[] record, int length) {
        if (length > arena.length - arenaUsed) {
            arena = new byte[Math.max(length, Math.min(1 << 16, 1024 + 4 * arena.length))];
            arenaUsed = 0;
        }
        System.arraycopy(record, 0, arena, arenaUsed, length);
        imageFor(id, length).put(Ids.slot(id), arena, arenaUsed, arenaUsed + length);
        arenaUsed += length;
    }

    void copy(long id, Image from) {
        imageFor(id, from.length(Ids.slot(id))).copy(Ids.slot(id), from);
    }

    private Image imageFor(long id, int length) {
        if (last == null || Ids.page(id) != lastPage) {
            if (waitingBytes > BATCH_BYTES) {
                flush();
            }
            lastPage = Ids.page(id);
            last = waiting.computeIfAbsent(lastPage, page -> {
                waitingBytes += Ids.SLOTS;
                return new Image();
            });
        }
        if (id < firstNewId) {
            changed.add(id);
        }
        waitingBytes += length;
        return last;
    }

    void flush() {
        List<Row> rows = new ArrayList<>();
        waiting.forEach((page, changes) -> rows.add(rowFor(page, changes)));
        transaction.insert(rows);
        waiting.clear();
        waitingBytes = 0;
        last = null;
    }

    /** Takes back all that has been written. */
    void discard() {
        writtenPages.forEach(page -> transaction.delete(page, revision));
    }

    private Row rowFor(long page, Image changes) {
        boolean again = !writtenPages.add(page);
        boolean complete = true;
        if (again) {
            fillUp(changes, Image.read(transaction, page, revision));
            transaction.delete(page, revision);
        } else if (Ids.of(page, 0) < firstNewId) {
            Image known = cached.image(page);
            Image base = known != null ? known : Image.read(transaction, page, revision);
            complete = covers(changes, base);
            if (!complete && deservesCompleting(base, changes)) {
                // A cached page may still have objects that collection has removed since.
                fillUp(changes, known == null ? base : Image.read(transaction, page, revision));
                complete = true;
            }
        }
        Row row = changes.toRow(page, revision, complete);
        bytes += row.data().length;
        cached.written(row, complete);
        return row;
    }

    private boolean deservesCompleting(Image base, Image changes) {
        allowance += changes.bytes();
        boolean slow = base.rows() >= Image.MOST_ROWS / 2
                || base.rowBytes() + changes.bytes() > 2 * base.bytes() + SHORT_CHAIN_BYTES;
        if (base.rows() + 1 >= Image.MOST_ROWS || (slow && base.bytes() <= allowance)) {
            allowance -= base.bytes();
            return true;
        }
        return false;
    }

    private static boolean covers(Image changes, Image base) {
        for (int slot = 0; slot < Ids.SLOTS; slot++) {
            if (base.has(slot) && !changes.has(slot)) {
                return false;
            }
        }
        return true;
    }

    private static void fillUp(Image changes, Image base) {
        for (int slot = 0; slot < Ids.SLOTS; slot++) {
            if (base.has(slot) && !changes.has(slot)) {
                changes.copy(slot, base);
            }
        }
    }
}
