package dev.fife.vm.heap;

import dev.fife.vm.heap.codec.RecordKind;
import dev.fife.vm.heap.page.IdSet;
import dev.fife.vm.heap.page.Ids;
import dev.fife.vm.heap.page.Image;
import dev.fife.vm.heap.page.PageStore;
import dev.fife.vm.heap.page.Row;
import dev.fife.vm.heap.page.Tables;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tidies one page: merges the rows that no kept revision tells apart, and takes the dead objects out of the rest. */
final class Sweep {
    private final long page;
    private final Retention retention;
    private final IdSet dead;
    private final PageStore.@Nullable Transaction transaction;
    private final BitSet freed = new BitSet();
    private long newer = Long.MAX_VALUE;
    private @Nullable Row kept;
    private Image image = new Image();
    private boolean merged;

    boolean changed;
    long bytesBefore;
    long bytesAfter;

    /** Without a transaction, it only works out what it would do. */
    Sweep(long page, Retention retention, IdSet dead, Tables tables, PageStore.@Nullable Transaction transaction) {
        this.page = page;
        this.retention = retention;
        this.dead = dead;
        this.transaction = transaction;
        Rows.forEach(tables, page, this::take);
        finishKept();
    }

    /** How many objects that a program could have held were removed. */
    int freed() {
        return freed.cardinality();
    }

    private void take(Row row) {
        bytesBefore += row.data().length;
        if (retention.sees(row.revision(), newer)) {
            finishKept();
            kept = row;
            image = new Image().underlay(row);
            merged = false;
        } else {
            if (!image.isComplete()) {
                image.underlay(row);
                merged = true;
            }
            delete(row);
        }
        newer = row.revision();
    }

    private void finishKept() {
        Row row = kept;
        if (row == null) {
            return;
        }
        int count = image.count();
        dead.forEachIn(page, id -> {
            int slot = Ids.slot(id);
            if (image.has(slot)) {
                RecordKind kind = RecordKind.of(image.open(slot).octet());
                freed.set(slot, kind.isObject() && kind != RecordKind.CHUNK);
                image.remove(slot);
            }
        });
        if (!merged && image.count() == count) {
            bytesAfter += row.data().length;
            return;
        }
        delete(row);
        if (transaction != null && image.count() > 0) {
            Row tidied = image.toRow(page, row.revision(), image.isComplete());
            transaction.insert(List.of(tidied));
            bytesAfter += tidied.data().length;
        }
    }

    private void delete(Row row) {
        changed = true;
        if (transaction != null) {
            transaction.delete(page, row.revision());
        }
    }
}
