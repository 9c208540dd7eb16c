package dev.fife.vm.heap.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A store that lasts as long as the process: for trying programs out, and for tests of the layers above. */
public final class MemoryPages implements PageStore {
    private final AtomicBoolean locked = new AtomicBoolean();
    private final Map<String, Draft> drafts = Collections.synchronizedMap(new LinkedHashMap<>());
    private volatile Contents committed =
            new Contents(new Head(UUID.randomUUID().toString(), -1, 0), Map.of(), Map.of());

    @Override
    public Head head() {
        return committed.head;
    }

    @Override
    public List<Row> rows(long page, long upTo, int limit) {
        return committed.rows(page, upTo, limit);
    }

    @Override
    public List<Row> span(long first, long end, int limit) {
        return committed.span(first, end, limit);
    }

    @Override
    public Map<String, byte[]> notes(String prefix) {
        return committed.notes(prefix);
    }

    @Override
    public List<Draft> drafts() {
        return List.copyOf(drafts.values());
    }

    @Override
    public @Nullable Transaction tryLock() {
        return locked.compareAndSet(false, true)
                ? new Contents(committed.head, committed.pages, committed.notes)
                : null;
    }

    @Override
    public void snapshot(Consumer<Tables> reader) {
        reader.accept(committed);
    }

    @Override
    public synchronized boolean save(Draft draft) {
        boolean follows = versionOf(draft.id()) == draft.version() - 1;
        if (follows) {
            drafts.put(draft.id(), draft);
        }
        return follows;
    }

    @Override
    public synchronized boolean deleteDraft(String id, long version) {
        return versionOf(id) == version && drafts.remove(id) != null;
    }

    private long versionOf(String id) {
        Draft draft = drafts.get(id);
        return draft == null ? 0 : draft.version();
    }

    @Override
    public long size() {
        return committed.pages.values().stream()
                .flatMap(rows -> rows.values().stream())
                .mapToLong(row -> row.data().length)
                .sum();
    }

    @Override
    public void close() {}

    /** The tables, which a transaction copies as it changes them. They never change once committed. */
    private final class Contents implements Transaction {
        private final Map<Long, NavigableMap<Long, Row>> pages;
        private final Map<String, byte[]> notes;
        private final Set<Long> copied = new HashSet<>();
        private final List<Draft> replaced = new ArrayList<>();
        private Head head;
        private boolean closed;

        Contents(Head head, Map<Long, NavigableMap<Long, Row>> pages, Map<String, byte[]> notes) {
            this.head = head;
            this.pages = new HashMap<>(pages);
            this.notes = new TreeMap<>(notes);
        }

        @Override
        public Head head() {
            return head;
        }

        @Override
        public List<Row> rows(long page, long upTo, int limit) {
            List<Row> found = new ArrayList<>();
            NavigableMap<Long, Row> rows = pages.getOrDefault(page, Collections.emptyNavigableMap());
            Iterator<Row> older =
                    rows.headMap(upTo, true).descendingMap().values().iterator();
            while (older.hasNext() && found.size() < limit) {
                found.add(older.next());
            }
            return found;
        }

        @Override
        public List<Row> span(long first, long end, int limit) {
            return LongStream.range(first, end)
                    .mapToObj(page -> rows(page, Long.MAX_VALUE, limit))
                    .flatMap(List::stream)
                    .limit(limit)
                    .toList();
        }

        @Override
        public Map<String, byte[]> notes(String prefix) {
            Map<String, byte[]> found = new TreeMap<>(notes);
            found.keySet().removeIf(name -> !name.startsWith(prefix));
            return found;
        }

        @Override
        public List<Draft> drafts() {
            return MemoryPages.this.drafts();
        }

        @Override
        public void insert(List<Row> rows) {
            for (Row row : rows) {
                if (own(row.page()).putIfAbsent(row.revision(), row) != null) {
                    throw new IllegalStateException("page " + row.page() + " has a row for " + row.revision());
                }
            }
        }

        @Override
        public void delete(long page, long revision) {
            own(page).remove(revision);
        }

        private NavigableMap<Long, Row> own(long page) {
            if (copied.add(page)) {
                pages.put(page, new TreeMap<>(pages.getOrDefault(page, Collections.emptyNavigableMap())));
            }
            return Objects.requireNonNull(pages.get(page));
        }

        @Override
        public void note(String name, byte @Nullable [] data) {
            if (data == null) {
                notes.remove(name);
            } else {
                notes.put(name, data);
            }
        }

        @Override
        public boolean replace(Draft draft, long version) {
            return (version == 0 || versionOf(draft.id()) == version) && replaced.add(draft);
        }

        @Override
        public void commit(Head next) {
            head = next;
            replaced.forEach(draft -> drafts.put(draft.id(), draft));
            committed = this;
        }

        @Override
        public void close() {
            if (!closed) {
                closed = true;
                locked.set(false);
            }
        }
    }
}
