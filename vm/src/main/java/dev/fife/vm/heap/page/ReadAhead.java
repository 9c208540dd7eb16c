package dev.fife.vm.heap.page;

import java.util.HashMap;
import java.util.Map;

/**
 * Reads pages at one revision. Once they are asked for in rising order, as in a scan, it fetches many with one query,
 * since a query costs far more than a row. Scattered reads fetch only what they ask for.
 */
public final class ReadAhead {
    private static final int LEAST_RUN = 8;
    private static final int MOST_PAGES = 64;

    /** How far a scan may skip, over the pages of chunks or of other objects. */
    private static final int GAP = 8;

    private final Tables tables;
    private final long revision;
    private final Map<Long, Image> ready = new HashMap<>();
    private long last;
    private long fetchedUpTo;
    private int run;

    public ReadAhead(Tables tables, long revision) {
        this.tables = tables;
        this.revision = revision;
    }

    public Image read(long page) {
        boolean follows = page > last && page <= last + GAP;
        run = follows ? run + 1 : run / 2;
        // One stray read does not end a scan.
        if (follows || run < LEAST_RUN) {
            last = page;
        }
        if (follows && run >= LEAST_RUN && (page >= fetchedUpTo || page < fetchedUpTo - MOST_PAGES)) {
            fetch(page, Math.min(run, MOST_PAGES));
        }
        Image image = ready.remove(page);
        return image != null ? image : Image.read(tables, page, revision);
    }

    /** Forgets a page that has been written since. */
    public void forget(long page) {
        ready.remove(page);
    }

    /** Pages with a long history use up the limit. Those that it cuts off are read one by one. */
    private void fetch(long first, int count) {
        ready.clear();
        fetchedUpTo = first + count;
        try {
            for (Row row : tables.span(first, fetchedUpTo, 2 * count)) {
                if (row.revision() <= revision) {
                    Image image = ready.computeIfAbsent(row.page(), page -> new Image());
                    if (!image.isComplete()) {
                        image.underlay(row);
                    }
                }
            }
        } catch (Malformed damaged) {
            // Damage is for the reader of that page to meet.
            ready.clear();
        }
        ready.values().removeIf(image -> !image.isComplete());
    }
}
