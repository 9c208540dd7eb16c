package dev.fife.backend.store;

import dev.fife.vm.heap.page.Malformed;
import dev.fife.vm.heap.page.StoreBusy;
import dev.fife.vm.heap.page.StoreFailure;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.function.Consumer;
import org.h2.Driver;
import org.h2.api.ErrorCode;
import org.h2.mvstore.MVStoreException;
import org.jspecify.annotations.Nullable;

/** A store in one H2 file, which only this process has open. */
final class H2 implements Database {
    private static final int MOST_IDLE = 8;
    private static final Set<Integer> CLOSED =
            Set.of(ErrorCode.DATABASE_IS_CLOSED, ErrorCode.DATABASE_CALLED_AT_SHUTDOWN, ErrorCode.OBJECT_CLOSED);

    private final String name;
    private final String url;
    private final Deque<Connection> idle = new ArrayDeque<>();
    private @Nullable H2File file;
    private boolean closed;

    H2(String name, String url) {
        this.name = name;
        this.url = url;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Connection borrow() throws SQLException {
        synchronized (idle) {
            if (closed) {
                throw new StoreFailure("the store at " + name + " has been closed");
            } else if (!idle.isEmpty()) {
                return idle.removeFirst();
            }
        }
        Properties settings = new Properties();
        // Fife closes the database itself, after the last run has ended.
        settings.setProperty("DB_CLOSE_ON_EXIT", "FALSE");
        settings.setProperty("TRACE_LEVEL_FILE", "0");
        settings.setProperty("LOCK_TIMEOUT", "30000");
        settings.setProperty("QUERY_CACHE_SIZE", "32");
        settings.setProperty("OPTIMIZE_REUSE_RESULTS", "0");
        settings.setProperty("RETENTION_TIME", "0");
        settings.setProperty("MAX_COMPACT_TIME", "0");
        Connection connection = new Driver().connect(url, settings);
        synchronized (idle) {
            // After a failure to write, H2 closes the file, and the next connection opens it afresh.
            if (file == null || !file.isOpen()) {
                file = new H2File(H2File.storeOf(connection));
            }
        }
        return connection;
    }

    @Override
    public void giveBack(Connection connection) {
        synchronized (idle) {
            if (!closed && idle.size() < MOST_IDLE) {
                idle.addFirst(connection);
                return;
            }
        }
        drop(connection);
    }

    @Override
    public void discard(Connection connection) {
        // The database closes with its last connection, and the file's lock goes with it. So one is opened first.
        try {
            if (!connection.isClosed() && file().isOpen()) {
                giveBack(borrow());
            } else {
                dropIdle();
            }
        } catch (SQLException | RuntimeException e) {
            dropIdle();
        }
        drop(connection);
    }

    @Override
    public boolean isLost(SQLException failure) {
        return CLOSED.contains(failure.getErrorCode());
    }

    @Override
    public StoreFailure explain(SQLException failure) {
        if (failure.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1) {
            return new StoreBusy("the store at " + name + " is open in another process");
        }
        // This goes through the causes, and through the statements of a batch.
        for (Throwable cause : failure) {
            if (cause instanceof OutOfMemoryError) {
                return new StoreFailure("there was not enough memory to write or read the store at " + name
                        + ". Nothing of this change was kept, and all earlier commits are safe.");
            } else if (cause instanceof IOException && cause.getMessage() != null) {
                boolean full = cause.getMessage().matches("(?i).*(no space|not enough space|quota|too large).*");
                return new StoreFailure((full
                                ? "the disk that holds " + name + " is full"
                                : "the store at " + name + " cannot be read or written")
                        + " (" + cause.getMessage()
                        + "). Nothing of this change was kept, and all earlier commits are safe.");
            }
        }
        String reason = String.valueOf(failure.getMessage()).split("; SQL statement|\n")[0];
        if (failure.getErrorCode() == ErrorCode.FILE_CORRUPTED_1) {
            return new Malformed("the store at " + name + " is damaged; restore a backup. H2 says: " + reason);
        }
        return new StoreFailure("the store at " + name + " has failed. H2 says: " + reason);
    }

    @Override
    public boolean lock(Connection connection) throws SQLException {
        try {
            Sql.query(connection, "SELECT format FROM fife_head FOR UPDATE WAIT 0.025", row -> true);
            return true;
        } catch (SQLException e) {
            if (e.getErrorCode() != ErrorCode.LOCK_TIMEOUT_1) {
                throw e;
            }
            return false;
        }
    }

    @Override
    public void commit(Connection connection) throws SQLException {
        connection.commit();
        onFile(H2File::sync);
    }

    @Override
    public void compact(Connection connection) throws SQLException {
        onFile(open -> open.compact(Duration.ofHours(1)));
    }

    @Override
    public boolean isShared() {
        return false;
    }

    @Override
    public long size(Connection connection) {
        return file().size();
    }

    @Override
    public void close() {
        synchronized (idle) {
            if (closed || file == null) {
                return;
            }
            closed = true;
        }
        try {
            onFile(H2File::close);
        } catch (SQLException e) {
            // Every commit is on the disk already.
        }
        dropIdle();
    }

    private H2File file() {
        synchronized (idle) {
            return Objects.requireNonNull(file);
        }
    }

    private void onFile(Consumer<H2File> work) throws SQLException {
        try {
            work.accept(file());
        } catch (MVStoreException | OutOfMemoryError e) {
            throw new SQLException(e.getMessage(), e);
        }
    }

    private void dropIdle() {
        List<Connection> dropped;
        synchronized (idle) {
            dropped = List.copyOf(idle);
            idle.clear();
        }
        dropped.forEach(H2::drop);
    }

    private static void drop(Connection connection) {
        try {
            connection.close();
        } catch (SQLException e) {
            // Every commit is on the disk already, so a close that fails loses nothing.
        }
    }
}
