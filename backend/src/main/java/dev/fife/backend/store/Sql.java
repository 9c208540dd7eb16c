package dev.fife.backend.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** Statements with parameters. */
final class Sql {
    /** Work on a connection, or on the current row of a result. */
    interface Work<S, T> {
        T apply(S subject) throws SQLException;
    }

    private Sql() {}

    static <T> List<T> query(Connection connection, String sql, Work<ResultSet, T> reader, Object... parameters)
            throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql);
                ResultSet result = bind(statement, parameters).executeQuery()) {
            List<T> found = new ArrayList<>();
            while (result.next()) {
                found.add(reader.apply(result));
            }
            return found;
        }
    }

    /** Gives the number of rows that changed. */
    static int update(Connection connection, String sql, Object... parameters) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, parameters).execute();
            return statement.getUpdateCount();
        }
    }

    static void batch(Connection connection, String sql, List<Object[]> rows) throws SQLException {
        if (!rows.isEmpty()) {
            try (PreparedStatement statement = connection.prepareStatement(sql)) {
                for (Object[] row : rows) {
                    bind(statement, row).addBatch();
                }
                statement.executeBatch();
            }
        }
    }

    private static PreparedStatement bind(PreparedStatement statement, Object[] parameters) throws SQLException {
        for (int i = 0; i < parameters.length; i++) {
            statement.setObject(i + 1, parameters[i]);
        }
        return statement;
    }
}
