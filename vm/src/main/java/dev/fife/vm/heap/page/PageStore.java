package dev.fife.vm.heap.page;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A database that keeps a store. It is safe for many threads, and its methods throw {@link StoreFailure}. */
public interface PageStore extends Tables, AutoCloseable {
    /** The version of the format that this code reads and writes. */
    int FORMAT = 1;

    /** Takes the write lock, or gives null if another process keeps it for some milliseconds more. */
    @Nullable
    Transaction tryLock();

    /** Reads the tables as they all were at one moment, without holding up a writer. */
    void snapshot(Consumer<Tables> reader);

    /** Stores a draft if the version before it is the one that is there; a first version needs none to be there. */
    boolean save(Draft draft);

    boolean deleteDraft(String id, long version);

    /** Whether other processes may use the store at the same time. */
    default boolean isShared() {
        return false;
    }

    /**
     * Tells other processes the oldest revision that this one still reads, for a minute or so.
     *
     * @return the oldest that any other process reads, or {@code Long.MAX_VALUE}
     */
    default long lease(long oldest) {
        return Long.MAX_VALUE;
    }

    /** Gives back the space of deleted rows. */
    default void compact() {}

    /** The bytes that the store takes where it is kept. */
    long size();

    @Override
    void close();

    /** The one writer's changes. Closing it frees the lock, and discards whatever was not committed. */
    interface Transaction extends Tables, AutoCloseable {
        void insert(List<Row> rows);

        void delete(long page, long revision);

        /** Null removes the note. */
        void note(String name, byte @Nullable [] data);

        /** Stores a draft over any other of its id, if that has the given version or the version is 0. */
        boolean replace(Draft draft, long version);

        /** Returns once the changes are durable. */
        void commit(Head head);

        @Override
        void close();
    }

    static StoreFailure newerFormat(String what, long format) {
        return new StoreFailure(what + " is in format " + format + ", but this version of Fife reads only format "
                + FORMAT + ". It was left untouched; open it with a newer Fife.");
    }
}
