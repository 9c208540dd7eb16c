package dev.fife.backend.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fife.backend.store.Databases;
import dev.fife.vm.heap.Backup;
import dev.fife.vm.heap.page.Draft;
import dev.fife.vm.heap.page.PageStore;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Opens what each released format wrote. These files are never written again: a failure here is a broken promise. */
final class FormatsTest {
    @TempDir
    Path scratch;

    static Stream<Path> formats() {
        return IntStream.rangeClosed(1, PageStore.FORMAT).mapToObj(n -> Path.of("src/test/resources/formats/" + n));
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aStoreOpensWhole(Path format) throws IOException {
        Files.copy(format.resolve("format"), scratch.resolve("format"));
        try (InputStream file = new GZIPInputStream(Files.newInputStream(format.resolve("fife.mv.db.gz")))) {
            Files.copy(file, Databases.file(scratch));
        }
        checkStore(format);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aBackupIsRestoredWhole(Path format) throws IOException {
        try (InputStream backup = Files.newInputStream(format.resolve("store.backup"))) {
            Backup.restore(backup, () -> Databases.open(scratch.toString()));
        }
        checkStore(format);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aPackArrivesWhole(Path format) throws IOException {
        try (TestStore store = TestStore.at(scratch)) {
            String pack = format.resolve("kept.pack").toAbsolutePath().toString();
            store.command(List.of("unpack", pack, "--as", "kept"));
            Script.read(format.resolve("kept.fife")).check(store, true);
        }
    }

    private void checkStore(Path format) throws IOException {
        try (TestStore store = TestStore.at(scratch)) {
            List<Draft> drafts = store.runner().store().drafts().all();
            assertThat(drafts).extracting(Draft::name).containsExactly("Links");
            assertThat(store.run(drafts.get(0).text()).output()).isEqualTo("(\"Ada\", 2, Shape)\n");

            Script.read(format.resolve("kept.fife")).check(store, true);
            Script.read(format.resolve("history.fife")).check(store, true);
        }
    }
}
