package dev.fife.vm.heap;

import dev.fife.vm.heap.page.IdSet;
import dev.fife.vm.heap.page.PageStore;
import dev.fife.vm.heap.page.Tables;
import dev.fife.vm.value.Env;
import dev.fife.vm.value.Host;
import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An open store. It is safe for many threads, each of which works through a {@link View} of its own. */
public final class Store implements AutoCloseable {
    private static final int MOST_IDLE = 8;

    /** A cache that is further behind than this is emptied, rather than told what each revision changed. */
    private static final int MOST_STEPS = 256;

    private record Numbered(long number, IdSet ids) {}

    private record Traced(long revision, List<Long> roots, Trace trace) {}

    final PageStore pages;
    final Host host;
    final Budget budget;
    final Catalogue catalogue = new Catalogue();
    final Turns writers = new Turns();
    final Set<Lease> leases = ConcurrentHashMap.newKeySet();

    private final String identity;
    private final Upkeep upkeep = new Upkeep(this);
    private final Deque<ObjectCache> idle = new ArrayDeque<>();
    private final List<Consumer<Revision>> listeners = new CopyOnWriteArrayList<>();
    private final AtomicLong announced;
    private final AtomicLong failures = new AtomicLong();
    private volatile Numbered condemned = new Numbered(-1, new IdSet());
    private volatile Numbered stale = new Numbered(0, new IdSet());
    private volatile SoftReference<@Nullable Traced> traced = new SoftReference<>(null);

    /** Opens the store that the database holds, or begins one. Loaded objects may take a third of the heap. */
    public Store(PageStore pages, Host host) {
        this(pages, host, Runtime.getRuntime().maxMemory() / 3);
    }

    public Store(PageStore pages, Host host, long cacheBytes) {
        this.pages = pages;
        this.host = host;
        this.budget = new Budget(cacheBytes);
        try {
            Tables.Head head = pages.head();
            identity = head.identity();
            announced = new AtomicLong(head.revision());
            if (head.revision() < 0) {
                create();
            }
            if (pages.isShared()) {
                upkeep.follow();
            }
        } catch (RuntimeException e) {
            pages.close();
            throw e;
        }
    }

    /** Tells this store from every other, and stays the same in its backups. */
    public String identity() {
        return identity;
    }

    public Revision head() {
        return LogEntry.head(pages, pages.head()).revision();
    }

    /** A view of the newest revision that may change it. */
    public View write() {
        return open(null);
    }

    public View read() {
        return open("this program may only read the store");
    }

    /**
     * A view of the store as it was.
     *
     * @throws Missing if there is no such revision, or it is no longer kept
     */
    public View readAt(long revision) {
        return leased(lease -> {
            lease.revisions.add(revision);
            upkeep.renewLease();
            return pastView(history().entry(pages, revision), lease);
        });
    }

    /** Another view of a revision that an open view is keeping. */
    View readAgain(LogEntry entry) {
        return leased(lease -> pastView(entry, lease));
    }

    public Drafts drafts() {
        return new Drafts(pages);
    }

    public History history() {
        return new History(this);
    }

    /** Collection, checks and backup. */
    public Upkeep upkeep() {
        return upkeep;
    }

    /** Has the store collect by itself as it grows, until it is closed. */
    public void startUpkeep() {
        upkeep.start();
    }

