package dev.fife.vm.heap;

import dev.fife.vm.heap.codec.Migration;
import dev.fife.vm.heap.codec.RecordKind;
import dev.fife.vm.heap.page.Draft;
import dev.fife.vm.heap.page.Ids;
import dev.fife.vm.heap.page.Image;
import dev.fife.vm.value.Builtin;
import dev.fife.vm.value.Chunk;
import dev.fife.vm.value.Env;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.Source;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One snapshot of the store with its objects, for one thread at a time. Reading never waits. The first change to a
 * stored object takes the write lock, and throws {@link Restart} if the snapshot is no longer the newest.
 */
public final class View implements AutoCloseable {
    private final Store store;
    private final Lease lease;
    private final @Nullable String refusal;
    private ObjectCache cache;
    private long trust;
    private Runnable whileWaiting = () -> {};
    private @Nullable WriteLock lock;
    private @Nullable Update update;
    private int guards;
    private boolean migrating;
    private boolean closed;

    /** The refusal says why nothing may be changed; null if anything may. */
    View(Store store, ObjectCache cache, Lease lease, long trust, @Nullable String refusal) {
        this.store = store;
        this.cache = cache;
        this.lease = lease;
        this.trust = trust;
        this.refusal = refusal;
        cache.lend(this::beforeChange);
    }

    public Store store() {
        return store;
    }

    public long revision() {
        return cache.entry.number();
    }

    public boolean isChanged() {
        return update != null;
    }

    public long epoch() {
        return cache.entry.epoch();
    }

    public Env root() {
        return (Env) cache().object(Ids.ROOT, RecordKind.ENV, 0);
    }

    /** The program that made this view's revision, with its links; null if none did. */
    public @Nullable Source program() {
        return cache.entry.program().length == 0 ? null : cache().program(cache.entry.program());
    }

    /** The object's id; 0 if it has not been stored, or is the library's. */
    public long idOf(HeapObject object) {
        return ObjectCache.idOf(object);
    }

    /**
     * The object of an id, which collection leaves alone while this view is open.
     *
     * @throws Missing if there is none
     */
    public HeapObject object(long id) {
        // Pinned before it is checked: a collection looks at the pins again after it has condemned.
        boolean fresh = lease.pins.add(id);
        try {
            return find(id);
        } catch (Missing e) {
            if (fresh) {
                lease.pins.remove(id);
            }
            throw e;
        }
    }

    private HeapObject find(long id) {
        if (id < Ids.ROOT || id >= (update == null ? cache.entry.nextId() : update.nextId())) {
            throw new Missing("there is no object #" + id + " at revision " + revision());
        }
        long generation = store.pages.head().generation();
        boolean collected = store.condemned(generation).contains(id)
                || (generation != cache.generation
                        && id < cache.entry.nextId()
                        && !Image.read(store.pages, Ids.page(id), revision()).has(Ids.slot(id)));
        if (collected || !cache().image(Ids.page(id)).has(Ids.slot(id))) {
            throw new Missing("there is no object #" + id + ": nothing held it, and it has been collected");
        }
        if (store.stale(epoch()).contains(id)) {
            throw new Missing("object #" + id + " was left behind when types changed at revision " + epoch()
                    + ", since the store did not hold it then");
        }
        HeapObject object = cache.find(id);
        if (object == null || object instanceof Chunk) {
            throw new Missing("there is no object #" + id + " at revision " + revision());
        }
        return object;
    }

    /** Sets what is called every few milliseconds while another writer has the lock. It gives up by throwing. */
    public void whileWaiting(Runnable callback) {
        whileWaiting = callback;
    }

    /** Takes the write lock now, and moves to the newest revision, so that no restart can follow. */
    public void lock() {
        refuseIfReadOnly();
        acquire();
        refresh();
    }

    /**
     * Moves to the newest revision, unless the view has changes of its own, and so is there already.
     *
     * @return false if the epoch has changed, when no object got earlier may be used again
     */
    public boolean refresh() {
        if (update != null) {
            return true;
        }
        ObjectCache before = cache();
        long trusted = store.trust();
        use(store.advance(trusted == trust ? before : null, lease));
        trust = trusted;
        return cache == before;
    }

    /** Runs code that must change nothing stored: a change raises {@code ReadOnly}. */
    public <T> T readOnly(Supplier<T> code) {
        setGuards(guards + 1);
        try {
            return code.get();
        } finally {
            setGuards(guards - 1);
        }
    }

    /** Writes out the changes so far and the list, uncommitted, so that what they hold need not stay in memory. */
    public void spill(ListValue list) {
        beforeChange();
        update().write(list, false);
        cache.makeRoom();
    }

    /**
     * Stores an object that the root may not reach, so that a link can lead to it, and gives its id. Outside a change of
     * this view's own, that makes a revision which the log does not show, and moves the view to it.
     */
    public long anchor(HeapObject object) {
        if (object.home instanceof Builtin || cache().holds(object)) {
            return idOf(object);
        } else if (guards > 0) {
            throw Fault.READ_ONLY.raise("a link here would store a value of a program that has not ended");
        } else if (update != null) {
            return update.write(object, true);
        }
        boolean held = lock != null;
        try {
            acquire();
            if (!refresh()) {
                throw new Missing("this result is from before types changed; run its program again");
            }
            begin();
            long id = update().write(object, true);
            finish(Revision.Kind.ANCHOR, "", null);
            return id;
        } finally {
            abort();
            if (held) {
                acquire();
            }
        }
    }

