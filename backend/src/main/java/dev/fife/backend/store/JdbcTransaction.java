package dev.fife.backend.store;

import dev.fife.vm.heap.page.Draft;
import dev.fife.vm.heap.page.PageStore;
import dev.fife.vm.heap.page.Row;
import dev.fife.vm.heap.page.StoreFailure;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One transaction, on a connection of its own. Changes to pages are sent in batches, before anything is read. */
final class JdbcTransaction extends JdbcTables implements PageStore.Transaction {
    private static final int BATCH = 128;

    private final JdbcPages pages;
    private final Database database;
    private final Connection connection;
    private final List<Object[]> deletions = new ArrayList<>();
    private final List<Object[]> insertions = new ArrayList<>();
    private @Nullable Row logged;
    private boolean closed;

    JdbcTransaction(JdbcPages pages, Database database, Connection connection) {
        this.pages = pages;
        this.database = database;
        this.connection = connection;
    }

    @Override
    <T> T reading(Sql.Work<Connection, T> work) {
        if (closed) {
            throw new StoreFailure("the transaction has ended, and nothing of it was committed");
        }
        try {
            Sql.batch(connection, "DELETE FROM fife_page WHERE place = ?", deletions);
            Sql.batch(connection, "INSERT INTO fife_page (place, data) VALUES (?, ?)", insertions);
            deletions.clear();
            insertions.clear();
            return work.apply(connection);
        } catch (SQLException e) {
            abandon();
            throw database.explain(e);
        }
    }

    @Override
    public void insert(List<Row> rows) {
        for (Row row : rows) {
            insertions.add(new Object[] {place(row.page(), row.revision()), row.data()});
            if (row.page() == Row.LOG) {
                logged = row;
            }
        }
        if (insertions.size() >= BATCH) {
            send();
        }
    }

    @Override
    public void delete(long page, long revision) {
        long place = place(page, revision);
        insertions.removeIf(row -> row[0].equals(place));
        deletions.add(new Object[] {place});
        if (deletions.size() >= BATCH) {
            send();
        }
    }

    @Override
    public void note(String name, byte @Nullable [] data) {
        reading(same -> Sql.update(same, "DELETE FROM fife_note WHERE name = ?", name));
        if (data != null) {
            reading(same -> Sql.update(same, "INSERT INTO fife_note (name, data) VALUES (?, ?)", name, data));
        }
    }

    @Override
    public boolean replace(Draft draft, long version) {
        return reading(same -> version == 0 ? insert(same, draft) : update(same, draft, version));
    }

    @Override
    public void commit(Head head) {
        reading(same -> Sql.update(
                same,
                "UPDATE fife_head SET store = ?, revision = ?, generation = ?",
                head.identity(),
                head.revision(),
                head.generation()));
        try {
            database.commit(connection);
        } catch (SQLException e) {
            abandon();
            if (logged == null || !pages.holds(logged)) {
                throw database.explain(e);
            }
        }
    }

    @Override
    public void close() {
        if (!closed) {
            try {
                connection.rollback();
                connection.setAutoCommit(true);
                closed = true;
                database.giveBack(connection);
            } catch (SQLException e) {
                abandon();
            }
        }
    }

    private void send() {
        reading(same -> true);
    }

    /** Closing the connection ends the transaction, and frees the lock. */
    void abandon() {
        if (!closed) {
            closed = true;
            database.discard(connection);
        }
    }
}
