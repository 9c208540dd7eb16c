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
 */
final class H2File {
    private static final int STEP_BYTES = 16 << 20;
    private static final int FULL = 100;
    private static final int TARGET_FILL = 90;
    private static final int SLACK_BYTES = 1 << 20;
    private static final int FRUITLESS_STEPS = 3;

    private final MVStore store;
    private MVStore.@Nullable TxCounter durable;
    private long synced;
    private boolean written;

    H2File(MVStore store) {
        this.store = store;
        durable = store.registerVersionUsage();
        synced = store.getCurrentVersion();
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

    /** Returns once all that has been committed is on the disk. By itself H2 writes it later, and never waits. */
    synchronized void sync() {
        // H2 counts the pages that it replaced while writing in the background as dead only a version later. If the
        // process ended before that, their space would be lost for good.
        boolean wroteInBackground = store.getCurrentVersion() != synced;
        flush();
        if (wroteInBackground) {
            store.setStoreVersion(store.getStoreVersion());
            flush();
        }
    }

    private synchronized void flush() {
        MVStore.TxCounter before = durable;
        durable = store.registerVersionUsage();
        try {
            store.commit();
            // An empty operation waits for the writes that H2's own thread has begun.
            store.executeFilestoreOperation(() -> {});
            store.sync();
            synced = store.getCurrentVersion();
            written = true;
        } finally {
            store.deregisterVersionUsage(before);
        }
    }

    /** Lets H2 free what its own housekeeping has moved since the last commit. */
    synchronized void tend() {
        if (store.getCurrentVersion() != synced) {
            flush();
        }
    }

    /** Moves what is live to the front and shortens the file, in steps between which commits go on. */
    void compact(Duration limit) {
        if (!(store.getFileStore() instanceof RandomAccessStore file)) {
            return;
        }
        Instant deadline = Instant.now().plus(limit);
        long least = Long.MAX_VALUE;
        for (int fruitless = 0; fruitless < FRUITLESS_STEPS && Instant.now().isBefore(deadline); fruitless++) {
            long waste = waste(file);
            if (waste < size() / 10 + SLACK_BYTES) {
                return;
            } else if (waste < least) {
                least = waste;
                fruitless = 0;
            }
            store.compact(TARGET_FILL, STEP_BYTES);
            letGo();
            // H2 writes chunks of 20 MB and more, and closing a gap may take moving several.
            file.compactMoveChunks(FULL, (2L * STEP_BYTES) << (2 * fruitless), store);
            letGo();
        }
    }

    /** Gives a file that this process has left mostly empty a moment's compaction. */
    void close() {
        if (written && store.getFileStore() instanceof RandomAccessStore file && waste(file) > size() / 3) {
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
