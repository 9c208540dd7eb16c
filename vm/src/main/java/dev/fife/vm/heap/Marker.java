package dev.fife.vm.heap;

import dev.fife.vm.heap.codec.Scan;
import dev.fife.vm.heap.page.Ids;
import dev.fife.vm.heap.page.Image;
import dev.fife.vm.heap.page.Tables;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Finds the objects that can be reached through any version that a kept revision sees. It reads records as bytes, so it
 * fills no view's cache, and needs two bits of memory for each object.
 */
final class Marker {
    final Frontier frontier = new Frontier();

    private final Tables tables;
    private final Retention retention;
    private final Runnable poll;
    private final Scan scan = new Scan();
    private final Map<Long, long[][]> edgesByPage = Recent.ofPages();

    Marker(Tables tables, Retention retention, Runnable poll) {
        this.tables = tables;
        this.retention = retention;
        this.poll = poll;
    }

    /** Notes an object that has been written since marking began. */
    void rewritten(long id) {
        edgesByPage.remove(Ids.page(id));
        frontier.revisit(id);
    }

    /** Follows all that is pending, and says whether anything was. */
    boolean drain() {
        long page = -1;
        long[][] edges = {};
        for (long id = frontier.next(); id != 0; id = frontier.next()) {
            if (Ids.page(id) != page) {
                page = Ids.page(id);
                edges = edgesByPage.computeIfAbsent(page, this::edges);
            }
            for (long target : edges[Ids.slot(id)]) {
                frontier.reach(target);
            }
        }
        return page >= 0;
    }

    /** For each slot of a page, what its kept versions refer to. */
    private long[][] edges(long page) {
        poll.run();
        long[][] edges = new long[Ids.SLOTS][0];
        Map<Integer, Set<Long>> ofOlderVersions = new HashMap<>();
        long[] replaced = new long[Ids.SLOTS];
        Arrays.fill(replaced, Long.MAX_VALUE);
        Rows.forEach(tables, page, row -> {
            Image image = new Image().underlay(row);
            for (int slot = 0; slot < Ids.SLOTS; slot++) {
                if (!image.has(slot)) {
                    continue;
                }
                if (replaced[slot] == Long.MAX_VALUE) {
                    edges[slot] =
                            scan.record(Ids.of(page, slot), image.open(slot)).toArray();
                } else if (retention.sees(row.revision(), replaced[slot])) {
                    Set<Long> targets = ofOlderVersions.computeIfAbsent(slot, key -> new HashSet<>());
                    scan.record(Ids.of(page, slot), image.open(slot)).forEach(targets::add);
                }
                replaced[slot] = row.revision();
            }
        });
        ofOlderVersions.forEach((slot, targets) -> {
            Arrays.stream(edges[slot]).forEach(targets::add);
            edges[slot] = targets.stream().mapToLong(Long::longValue).toArray();
        });
        return edges;
    }
}
