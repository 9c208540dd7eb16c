package dev.fife.backend.store;

import dev.fife.vm.heap.page.PageStore;
import dev.fife.vm.heap.page.StoreFailure;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;

/** Opens the database at a store's address: a folder, or a JDBC URL. */
public final class Databases {
    private static final String DATA = "fife";

    /** Tells a folder's format, which can so be refused without the database's file being opened, and changed. */
    private static final String FORMAT = "format";

    private static final String FORMAT_LINE = "Fife store, format ";

    private Databases() {}

    /**
     * Makes the folder and the tables if need be.
     *
     * @throws StoreBusy if another process has the folder's store open
     * @throws StoreFailure if it cannot be opened for another reason
     */
    public static PageStore open(String address) {
        return open(address, System.getenv());
    }

    /** The same, with the environment that holds a database's user and password. */
    public static PageStore open(String address, Map<String, String> environment) {
        if (address.startsWith("jdbc:postgresql:")) {
            return new JdbcPages(new Postgres(address, environment));
        } else if (address.matches("jdbc:h2:mem:[^;]+")) {
            return new JdbcPages(new H2(address, address));
        } else if (address.matches("jdbc:h2:(?!tcp:|ssl:|mem:)[^;]+")) {
            return new JdbcPages(new H2(address, H2Fuse.url(address.replaceFirst("jdbc:h2:(file:)?", ""))));
        } else if (isUrl(address)) {
            throw new StoreFailure(
                    "a store is a folder, a jdbc:postgresql: URL, or a jdbc:h2: URL of a file without settings");
        }
        try {
            return open(Path.of(address).toAbsolutePath().normalize());
        } catch (InvalidPathException e) {
            throw new StoreFailure("`" + address + "` cannot be the name of a folder");
        }
    }

    public static boolean isUrl(String address) {
        return address.startsWith("jdbc:");
    }

    /** The file that holds the data of a store in a folder. */
    public static Path file(Path folder) {
        return folder.resolve(DATA + ".mv.db");
    }

    private static PageStore open(Path folder) {
        if (folder.toString().contains(";")) {
            throw new StoreFailure("the path of a store cannot have a semicolon in it: " + folder);
        } else if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new StoreFailure(folder + " is a file, but a store is a folder");
        }
        try {
            checkFormat(Files.createDirectories(folder));
        } catch (IOException e) {
            String reason = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
            throw new StoreFailure("cannot open a store at " + folder + ": " + reason);
        }
        return new JdbcPages(
                new H2(folder.toString(), H2Fuse.url(folder.resolve(DATA).toString())));
    }

    private static void checkFormat(Path folder) throws IOException {
        Path file = folder.resolve(FORMAT);
        if (!Files.exists(file) || Files.size(file) == 0) {
            Files.writeString(file, FORMAT_LINE + PageStore.FORMAT + "\n");
            return;
        }
        String line = new String(Files.readAllBytes(file), StandardCharsets.UTF_8).strip();
        if (!line.matches(FORMAT_LINE + "[0-9]{1,9}")) {
            throw new StoreFailure(folder + " is not a Fife store: its file `" + FORMAT + "` is someone else's");
        }
        long format = Long.parseLong(line.substring(FORMAT_LINE.length()));
        if (format > PageStore.FORMAT) {
            throw PageStore.newerFormat("The store at " + folder, format);
        }
    }
}
