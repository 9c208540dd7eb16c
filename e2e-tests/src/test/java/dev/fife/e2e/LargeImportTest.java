package dev.fife.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A table whose values would not fit in the heap. {@code -Dfife.import.rows} and {@code -Dfife.import.heap} scale it. */
final class LargeImportTest {
    private static final int ROWS = Integer.getInteger("fife.import.rows", 300_000);
    private static final String HEAP = "-Xmx" + System.getProperty("fife.import.heap", "64m");

    @TempDir
    Path folder;

    private String fife(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(Shell.JAVA, HEAP, "-jar", FifeServer.JAR.toString()));
        command.addAll(List.of(arguments));
        long began = System.nanoTime();
        String output = new Shell(folder).run(command.toArray(String[]::new));
        System.out.printf(
                "%s of %d rows with %s: %.1f s%n", arguments[0], ROWS, HEAP, (System.nanoTime() - began) / 1e9);
        return output;
    }

    @Test
    void aTableGoesInAndComesOutTheSame() throws IOException {
        Path file = folder.resolve("orders.csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("id,name,city,price,quantity,day,paid,note\n");
            for (int i = 0; i < ROWS; i++) {
                LocalDate day = LocalDate.of(2026, 1, 1).plusDays(i % 365);
                out.write(i + ",Customer " + i % 100_003 + ",City " + i % 997 + "," + i % 1000 + ".25," + i % 50 + ","
                        + day + "," + (i % 3 == 0) + "," + (i % 4 == 0 ? "order " + i : "") + "\n");
            }
        }
        assertThat(fife("import", "orders.csv", "--as", "orders")).endsWith(ROWS + " rows\n");
        Path copy = Files.writeString(folder.resolve("copy.csv"), fife("export", "orders", "--format", "csv"));
        assertThat(Files.mismatch(file, copy)).isEqualTo(-1);
    }
}
