package dev.fife.backend.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;
import org.jspecify.annotations.Nullable;

/**
 * The file under an H2 database. H2 writes each change to a free place, and by default frees the old place 45 seconds
 * later, trusting the disk to have the new by then; a busy store grows by gigabytes meanwhile. Here a place is freed as
 * soon as a sync has made its successor durable, and no sooner.
 *
 * <p>H2's own threads are stopped. They queue several versions in memory, and if one of those fails they write the next
 * all the same, or wait for ever. So each version is written by the thread that needs it, and the tidying is done here.
 */
final class H2File {
    private static final int COMMITS_PER_TIDYING = 128;
    private static final int TIDY_BYTES = 1 << 20;
    private static final int TIDY_FILL = 80;
    private static final int FULL = 100;
    private static final int TARGET_FILL = 90;
    private static final int SLACK_BYTES = 1 << 20;
    private static final int FRUITLESS_STEPS = 3;

    private final MVStore store;
    private MVStore.@Nullable TxCounter durable;
    private long commits;

    H2File(MVStore store) {
        this.store = store;
        H2Fuse.watch(store);
        // Zero waits for the threads to end. It would also have each transaction write itself, which -1 does not.
        store.setAutoCommitDelay(0);
        store.setAutoCommitDelay(-1);
        durable = store.registerVersionUsage();
    }

    static MVStore storeOf(Connection connection) throws SQLException {
        SessionLocal session =
                (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
        return session.getDatabase().getStore().getMvStore();
    }

    boolean isOpen() {
        return !store.isClosed();
    }

    long size() {
        return store.getFileStore() == null ? 0 : store.getFileStore().size();
    }

    /** Returns once all that has been committed is on the disk. */
    synchronized void sync() {
        if (++commits % COMMITS_PER_TIDYING == 0) {
            store.compact(TIDY_FILL, TIDY_BYTES);
        }
        flush();
    }

    private synchronized void flush() {
        MVStore.TxCounter before = durable;
        durable = store.registerVersionUsage();
        boolean whole = false;
        try {
            store.commit();
            store.sync();
            whole = true;
        } finally {
            if (whole) {
                store.deregisterVersionUsage(before);
            } else {
                // H2 may have had no memory even to note its failure.
                store.closeImmediately();
            }
        }
    }

    /** Moves what is live to the front and shortens the file, in steps between which commits go on. */
    void compact(Duration limit) {
        if (!(store.getFileStore() instanceof RandomAccessStore file)) {
            return;
        }
        Instant deadline = Instant.now().plus(limit);
        // A step is held in memory, and H2 has fitted this amount to the heap.
        int step = store.getAutoCommitMemory();
        long least = Long.MAX_VALUE;
        for (int fruitless = 0; fruitless < FRUITLESS_STEPS && Instant.now().isBefore(deadline); fruitless++) {
            long waste = waste(file);
            if (waste < size() / 10 + SLACK_BYTES) {
                return;
            } else if (waste < least) {
                least = waste;
                fruitless = 0;
            }
            store.compact(TARGET_FILL, step);
            letGo();
            // H2 writes chunks larger than a step, and closing a gap may take moving several.
            file.compactMoveChunks(FULL, (2L * step) << (2 * fruitless), store);
            letGo();
        }
    }

    /** Gives a file that this process has left mostly empty a moment's compaction. */
    void close() {
        if (commits > 0 && store.getFileStore() instanceof RandomAccessStore file && waste(file) > size() / 3) {
            compact(Duration.ofSeconds(2));
        }
        synchronized (this) {
            store.deregisterVersionUsage(durable);
            durable = null;
        }
    }

    private long waste(RandomAccessStore file) {
        return size() - size() * file.getFillRate() / FULL * file.getChunksFillRate() / FULL;
    }

    /** A place is free once the version that gave it up is older than the durable one, so this makes two more. */
    private void letGo() {
        for (int i = 0; i < 2; i++) {
            store.setStoreVersion(store.getStoreVersion());
            flush();
        }
    }
}
