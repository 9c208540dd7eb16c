package dev.fife.vm.heap;

import dev.fife.vm.heap.page.Row;
import dev.fife.vm.heap.page.Tables;
import java.util.List;
import java.util.function.Consumer;

/** Reads all the rows of a page, a few at a time. */
final class Rows {
    private static final int BATCH = 64;

    private Rows() {}

    /** Newest first. The action may delete or rewrite the rows that it has been given. */
    static void forEach(Tables tables, long page, Consumer<Row> action) {
        long upTo = Long.MAX_VALUE;
        while (upTo >= 0) {
            List<Row> rows = tables.rows(page, upTo, BATCH);
            rows.forEach(action);
            upTo = rows.size() < BATCH ? -1 : rows.get(BATCH - 1).revision() - 1;
        }
    }
}