    /**
     * Makes the changes durable as a new revision, at which the view stays usable, and frees the lock. After a failure,
     * no object got earlier may be used again; nor after an evolution.
     *
     * @return null if nothing has changed
     */
    public @Nullable Revision commit(String summary, @Nullable Source program) {
        try {
            return finish(Revision.Kind.PROGRAM, summary, program);
        } finally {
            abort();
        }
    }

    private @Nullable Revision finish(Revision.Kind kind, String summary, @Nullable Source program) {
        if (update == null) {
            return null;
        }
        lease.floor = revision();
        LogEntry entry = update.finish(kind, summary, program);
        if (entry == null) {
            return null;
        }
        lease.revisions.add(entry.number());
        if (update.isEvolution()) {
            use(new ObjectCache(store, entry, cache.generation));
        } else {
            cache.entry = entry;
            cache.readFrom(store.pages, entry.number());
            cache.makeRoom();
        }
        update = null;
        return entry.revision();
    }

    /** Discards the changes and frees the lock. If any had been written out, no object got earlier may be used again. */
    public void abort() {
        if (update != null && update.hasWritten()) {
            use(new ObjectCache(store, cache.entry, cache.generation));
        }
        cache.rollBack();
        lease.floor = Long.MAX_VALUE;
        update = null;
        WriteLock held = lock;
        lock = null;
        if (held != null) {
            held.close();
        }
    }

    /** What a commit would change, as far as the limit. */
    public List<Change> changes(int limit) {
        if (update == null) {
            return List.of();
        }
        try (View before = store.readAgain(cache.entry)) {
            return new Comparison(before, this, limit).among(update.changed());
        }
    }

    /** What the root and the drafts reach, this view's own changes included. */
    public Census census() {
        if (update == null) {
            return new Census(this, store.trace(cache.entry, roots()));
        }
        if (!migrating) {
            update.write();
        }
        return new Census(this, Trace.of(update.lock.transaction, update.readableAt(), roots()));
    }

    /**
     * Applies an evolution to all that the root and the drafts reach, this view's own changes included. Only a commit or
     * an abort may follow. If a hook throws, nothing of the evolution is kept.
     */
    public void migrate(Migration migration) {
        beforeChange();
        update().write();
        whileMigrating(() -> update().migrate(migration, roots()));
    }

    /** Calls a migration's hooks on all that {@link #migrate} would, and keeps nothing of what they give. */
    public void survey(Migration migration) {
        if (update != null) {
            update.write();
        }
        long nextId = update == null ? cache.entry.nextId() : update.nextId();
        try {
            whileMigrating(() -> new Rewrite(cache(), migration, null, nextId).run(roots()));
        } finally {
            cache.interned.forget();
        }
    }

    /** Has the coming evolution's commit rewrite a draft, unless its text has changed meanwhile. */
    public void rewriteDraft(Draft old, String text) {
        beforeChange();
        update().drafts.add(old.id(), old.text(), text);
    }

    /** Gives back the memory of all unchanged objects, as a view should that is kept open for long. */
    public void shed() {
        cache().shed();
    }

    @Override
    public void close() {
        if (!closed) {
            try {
                abort();
            } finally {
                closed = true;
                cache.lend(null);
                store.release(cache, lease, trust);
            }
        }
    }

    ObjectCache cache() {
        if (closed) {
            throw new IllegalStateException("the view is closed");
        }
        return cache;
    }

    /** The root, and then what the drafts link to. */
    List<Long> roots() {
        Set<Long> roots = new LinkedHashSet<>(List.of(Ids.ROOT));
        for (Draft draft : store.pages.drafts()) {
            for (long id : draft.links()) {
                try {
                    roots.add(idOf(object(id)));
                } catch (Missing e) {
                    // The draft shows that link as broken.
                }
            }
        }
        return List.copyOf(roots);
    }

    private void whileMigrating(Runnable pass) {
        migrating = true;
        try {
            pass.run();
        } finally {
            migrating = false;
        }
    }

    private void beforeChange() {
        refuseIfReadOnly();
        if (update == null) {
            acquire();
            begin();
        }
    }

    private void refuseIfReadOnly() {
        if (refusal != null || guards > 0) {
            throw Fault.READ_ONLY.raise(refusal != null ? refusal : "this code may not change the store");
        }
    }

    private void acquire() {
        if (lock == null) {
            lock = WriteLock.acquire(store, whileWaiting);
        }
    }

    private void begin() {
        WriteLock held = Objects.requireNonNull(lock);
        if (held.head.revision() != revision() || trust != store.trust()) {
            throw new Restart();
        }
        if (held.head.generation() != cache.generation) {
            // Another server's collection does not see this view's pins.
            lease.pins.forEach(this::find);
            cache.interned.forget();
        }
        update = new Update(cache, held);
    }

    private Update update() {
        return Objects.requireNonNull(update);
    }

    private void use(ObjectCache next) {
        if (next != cache) {
            cache.discard();
            lease.pins.clear();
            cache = next;
            cache.lend(this::beforeChange);
        }
    }

    private void setGuards(int count) {
        guards = count;
        byte state = count > 0 ? ObjectCache.GUARDED : HeapObject.WRITABLE;
        cache.dirty.forEach(object -> object.state = state);
    }
}
