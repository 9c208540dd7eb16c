package dev.fife.vm.heap;

import dev.fife.vm.heap.codec.RecordKind;
import dev.fife.vm.heap.codec.Scan;
import dev.fife.vm.heap.page.ByteReader;
import dev.fife.vm.heap.page.IdSet;
import dev.fife.vm.heap.page.Ids;
import dev.fife.vm.heap.page.Image;
import dev.fife.vm.heap.page.Malformed;
import dev.fife.vm.heap.page.ReadAhead;
import dev.fife.vm.heap.page.Tables;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;

/**
 * One walk over the records that some roots reach at a revision: through what each was first reached, and what it is. It
 * makes no objects, and never changes once made.
 */
final class Trace {
    /** A kind of record, with the first types or definition that it names, as {@link Scan#subject} gives them. */
    record Sort(RecordKind kind, long first, long second) {}

    private static final int FILTER_BITS = 512;

    /** What is known of one page. */
    private static final class Sheet {
        /** For each slot, the id through which it was reached; its own for a root. */
        final long[] parents = new long[Ids.SLOTS];

        /** A bit for each page that this one refers to, shared between many, so that a search can skip most pages. */
        final BitSet targets = new BitSet(FILTER_BITS);
    }

    final Map<Sort, IdSet> sorts = new HashMap<>();

    private final Tables tables;
    private final long revision;
    private final NavigableMap<Long, Sheet> sheets = new TreeMap<>();

    private Trace(Tables tables, long revision) {
        this.tables = tables;
        this.revision = revision;
    }

    static Trace of(Tables tables, long revision, List<Long> roots) {
        return of(tables, revision, roots, id -> false, (id, failure) -> {
            throw failure;
        });
    }

    /**
     * @param enough is shown each id that is visited, and may end the walk
     * @param damaged is told of each id whose record cannot be read
     */
    static Trace of(
            Tables tables, long revision, List<Long> roots, LongPredicate enough, BiConsumer<Long, Malformed> damaged) {
        Trace trace = new Trace(tables, revision);
        Walk walk = trace.new Walk();
        // One root after another, so that what the store's own root reaches has a path from there.
        for (long root : roots) {
            walk.visiting = root;
            walk.accept(root);
            for (long id = walk.frontier.next(); id != 0; id = walk.frontier.next()) {
                try {
                    walk.visit(id);
                } catch (Malformed e) {
                    damaged.accept(id, e);
                }
                if (enough.test(id)) {
                    return trace;
                }
            }
        }
        return trace;
    }

    /** The id through which one was reached: itself for a root, and 0 if it was not reached. */
    long parent(long id) {
        Sheet sheet = sheets.get(Ids.page(id));
        return sheet == null ? 0 : sheet.parents[Ids.slot(id)];
    }

    /** Gives the reached records that refer to an id, in order, for as long as the visitor says true. */
    void referrers(long target, LongPredicate visitor) {
        Scan scan = new Scan();
        for (Map.Entry<Long, Sheet> each : sheets.entrySet()) {
            if (!each.getValue().targets.get(filterBit(target))) {
                continue;
            }
            Image image = Image.read(tables, each.getKey(), revision);
            for (int slot = 0; slot < Ids.SLOTS; slot++) {
                long id = Ids.of(each.getKey(), slot);
                if (each.getValue().parents[slot] != 0
                        && image.has(slot)
                        && scan.record(id, image.open(slot)).refersTo(target)
                        && !visitor.test(id)) {
                    return;
                }
            }
        }
    }

    private static int filterBit(long id) {
        return (int) (Ids.page(id) % FILTER_BITS);
    }

    private final class Walk implements LongConsumer {
        final Frontier frontier = new Frontier();
        final Map<Long, Image> images = Recent.ofPages();
        final ReadAhead ahead = new ReadAhead(tables, revision);
        final Scan scan = new Scan();
        final ByteReader reader = new ByteReader(new byte[0]);
        long visiting;
        long page = -1;
        Image image = new Image();
        Sheet sheet = new Sheet();
        long targetPage = -1;
        Sheet targetSheet = sheet;
        Sort sort = new Sort(RecordKind.TYPE, -1, -1);
        IdSet ofSort = new IdSet();

        void visit(long id) {
            visiting = id;
            if (Ids.page(id) != page) {
                image = images.computeIfAbsent(Ids.page(id), ahead::read);
                page = Ids.page(id);
                sheet = sheetOf(page);
            }
            if (!image.has(Ids.slot(id))) {
                throw new Malformed("object #" + id + " is missing");
            }
            scan.record(id, image.open(Ids.slot(id), reader)).forEach(this);
            long second = scan.kind() == RecordKind.MAP ? scan.subject(1) : 0;
            if (sort.kind != scan.kind() || sort.first != scan.subject(0) || sort.second != second) {
                sort = new Sort(scan.kind(), scan.subject(0), second);
                ofSort = sorts.computeIfAbsent(sort, key -> new IdSet());
            }
            ofSort.add(id);
        }

        @Override
        public void accept(long target) {
            sheet.targets.set(filterBit(target));
            if (frontier.reach(target)) {
                if (Ids.page(target) != targetPage) {
                    targetPage = Ids.page(target);
                    targetSheet = sheetOf(targetPage);
                }
                targetSheet.parents[Ids.slot(target)] = visiting;
            }
        }

        private Sheet sheetOf(long number) {
            return sheets.computeIfAbsent(number, key -> new Sheet());
        }
    }
}
