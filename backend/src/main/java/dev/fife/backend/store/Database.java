package dev.fife.backend.store;

import dev.fife.vm.heap.page.StoreFailure;
import java.sql.Connection;
import java.sql.SQLException;

/** What differs from one database to another: how to connect, lock, and make a commit durable. */
interface Database extends AutoCloseable {
    /** What to call the store in a message. It never holds a password. */
    String name();

    /** A connection in auto-commit mode. */
    Connection borrow() throws SQLException;

    void giveBack(Connection connection);

    /** Lets go of a connection that has failed, and of the idle ones, which have probably failed with it. */
    void discard(Connection connection);

    /** Whether the failure has ended the connection, so that another might succeed. */
    boolean isLost(SQLException failure);

    /** What a failure means, for the user. */
    StoreFailure explain(SQLException failure);

    /** Keeps another process from making the tables, until the connection's transaction ends. */
    default void beforeCreating(Connection connection) throws SQLException {}

    /** Takes the write lock for the connection's transaction, unless that would take more than a moment. */
    boolean lock(Connection connection) throws SQLException;

    /** Commits, and returns once that is durable. */
    void commit(Connection connection) throws SQLException;

    boolean isShared();

    /** Gives back unused space. */
    default void compact(Connection connection) throws SQLException {}

    long size(Connection connection) throws SQLException;

    @Override
    void close();
}
