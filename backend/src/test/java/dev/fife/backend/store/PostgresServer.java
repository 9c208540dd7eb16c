package dev.fife.backend.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** A PostgreSQL server for the tests of one JVM, in a temporary folder and on a free port. */
public final class PostgresServer {
    static final String USER = "fife";
    static final String PASSWORD = "pw-" + UUID.randomUUID();
    public static final Map<String, String> ENVIRONMENT = Map.of("FIFE_DB_USER", USER, "FIFE_DB_PASSWORD", PASSWORD);

    private static PostgresServer shared;

    private final Path folder;
    private final int port;
    private final AtomicInteger schemas = new AtomicInteger();

    private PostgresServer() throws IOException {
        folder = Files.createTempDirectory("fife-postgres");
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
        Path password = Files.writeString(folder.resolve("password"), PASSWORD);
        Files.setPosixFilePermissions(password, PosixFilePermissions.fromString("rw-r--r--"));
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        run(
                "initdb",
                "-D",
                "data",
                "-U",
                USER,
                "--pwfile=password",
                "-A",
                "password",
                "-E",
                "UTF8",
                "--no-locale",
                "--no-sync");
        String options = "-p " + port + " -c listen_addresses=127.0.0.1 -c unix_socket_directories=";
        run("pg_ctl", "-D", "data", "-l", "log", "-o", options, "-w", "start");
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
    }

    public static synchronized PostgresServer get() {
        try {
            if (shared == null) {
                shared = new PostgresServer();
            }
            return shared;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    int port() {
        return port;
    }

    /** The address of a schema that is still empty. */
    public String newAddress() {
        String schema = "store" + schemas.incrementAndGet();
        String database = "jdbc:postgresql://127.0.0.1:" + port + "/postgres";
        try (Connection connection = connect(database)) {
            Sql.update(connection, "CREATE SCHEMA " + schema);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return database + "?sslmode=disable&currentSchema=" + schema;
    }

    static Connection connect(String address) throws SQLException {
        return DriverManager.getConnection(address, USER, PASSWORD);
    }

    private void stop() {
        try {
            run("pg_ctl", "-D", "data", "-m", "immediate", "-w", "stop");
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void run(String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>();
        // PostgreSQL refuses to run as root.
        if (System.getProperty("user.name").equals("root")) {
            command.addAll(List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
        }
        command.add(programs().resolve(program).toString());
        command.addAll(List.of(arguments));
        Path output = folder.resolve("output");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(program + " failed: " + Files.readString(output));
        }
    }

    private static Path programs() throws IOException {
        String given = System.getenv("FIFE_POSTGRES_BIN");
        Path debian = Path.of("/usr/lib/postgresql");
        if (given != null) {
            return Path.of(given);
        } else if (!Files.isDirectory(debian)) {
            throw new IOException("PostgreSQL was not found: run ./test, or set FIFE_POSTGRES_BIN");
        }
        try (Stream<Path> versions = Files.list(debian)) {
            return versions.max(Comparator.naturalOrder()).orElseThrow().resolve("bin");
        }
    }
}
