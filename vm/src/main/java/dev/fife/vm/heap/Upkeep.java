package dev.fife.vm.heap;

import dev.fife.vm.heap.page.ByteReader;
import dev.fife.vm.heap.page.StoreFailure;
import dev.fife.vm.value.Halt;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Looking after a store that stays in use: collection, checks, backup, and following other servers. Where a method takes
 * a poll, it calls that often, and gives up safely if it throws.
 */
public final class Upkeep {
    /** How long revisions are kept, unless a collection is told otherwise. */
    public static final Duration HISTORY = Duration.ofDays(30);

    /** What a collection freed: objects, revisions, and bytes of rows. */
    public record Collected(long objects, long revisions, long bytes) {}

    /** What a check looked at, and what it found wrong. */
    public record Verdict(long rows, long objects, List<String> problems) {}

    /** The bytes on disk, the revisions in the log, and the oldest of those. */
    public record Statistics(long bytes, long revisions, Revision oldest) {}

    private static final System.Logger LOG = System.getLogger(Upkeep.class.getName());
    private static final long LEAST_GROWTH = 32 << 20;
    private static final int FOLLOW_MILLIS = 200;
    private static final int TEND_MILLIS = 1000;
    private static final int RETRY_MINUTES = 10;
    private static final int STOP_SECONDS = 30;

    private final Store store;
    private final ReentrantLock collecting = new ReentrantLock();
    private @Nullable ScheduledExecutorService background;
    private volatile boolean stopping;
    private Instant notBefore = Instant.MIN;

    Upkeep(Store store) {
        this.store = store;
    }

    /** Frees what neither the present, a tag, a draft, an open view nor the revisions of the given last while need. */
    public Collected collect(Duration history, Runnable poll) {
        Runnable pollOrStop = () -> {
            if (stopping) {
                throw new Halt("the store is closing");
            }
            poll.run();
        };
        collecting.lock();
        try {
            Collected collected = new Collector(store, pollOrStop)
                    .collect(history.isZero() ? Instant.MAX : Instant.now().minus(history));
            store.pages.compact();
            return collected;
        } finally {
            collecting.unlock();
        }
    }

    /** Whether as much has been written since the last collection as it left. */
    public boolean isCollectionDue() {
        ByteReader note = Notes.find(store.pages, Notes.COLLECTED);
        long[] last = note == null ? new long[2] : note.ids();
        long grown = LogEntry.head(store.pages, store.pages.head()).written() - last[0];
        return grown > Math.max(LEAST_GROWTH, last[1]);
    }

    public Verdict verify(Runnable poll) {
        return new Verifier(store, poll).verify();
    }

    /** Writes all of the store, history and drafts included, and gives the newest revision in it. */
    public long backup(OutputStream out) throws IOException {
        return Backup.write(store.pages, out);
    }

    public Statistics statistics() {
        AtomicLong count = new AtomicLong();
        AtomicReference<Revision> oldest = new AtomicReference<>(store.head());
        LogEntry.walk(store.pages, -1, store.head().number(), entry -> {
            if (entry.revision().kind() != Revision.Kind.ANCHOR) {
                count.incrementAndGet();
                oldest.set(entry.revision());
            }
            return true;
        });
        return new Statistics(store.pages.size(), count.get(), Objects.requireNonNull(oldest.get()));
    }

    /** Tells other servers what this one still reads, and gives the oldest revision that they do. */
    long renewLease() {
        if (!store.pages.isShared()) {
            return Long.MAX_VALUE;
        }
        synchronized (store.leases) {
            return store.pages.lease(store.leases.stream().map(Lease::oldest).reduce(store.announced(), Math::min));
        }
    }

    /** Follows the commits of other servers. */
    void follow() {
        renewLease();
        repeat(FOLLOW_MILLIS, () -> {
            if (store.pages.head().revision() > store.announced()) {
                store.announce(store.head());
            }
        });
        repeat(TEND_MILLIS, this::renewLease);
    }

    void start() {
        repeat(TEND_MILLIS, () -> {
            if (!collecting.isLocked() && Instant.now().isAfter(notBefore) && isCollectionDue()) {
                collectByItself();
            }
        });
    }

    /** Waits for the background work to give up. It is never interrupted, since that could close the database's file. */
    void stop() {
        stopping = true;
        ScheduledExecutorService running;
        synchronized (this) {
            running = background;
        }
        if (running != null) {
            running.shutdown();
            try {
                running.awaitTermination(STOP_SECONDS, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void collectByItself() {
        try {
            LOG.log(System.Logger.Level.DEBUG, "{0}", collect(HISTORY, () -> {}));
        } catch (StoreFailure e) {
            notBefore = Instant.now().plus(Duration.ofMinutes(RETRY_MINUTES));
            LOG.log(System.Logger.Level.WARNING, "A collection was given up: {0}", e.getMessage());
        }
    }

    private synchronized void repeat(long millis, Runnable chore) {
        if (background == null) {
            background = Executors.newScheduledThreadPool(2, work -> {
                Thread thread = new Thread(work, "fife-upkeep");
                thread.setDaemon(true);
                return thread;
            });
        }
        Runnable patient = () -> {
            try {
                chore.run();
            } catch (Halt e) {
                // The database is away, which the runs that need it report. The next turn tries again.
                LOG.log(System.Logger.Level.DEBUG, e.getMessage());
            } catch (RuntimeException | OutOfMemoryError e) {
                LOG.log(System.Logger.Level.ERROR, "The store's upkeep failed", e);
            }
        };
        var unused = background.scheduleWithFixedDelay(patient, millis, millis, TimeUnit.MILLISECONDS);
    }
}
