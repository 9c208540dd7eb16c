package dev.fife.backend.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fife.vm.heap.Store;
import dev.fife.vm.types.Type;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.h2.mvstore.WriteBuffer;
import org.h2.mvstore.type.StringDataType;
import org.h2.store.fs.FileUtils;
import org.junit.jupiter.api.Test;

/** What becomes of the file when H2 itself fails. */
final class H2FileTest extends StoreTest {
    private MVStore underneath() throws SQLException {
        try (Connection connection = DriverManager.getConnection(H2Fuse.url(address + "/fife"))) {
            return H2File.storeOf(connection);
        }
    }

    @Test
    void nothingIsWrittenBetweenAFailureAndTheClosingOfTheFile() throws SQLException, IOException {
        create(Engine.H2);
        run("in root var n = 1");
        MVStore file = underneath();
        byte[] before = Files.readAllBytes(Databases.file(Path.of(address)));
        MVStoreException failure = DataUtils.newMVStoreException(DataUtils.ERROR_INTERNAL, "another thread's failure");
        assertThatThrownBy(() -> file.panic(failure)).isSameAs(failure);
        file.setStoreVersion(7);
        assertThatThrownBy(file::commit).isSameAs(failure);
        assertThat(Databases.file(Path.of(address))).hasBinaryContent(before);
        assertThat(run("@n += 1; print(@n)")).isEqualTo("2");
        assertSound();
    }

    @Test
    void aVersionThatDoesNotFitInMemoryFailsOnlyItsOwnRun() throws SQLException {
        create(Engine.H2);
        run("in root var n = 1");
        StringDataType tooLarge = new StringDataType() {
            @Override
            public void write(WriteBuffer buffer, String text) {
                throw new OutOfMemoryError("Java heap space");
            }
        };
        underneath()
                .openMap("large", new MVMap.Builder<String, String>().valueType(tooLarge))
                .put("key", "value");
        assertThat(failure("@n = 50")).contains("not enough memory", "all earlier commits are safe");
        assertThat(run("@n += 1; print(@n)")).isEqualTo("2");
        assertSound();
    }

    @Test
    void aFileThatH2FailedToCloseOpensAgain() throws IOException {
        create(Engine.H2);
        run("in root var n = 1");
        runner.shutDown();
        String name = "fuse:retry:" + Databases.file(Path.of(address).toRealPath());
        try (FileChannel abandoned = FileUtils.open(name, "rw")) {
            assertThat(abandoned.tryLock()).isNotNull();
            open(address);
            assertThat(run("@n += 1; print(@n)")).isEqualTo("2");
            assertThatThrownBy(() -> abandoned.write(ByteBuffer.allocate(1), 0)).isInstanceOf(IOException.class);
        }
    }

    @Test
    void h2WritesInNoThreadOfItsOwn() {
        create(Engine.H2);
        run("in root var n = 1");
        run("@n = 2");
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().contains(address));
    }

    @Test
    void smallCommitsDoNotEachKeepABlockOfTheFile() {
        create(Engine.H2);
        int commits = 2000;
        for (long n = 0; n < commits; n++) {
            long value = n;
            Nodes.change(store, view -> Nodes.bind(view, "n", Type.INT, value));
        }
        assertThat(store.upkeep().statistics().bytes()).isLessThan(commits * 4096 / 2);
    }

    @Test
    void aUrlNamesAFileOrMemory() {
        String path = scratch.resolve("data").toString();
        try (Store first = Engine.open("jdbc:h2:" + path)) {
            Nodes.change(first, view -> Nodes.bind(view, "n", Type.INT, 1L));
        }
        try (Store again = Engine.open("jdbc:h2:file:" + path);
                Store memory = Engine.open("jdbc:h2:mem:scratch")) {
            Nodes.change(memory, view -> Nodes.bind(view, "n", Type.INT, 2L));
            assertThat(Nodes.valueOf(again, "n")).isEqualTo(1L);
            assertThat(Nodes.valueOf(memory, "n")).isEqualTo(2L);
        }
    }
}
