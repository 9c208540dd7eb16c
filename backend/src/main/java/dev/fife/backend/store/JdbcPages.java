package dev.fife.backend.store;

import dev.fife.vm.heap.page.Draft;
import dev.fife.vm.heap.page.PageStore;
import dev.fife.vm.heap.page.Row;
import dev.fife.vm.heap.page.StoreFailure;
import dev.fife.vm.heap.page.Tables;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A {@link PageStore} in a database. Each call borrows a connection, and a read is tried again if that one was lost. */
final class JdbcPages extends JdbcTables implements PageStore {
    private static final Set<String> NO_SUCH_TABLE = Set.of("42S02", "42S04", "42P01");
    private static final String DUPLICATE = "23505";
    private static final String LAPSED = "CURRENT_TIMESTAMP - INTERVAL '60' SECOND";
    private static final Duration LOOK_UP = Duration.ofSeconds(30);
    private static final int PAUSE_MILLIS = 200;

    private final Database database;
    private final String server = UUID.randomUUID().toString();
    private volatile boolean leased;

    JdbcPages(Database database) {
        this.database = database;
        try {
            long format = format();
            if (format == 0) {
                reading(this::create);
            } else if (format > FORMAT) {
                throw PageStore.newerFormat("The store at " + database.name(), format);
            }
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    @Override
    <T> T reading(Sql.Work<Connection, T> work) {
        return using(work, true);
    }

    @Override
    public @Nullable Transaction tryLock() {
        return begin(database::lock, true);
    }

    @Override
    public void snapshot(Consumer<Tables> reader) {
        Sql.Work<Connection, Boolean> isolate = connection -> {
            connection.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE);
            return true;
        };
        JdbcTransaction transaction = Objects.requireNonNull(begin(isolate, true));
        try {
            reader.accept(transaction);
        } finally {
            // Not given back, since it would keep its isolation level.
            transaction.abandon();
        }
    }

    @Override
    public boolean save(Draft draft) {
        return writing(connection -> {
            try {
                return draft.version() == 1
                        ? insert(connection, draft)
                        : update(connection, draft, draft.version() - 1);
            } catch (SQLException e) {
                if (!DUPLICATE.equals(e.getSQLState())) {
                    throw e;
                }
                connection.rollback();
                return false;
            }
        });
    }

    @Override
    public boolean deleteDraft(String id, long version) {
        return writing(connection ->
                Sql.update(connection, "DELETE FROM fife_draft WHERE id = ? AND version = ?", id, version) == 1);
    }

    @Override
    public boolean isShared() {
        return database.isShared();
    }

    @Override
    public long lease(long oldest) {
        leased = true;
        return reading(connection -> {
            String renew = "UPDATE fife_lease SET oldest = ?, renewed = CURRENT_TIMESTAMP WHERE server = ?";
            if (Sql.update(connection, renew, oldest, server) == 0) {
                Sql.update(connection, "DELETE FROM fife_lease WHERE renewed < " + LAPSED);
                Sql.update(connection, "INSERT INTO fife_lease VALUES (?, ?, CURRENT_TIMESTAMP)", server, oldest);
            }
            String others = "SELECT oldest FROM fife_lease WHERE server <> ? AND renewed >= " + LAPSED;
            return Sql.query(connection, others, row -> row.getLong(1), server).stream()
                    .reduce(Long.MAX_VALUE, Math::min);
        });
    }

    @Override
    public void compact() {
        reading(connection -> {
            database.compact(connection);
            return true;
        });
    }

    @Override
    public long size() {
        return reading(database::size);
    }

    @Override
    public void close() {
        try {
            if (leased) {
                using(connection -> Sql.update(connection, "DELETE FROM fife_lease WHERE server = ?", server), false);
            }
        } catch (StoreFailure e) {
            // The lease lapses by itself.
        } finally {
            database.close();
        }
    }

    /**
     * Whether a commit whose answer was lost took effect. The lock is taken first, since the old transaction holds it for
     * as long as its end is undecided.
     */
    boolean holds(Row logged) {
        Instant deadline = Instant.now().plus(LOOK_UP);
        while (Instant.now().isBefore(deadline)) {
            try (Transaction settled = tryLock()) {
                if (settled != null) {
                    return settled.rows(Row.LOG, logged.revision(), 1).stream()
                            .anyMatch(row -> Arrays.equals(row.data(), logged.data()));
                }
            } catch (StoreFailure e) {
                if (!database.isShared()) {
                    return false;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS));
            }
        }
        throw new StoreFailure(
                "the connection to " + database.name() + " was lost during a commit, and did not come back"
                        + " within " + LOOK_UP.toSeconds()
                        + " seconds. The commit is either whole or absent: see whether `fife log`"
                        + " shows this program as revision " + logged.revision() + " before you run it again.");
    }

    /** The format of the store in the database; 0 if there is none. */
    private long format() {
        return reading(connection -> {
            try {
                return Sql.query(connection, "SELECT MAX(format) FROM fife_head", row -> row.getLong(1))
                        .get(0);
            } catch (SQLException e) {
                if (!NO_SUCH_TABLE.contains(e.getSQLState())) {
                    throw e;
                }
                return 0L;
            }
        });
    }

    private boolean create(Connection connection) throws SQLException {
        connection.setAutoCommit(false);
        database.beforeCreating(connection);
        for (String table : SCHEMA) {
            Sql.update(connection, table);
        }
        String first = "INSERT INTO fife_head SELECT " + FORMAT + ", CAST(? AS VARCHAR), -1, 0"
                + " WHERE NOT EXISTS (SELECT 1 FROM fife_head)";
        Sql.update(connection, first, UUID.randomUUID().toString());
        connection.commit();
        connection.setAutoCommit(true);
        return true;
    }

    /** A transaction in which the first step said true; otherwise null. */
    private @Nullable JdbcTransaction begin(Sql.Work<Connection, Boolean> first, boolean retry) {
        Connection connection = borrow();
        try {
            connection.setAutoCommit(false);
            JdbcTransaction transaction = new JdbcTransaction(this, database, connection);
            if (first.apply(connection)) {
                return transaction;
            }
            transaction.close();
            return null;
        } catch (SQLException e) {
            database.discard(connection);
            if (retry && database.isLost(e)) {
                return begin(first, false);
            }
            throw database.explain(e);
        }
    }

    /** A durable change that needs no write lock. */
    private boolean writing(Sql.Work<Connection, Boolean> work) {
        return using(
                connection -> {
                    connection.setAutoCommit(false);
                    boolean done = work.apply(connection);
                    database.commit(connection);
                    connection.setAutoCommit(true);
                    return done;
                },
                false);
    }

    private <T> T using(Sql.Work<Connection, T> work, boolean retry) {
        Connection connection = borrow();
        T result;
        try {
            result = work.apply(connection);
        } catch (SQLException e) {
            database.discard(connection);
            if (retry && database.isLost(e)) {
                return using(work, false);
            }
            throw database.explain(e);
        } catch (RuntimeException | Error e) {
            database.discard(connection);
            throw e;
        }
        database.giveBack(connection);
        return result;
    }

    private Connection borrow() {
        try {
            return database.borrow();
        } catch (SQLException e) {
            throw database.explain(e);
        }
    }
}
