package dev.fife.vm.heap;

import dev.fife.vm.heap.codec.Migration;
import dev.fife.vm.heap.page.IdSet;
import dev.fife.vm.heap.page.StoreFailure;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.Source;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a view does while it holds the write lock: its changes, perhaps an evolution after them, and the commit. */
final class Update {
    final WriteLock lock;
    final DraftRewrites drafts = new DraftRewrites();

    private final ObjectCache cache;
    private final Commit commit;
    private @Nullable Rewrite rewrite;
    private RowWriter lastRows;
    private boolean unsound;

    Update(ObjectCache cache, WriteLock lock) {
        this.cache = cache;
        this.lock = lock;
        this.commit = new Commit(cache, lock.transaction);
        this.lastRows = commit.rows;
    }

    /** Whether the cache holds what only this transaction knows, and so cannot outlive it uncommitted. */
    boolean hasWritten() {
        return unsound || !commit.isEmpty() || rewrite != null;
    }

    boolean isEvolution() {
        return rewrite != null;
    }

    /** The stored objects that have changed, written yet or not. */
    IdSet changed() {
        IdSet changed = new IdSet();
        changed.addAll(commit.rows.changed());
        cache.dirty.forEach(object -> changed.add(ObjectCache.idOf(object)));
        return changed;
    }

    long nextId() {
        return commit.allocator.next();
    }

    /** The revision at which the changes written so far can be read, in the transaction. */
    long readableAt() {
        return commit.isEmpty() ? cache.entry.number() : commit.rows.revision();
    }

    void write() {
        writing(commit::writeChanges);
    }

    /** Writes the changes, and an object that they may not reach. */
    long write(HeapObject object, boolean anchored) {
        writing(() -> {
            commit.idOf(object, Type.UNKNOWN);
            commit.writeChanges();
        });
        if (anchored) {
            commit.anchors.add(ObjectCache.idOf(object));
        }
        return ObjectCache.idOf(object);
    }

    void migrate(Migration migration, List<Long> roots) {
        RowWriter rows = new RowWriter(lock.transaction, readableAt() + 1, nextId(), cache::cachedImage);
        Rewrite pass = new Rewrite(cache, migration, rows, nextId());
        try {
            pass.run(roots);
        } catch (RuntimeException | Error e) {
            cache.interned.forget();
            writing(rows::discard);
            throw e;
        }
        rewrite = pass;
        lastRows = rows;
    }

    /** Commits and frees the lock; gives null, and does neither, if nothing has changed. */
    @Nullable
    LogEntry finish(Revision.Kind kind, String summary, @Nullable Source program) {
        if (rewrite == null) {
            write();
            if (commit.isEmpty()) {
                return null;
            }
        }
        unsound = true;
        LogEntry base = cache.entry;
        long number = lastRows.revision();
        byte[] code = new byte[0];
        if (program != null) {
            code = rewrite == null ? commit.writeProgram(program) : rewrite.writeProgram(program);
        }
        IdSet changed = commit.rows.changed();
        long written = base.written() + commit.rows.bytes();
        if (rewrite != null) {
            lastRows.flush();
            changed.addAll(lastRows.changed());
            written += lastRows.bytes();
            byte[] stale = rewrite.stale().toBytes();
            Notes.put(lock.transaction, Notes.STALE + number, out -> out.block(stale));
            drafts.apply(lock.transaction, number);
        }
        Revision revision = new Revision(
                number,
                base.number(),
                now(),
                rewrite == null ? kind : Revision.Kind.EVOLUTION,
                summary,
                rewrite == null ? base.epoch() : number,
                -1);
        long[] anchors = commit.anchors.first(Integer.MAX_VALUE).stream()
                .mapToLong(Long::longValue)
                .toArray();
        long nextId = rewrite == null ? nextId() : rewrite.nextId();
        LogEntry entry = new LogEntry(revision, nextId, written + code.length, code, anchors, changed.toBytes());
        lock.commit(entry);
        return entry;
    }

    static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS);
    }

    /** A write that fails half way leaves objects that have ids and no records, so nothing may follow it. */
    private void writing(Runnable step) {
        if (rewrite != null) {
            throw new IllegalStateException("only a commit may follow an evolution");
        }
        if (unsound) {
            throw new StoreFailure("an earlier write of this program failed, so it cannot be committed");
        }
        unsound = true;
        step.run();
        unsound = false;
    }
}
