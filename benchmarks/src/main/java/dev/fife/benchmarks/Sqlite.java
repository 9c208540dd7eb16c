package dev.fife.benchmarks;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** Records in SQLite, with a write-ahead log that is synced at each commit. Scans and joins run inside SQLite. */
final class Sqlite implements Records {
    private static final int BATCH = 10_000;

    private final Connection connection;

    Sqlite(Path folder) throws SQLException {
        this("jdbc:sqlite:" + folder.resolve("records.db") + "?journal_mode=WAL&synchronous=FULL");
    }

    private Sqlite(String address) throws SQLException {
        connection = DriverManager.getConnection(address);
        connection.setAutoCommit(false);
    }

    /** Joins the relations of join.fife in memory, into a new table. */
    static Figure join(int employees, int jobs, int titles) throws Exception {
        String numbers = "with recursive n(i) as (select 0 union all select i + 1 from n where i + 1 < ";
        String title = "'title ' || (i % " + titles + ") title";
        try (Sqlite memory = new Sqlite("jdbc:sqlite::memory:")) {
            memory.execute("create table employee as " + numbers + employees + ") select 'name ' || i name, " + title
                    + ", i % 9 department, 1000 + i salary from n");
            memory.execute("create table job as " + numbers + jobs + ") select 'post ' || i post, " + title
                    + ", i % 24 months from n");
            memory.execute("create index by_title on job (title)");
            Figure time = Figure.fastest(() -> {
                memory.execute("drop table if exists joined");
                memory.execute("create table joined as select * from employee natural join job");
                return "";
            });
            return new Figure(time.value(), memory.ask("select count(*) || ' ' || sum(salary * months) from joined"));
        }
    }

    @Override
    public void store(int count) throws SQLException {
        execute("create table person (id integer primary key, name text, age integer, score real)");
        try (PreparedStatement insert = connection.prepareStatement("insert into person values (?, ?, ?, ?)")) {
            for (int i = 0; i < count; i++) {
                insert.setLong(1, i);
                insert.setString(2, "person " + i);
                insert.setLong(3, i % 80);
                insert.setDouble(4, i % 1000 / 4.0);
                insert.addBatch();
                if (i % BATCH == BATCH - 1) {
                    insert.executeBatch();
                }
            }
            insert.executeBatch();
        }
        connection.commit();
    }

    @Override
    public String scan() throws SQLException {
        return ask("select cast(sum(score) as integer) from person where age > 40");
    }

    @Override
    public void raiseThree(int first) throws SQLException {
        execute("update person set score = score + 1 where id between " + first + " and " + (first + 2));
        connection.commit();
    }

    @Override
    public void compact() throws SQLException {
        connection.setAutoCommit(true);
        execute("vacuum");
    }

    private void execute(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    private String ask(String sql) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            rows.next();
            return rows.getString(1);
        }
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