    /**
     * Calls the listener after commits, also those of other servers, of which it may be told only the newest. It must be
     * quick, and must not throw.
     *
     * @return what ends the listening
     */
    public Runnable onCommit(Consumer<Revision> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    @Override
    public void close() {
        upkeep.stop();
        pages.close();
    }

    void announce(Revision revision) {
        if (announced.getAndAccumulate(revision.number(), Math::max) < revision.number()) {
            listeners.forEach(listener -> listener.accept(revision));
        }
    }

    /** A revision that the head is not older than. */
    long announced() {
        return announced.get();
    }

    /** Changes after a commit has failed, since readers may have seen a revision that did not last. */
    long trust() {
        return failures.get();
    }

    void distrustCaches() {
        synchronized (idle) {
            failures.incrementAndGet();
            idle.forEach(ObjectCache::discard);
            idle.clear();
        }
        traced.clear();
        stale = new Numbered(0, new IdSet());
    }

    /** Brings a cache to the newest revision, or gives a new one if there is none or the epoch has changed. */
    ObjectCache advance(@Nullable ObjectCache cache, Lease lease) {
        lease.floor = announced();
        Tables.Head head = pages.head();
        boolean current = cache != null && cache.entry.number() == head.revision();
        LogEntry entry = cache != null && current ? cache.entry : LogEntry.head(pages, head);
        lease.revisions.add(entry.number());
        lease.floor = Long.MAX_VALUE;
        if (cache == null || cache.entry.epoch() != entry.epoch()) {
            return new ObjectCache(this, entry, head.generation());
        }
        if (!current) {
            boolean near = entry.number() - cache.entry.number() <= MOST_STEPS;
            cache.advance(entry, near ? LogEntry.changedBetween(pages, cache.entry.number(), entry) : null);
        }
        if (cache.generation != head.generation()) {
            cache.shed();
            cache.interned.forget();
            cache.generation = head.generation();
        }
        return cache;
    }

    void release(ObjectCache cache, Lease lease, long trust) {
        leases.remove(lease);
        synchronized (idle) {
            // The newest goes first, since it has the least to catch up with.
            boolean newest = idle.isEmpty() || idle.getFirst().entry.number() <= cache.entry.number();
            if (trust != trust() || !(newest || idle.size() < MOST_IDLE)) {
                cache.discard();
            } else if (newest) {
                idle.addFirst(cache);
            } else {
                idle.addLast(cache);
            }
            if (idle.size() > MOST_IDLE) {
                idle.removeLast().discard();
            }
        }
    }

    void releaseIdleIfShort() {
        if (budget.isExceeded()) {
            synchronized (idle) {
                while (!idle.isEmpty() && budget.isExceeded()) {
                    idle.removeLast().discard();
                }
            }
        }
    }

    /** The ids that collection has found dead and may not have removed yet. */
    IdSet condemned(long generation) {
        Numbered known = condemned;
        if (known.number != generation) {
            known = new Numbered(generation, Notes.ids(pages, Notes.CONDEMNED));
            condemned = known;
        }
        return known.ids;
    }

    /** The ids that may not be used in an epoch. */
    IdSet stale(long epoch) {
        Numbered known = stale;
        if (known.number != epoch) {
            known = new Numbered(epoch, Notes.ids(pages, Notes.STALE + epoch));
            stale = known;
        }
        return known.ids;
    }

    Trace trace(LogEntry entry, List<Long> roots) {
        Traced known = traced.get();
        if (known == null || known.revision != entry.number() || !known.roots.equals(roots)) {
            traced.clear();
            known = new Traced(entry.number(), roots, Trace.of(pages, entry.number(), roots));
            traced = new SoftReference<>(known);
        }
        return known.trace;
    }

    private View open(@Nullable String refusal) {
        return leased(lease -> {
            long trust = trust();
            ObjectCache used;
            synchronized (idle) {
                used = idle.pollFirst();
            }
            ObjectCache cache = null;
            try {
                cache = advance(used, lease);
                return new View(this, cache, lease, trust, refusal);
            } finally {
                if (used != null && used != cache) {
                    used.discard();
                }
            }
        });
    }

    private View pastView(LogEntry entry, Lease lease) {
        long trust = trust();
        ObjectCache cache = null;
        long generation = pages.head().generation();
        synchronized (idle) {
            for (ObjectCache each : idle) {
                if (each.entry.number() == entry.number() && each.generation == generation) {
                    cache = each;
                }
            }
            idle.remove(cache);
        }
        String refusal = "the store as of revision " + entry.number() + " cannot be changed";
        return new View(this, cache != null ? cache : new ObjectCache(this, entry, generation), lease, trust, refusal);
    }

    private View leased(Function<Lease, View> opening) {
        Lease lease = new Lease();
        leases.add(lease);
        try {
            return opening.apply(lease);
        } catch (RuntimeException | Error e) {
            leases.remove(lease);
            throw e;
        }
    }

    private void create() {
        try (WriteLock lock = WriteLock.acquire(this, () -> {})) {
            if (lock.head.revision() < 0) {
                Update update = new Update(new ObjectCache(this, LogEntry.NOTHING, 0), lock);
                update.write(new Env(), false);
                update.finish(Revision.Kind.CREATE, "Create the store", null);
            }
        }
    }
}
