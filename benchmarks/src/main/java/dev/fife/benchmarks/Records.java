package dev.fife.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;

/** The same records (id, name, age, score) in one of the systems compared. Every change is on disk when it returns. */
interface Records extends AutoCloseable {
    static Records open(String system, Path folder) throws Exception {
        return switch (system) {
            case "fife" -> new Fife(folder);
            case "sqlite" -> new Sqlite(folder);
            case "hibernate" -> new Hibernate(folder);
            default -> throw new IllegalArgumentException(system);
        };
    }

    /** Makes and stores so many in one transaction. Record i is (i, "person i", i % 80, i % 1000 / 4). */
    void store(int count) throws Exception;

    /** The sum of the scores of those over 40, rounded down. */
    String scan() throws Exception;

    /** Adds 1 to the scores of three records in a row, in one transaction. */
    void raiseThree(int first) throws Exception;

    /** Gives back to the disk what can be. Nothing but closing may follow. */
    void compact() throws Exception;

    @Override
    void close() throws IOException, SQLException;
}
