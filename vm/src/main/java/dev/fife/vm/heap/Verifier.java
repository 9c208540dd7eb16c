package dev.fife.vm.heap;

import dev.fife.vm.heap.codec.Conformance;
import dev.fife.vm.heap.codec.RecordKind;
import dev.fife.vm.heap.page.Ids;
import dev.fife.vm.heap.page.Malformed;
import dev.fife.vm.heap.page.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Checks every row's checksum, every reference at the newest revision and at each tag, and every present value's type. */
final class Verifier {
    private static final int MOST_PROBLEMS = 100;

    private final Store store;
    private final Runnable poll;
    private final Set<String> problems = new LinkedHashSet<>();
    private long rows;
    private long objects;

    Verifier(Store store, Runnable poll) {
        this.store = store;
        this.poll = poll;
    }

    Upkeep.Verdict verify() {
        checkRows(Row.LOG);
        store.pages.notes("").forEach((name, data) -> attempt("", () -> Notes.open(name, data)));
        attempt("", () -> {
            try (View view = store.read()) {
                for (long page = 1; page <= Ids.page(view.cache().entry.nextId()); page++) {
                    checkRows(page);
                }
                List<Long> roots = new ArrayList<>(List.of(Ids.ROOT));
                attempt("a draft's links cannot be followed: ", () -> roots.addAll(view.roots()));
                view.cache().entry.roots(roots::add);
                Trace trace = checkReferences(view, roots, "");
                if (problems.isEmpty()) {
                    checkTypes(view, trace);
                }
            }
        });
        attempt("", () -> store.history().tags().forEach(this::checkTag));
        return new Upkeep.Verdict(rows, objects, List.copyOf(problems));
    }

    private void checkTag(String tag, long revision) {
        String where = "at the tag `" + tag + "`, ";
        attempt(where, () -> {
            try (View view = store.readAt(revision)) {
                checkReferences(view, List.of(Ids.ROOT), where);
            }
        });
    }

    private void checkRows(long page) {
        poll.run();
        Rows.forEach(store.pages, page, row -> {
            rows++;
            if (!row.isSound()) {
                report(row.damage());
            }
        });
    }

    private Trace checkReferences(View view, List<Long> roots, String where) {
        // One object is enough to tell what leads into a page that cannot be read.
        Map<Long, Long> unreadable = new LinkedHashMap<>();
        Trace trace = Trace.of(
                store.pages,
                view.revision(),
                roots,
                id -> {
                    poll.run();
                    return false;
                },
                (id, failure) -> unreadable.putIfAbsent(Ids.page(id), id));
        unreadable.forEach((page, id) -> report(where + "object #" + id + " of page " + page + " cannot be read; "
                + (trace.parent(id) == id
                        ? "it is a root"
                        : pathOrId(view, trace, trace.parent(id), id) + " refers to it")));
        return trace;
    }

    private void checkTypes(View view, Trace trace) {
        ObjectCache cache = view.cache();
        Conformance conformance = new Conformance(object -> object.home == null ? null : cache.storedType(object));
        trace.sorts.forEach((sort, ids) -> {
            if (sort.kind().isObject() && sort.kind() != RecordKind.CHUNK) {
                ids.forEach(id -> {
                    poll.run();
                    objects++;
                    try {
                        conformance.check(Objects.requireNonNull(cache.find(id)));
                    } catch (Malformed | ClassCastException e) {
                        String reason = e instanceof Malformed ? e.getMessage() : "a value is of the wrong type";
                        report(pathOrId(view, trace, id, id) + " (object #" + id + ") is ill typed: " + reason);
                    }
                });
            }
        });
    }

    /** The path to the wanted object if the way there can be loaded; failing that to its holder; failing that an id. */
    private static String pathOrId(View view, Trace trace, long holder, long wanted) {
        for (long id : new long[] {wanted, holder}) {
            try {
                return "`" + new Census(view, trace).pathTo(id) + "`";
            } catch (Malformed | ClassCastException e) {
                // The damage lies on the way.
            }
        }
        return "object #" + holder;
    }

    private void attempt(String where, Runnable check) {
        try {
            check.run();
        } catch (Malformed | Missing e) {
            report(where + e.getMessage());
        }
    }

    private void report(String problem) {
        if (problems.size() < MOST_PROBLEMS) {
            problems.add(problem);
        } else {
            problems.add("there are more problems than these");
        }
    }
}
