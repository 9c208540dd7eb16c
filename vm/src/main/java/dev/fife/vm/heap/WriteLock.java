package dev.fife.vm.heap;

import dev.fife.vm.heap.page.PageStore;
import dev.fife.vm.heap.page.Tables;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The right to write, with its transaction. Threads queue for it in this process, and processes in the database. */
final class WriteLock implements AutoCloseable {
    final PageStore.Transaction transaction;

    /** The store's head, which cannot move while the lock is held. */
    final Tables.Head head;

    private final Store store;
    private boolean closed;

    private WriteLock(Store store, PageStore.Transaction transaction) {
        this.store = store;
        this.transaction = transaction;
        this.head = transaction.head();
    }

    /** Waits for the lock, calling back every few milliseconds; the callback gives up by throwing. */
    static WriteLock acquire(Store store, Runnable whileWaiting) {
        store.writers.take(whileWaiting);
        PageStore.Transaction transaction = null;
        try {
            while ((transaction = store.pages.tryLock()) == null) {
                whileWaiting.run();
            }
            return new WriteLock(store, transaction);
        } catch (RuntimeException | Error e) {
            release(store, transaction);
            throw e;
        }
    }

    /** Commits without making a revision. */
    void commit() {
        transaction.commit(head);
    }

    /** Commits, and tells every view that something may have been removed. */
    long commitNewGeneration() {
        transaction.commit(new Tables.Head(head.identity(), head.revision(), head.generation() + 1));
        return head.generation() + 1;
    }

    /** Commits a revision, and frees the lock. */
    void commit(LogEntry entry) {
        transaction.insert(List.of(entry.toRow()));
        try {
            transaction.commit(new Tables.Head(head.identity(), entry.number(), head.generation()));
        } catch (RuntimeException | Error e) {
            store.distrustCaches();
            throw e;
        }
        close();
        store.announce(entry.revision());
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            release(store, transaction);
        }
    }

    private static void release(Store store, PageStore.@Nullable Transaction transaction) {
        try {
            if (transaction != null) {
                transaction.close();
            }
        } finally {
            store.writers.release();
        }
    }
}
