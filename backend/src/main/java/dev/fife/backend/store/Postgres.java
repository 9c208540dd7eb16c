package dev.fife.backend.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.fife.vm.heap.page.StoreFailure;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.postgresql.ds.PGSimpleDataSource;

/** A store in a PostgreSQL database, which any number of servers may share. The write lock is a lock on the head's row. */
final class Postgres implements Database {
    private static final Pattern ADDRESS = Pattern.compile("jdbc:postgresql:(//[^/@?]*/)?[^/@?]*(\\?.*)?");
    private static final int CONNECTIONS = 10;
    private static final int WAIT_MILLIS = 5000;
    private static final int SILENCE_SECONDS = 120;
    private static final String LOCK_NOT_AVAILABLE = "55P03";
    private static final String DISK_FULL = "53100";

    /** Commits must be durable, and the database must notice within a minute that a writer's machine has died. */
    private static final String SESSION = "SELECT set_config('synchronous_commit', 'on', false)"
            + " WHERE current_setting('synchronous_commit') = 'off';"
            + " SET tcp_keepalives_idle = 20; SET tcp_keepalives_interval = 10; SET tcp_keepalives_count = 3";

    private final String name;
    private final HikariDataSource pool;

    Postgres(String url, Map<String, String> environment) {
        if (!ADDRESS.matcher(url).matches()) {
            throw malformed();
        }
        name = url.split("\\?")[0];
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setApplicationName("Fife");
        source.setTcpKeepAlive(true);
        source.setSocketTimeout(SILENCE_SECONDS);
        source.setUser(environment.getOrDefault(
                "FIFE_DB_USER", environment.getOrDefault("PGUSER", System.getProperty("user.name"))));
        source.setPassword(environment.getOrDefault("FIFE_DB_PASSWORD", environment.get("PGPASSWORD")));
        try {
            source.setUrl(url);
            // A wrong address or password is told at once and plainly, where the pool would keep on trying.
            source.getConnection().close();
        } catch (IllegalArgumentException e) {
            throw malformed();
        } catch (SQLException e) {
            throw new StoreFailure("cannot connect to " + name + ": " + reason(e)
                    + " The user comes from FIFE_DB_USER or the URL, and the password from FIFE_DB_PASSWORD.");
        }
        HikariConfig config = new HikariConfig();
        config.setDataSource(source);
        config.setPoolName("fife");
        config.setMaximumPoolSize(CONNECTIONS);
        config.setMinimumIdle(1);
        config.setConnectionTimeout(WAIT_MILLIS);
        config.setInitializationFailTimeout(-1);
        config.setConnectionInitSql(SESSION);
        pool = new HikariDataSource(config);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Connection borrow() throws SQLException {
        return pool.getConnection();
    }

    @Override
    public void giveBack(Connection connection) {
        try {
            connection.close();
        } catch (SQLException e) {
            discard(connection);
        }
    }

    @Override
    public void discard(Connection connection) {
        pool.evictConnection(connection);
        if (!pool.isClosed()) {
            pool.getHikariPoolMXBean().softEvictConnections();
        }
    }

    @Override
    public boolean isLost(SQLException failure) {
        String state = String.valueOf(failure.getSQLState());
        return state.startsWith("08") || state.startsWith("57P") || failure instanceof SQLTransientConnectionException;
    }

    @Override
    public StoreFailure explain(SQLException failure) {
        String what = isLost(failure)
                ? "the connection to " + name + " was lost"
                : DISK_FULL.equals(failure.getSQLState()) ? "the disk of " + name + " is full" : name + " has refused";
        return new StoreFailure(what + ": " + reason(failure) + " Nothing of this change was kept.");
    }

    @Override
    public void beforeCreating(Connection connection) throws SQLException {
        Sql.update(connection, "SELECT pg_advisory_xact_lock(hashtext('fife_head'))");
    }

    @Override
    public boolean lock(Connection connection) throws SQLException {
        try {
            Sql.update(
                    connection,
                    "SET LOCAL lock_timeout = 100; SELECT format FROM fife_head FOR UPDATE; SET LOCAL lock_timeout = 0");
            return true;
        } catch (SQLException e) {
            if (!LOCK_NOT_AVAILABLE.equals(e.getSQLState())) {
                throw e;
            }
            return false;
        }
    }

    @Override
    public void commit(Connection connection) throws SQLException {
        connection.commit();
    }

    @Override
    public boolean isShared() {
        return true;
    }

    @Override
    public void compact(Connection connection) throws SQLException {
        Sql.update(connection, "VACUUM fife_page");
    }

    @Override
    public long size(Connection connection) throws SQLException {
        String sql = "SELECT pg_total_relation_size('fife_page') + pg_total_relation_size('fife_note')"
                + " + pg_total_relation_size('fife_draft')";
        return Sql.query(connection, sql, row -> row.getLong(1)).get(0);
    }

    @Override
    public void close() {
        pool.close();
    }

    /** The server's own words: a failed batch's message would repeat the statement with its data. */
    private static String reason(SQLException failure) {
        SQLException cause = Objects.requireNonNullElse(failure.getNextException(), failure);
        String line = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
        return line.endsWith(".") ? line : line + ".";
    }

    /** The address is not repeated, since a password may have been put in it. */
    private static StoreFailure malformed() {
        return new StoreFailure("a PostgreSQL store is given as jdbc:postgresql://HOST:PORT/DATABASE?user=NAME,"
                + " with the password in FIFE_DB_PASSWORD");
    }
}
