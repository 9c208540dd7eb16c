package dev.fife.backend.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fife.vm.heap.Store;
import dev.fife.vm.heap.page.Ids;
import dev.fife.vm.heap.page.StoreFailure;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.Struct;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

final class DurabilityTest extends StoreTest {
    /** A copy of the open file is what a kill would leave. H2 2.5.252 fails this as soon as it reuses space. */
    @Test
    void theFileHoldsEachCommitAsSoonAsItIsAcknowledged() throws IOException {
        create(Engine.H2);
        Path copy = Files.createDirectory(scratch.resolve("copy"));
        Random random = new Random(1);
        for (int i = 0; i < 140; i++) {
            String text = i + "x".repeat(random.nextInt(i % 10 == 0 ? 30_000 : 300));
            Nodes.change(store, view -> Nodes.bind(view, "text", Type.STRING, text));
            if (i % 20 == 19) {
                Nodes.collectAll(store);
            }
            Files.copy(Databases.file(Path.of(address)), Databases.file(copy), StandardCopyOption.REPLACE_EXISTING);
            try (Store recovered = Engine.open(copy.toString())) {
                assertThat(Nodes.valueOf(recovered, "text")).isEqualTo(text);
            }
        }
    }

    @OnBothEngines
    void aDamagedRowIsReportedWithWhatRefersToIt(Engine engine) throws SQLException {
        create(engine);
        run("in root let rows = filled(2000, 0).map(n => struct { n: n }); in root var other = 1");
        long page = Ids.page(Nodes.look(
                store,
                view -> view.idOf((Struct) ((ListValue) Nodes.cell(view, "rows").get()).get(1000))));
        runner.shutDown();
        try (Connection connection = engine.connect(address)) {
            long place = JdbcTables.place(page, 1);
            byte[] data = Sql.query(
                            connection, "SELECT data FROM fife_page WHERE place = ?", row -> row.getBytes(1), place)
                    .get(0);
            data[data.length / 2] ^= 4;
            Sql.update(connection, "UPDATE fife_page SET data = ? WHERE place = ?", data, place);
        }
        open(address);

        String damage = "the row of page " + page + " for revision 1 fails its checksum";
        assertThat(failure("@rows[1000].n")).contains(damage, "fife verify");
        assertThat(Nodes.problems(store))
                .hasSize(2)
                .contains(damage)
                .anyMatch(problem -> problem.endsWith("`rows` refers to it"));
        assertThatThrownBy(() -> Nodes.collectAll(store)).hasMessageContaining(damage);
        assertThatThrownBy(() -> store.upkeep().backup(OutputStream.nullOutputStream()))
                .hasMessageContaining(damage);
        assertThat(run("print(@rows[1999].n + @other)")).isEqualTo("1");
    }

    @OnBothEngines
    void aMissingRowIsReported(Engine engine) throws SQLException {
        create(engine);
        run("in root let rows = filled(2000, 0).map(n => struct { n: n })");
        runner.shutDown();
        try (Connection connection = engine.connect(address)) {
            Sql.update(connection, "DELETE FROM fife_page WHERE place = ?", JdbcTables.place(4, 1));
        }
        open(address);

        assertThat(Nodes.problems(store)).singleElement().asString().contains("page 4 cannot be read", "`rows`");
        assertThat(failure("@rows.map(row => row.n)")).contains("the store has no object");
    }

    @Test
    void verifyFindsAValueOfTheWrongType() {
        create(Engine.H2);
        Nodes.change(
                store,
                view -> Nodes.bind(view, "wrong", new Type.ListOf(Type.STRING), ListValue.of(Type.INT, List.of(1L))));

        assertThat(Nodes.problems(store)).singleElement().asString().contains("`wrong`", "should be of type [string]");
    }

    @OnBothEngines
    void aStoreOfANewerFormatIsRefused(Engine engine) throws SQLException {
        create(engine);
        runner.shutDown();
        try (Connection connection = engine.connect(address)) {
            Sql.update(connection, "UPDATE fife_head SET format = 2");
        }

        assertThatThrownBy(() -> Engine.pages(address)).hasMessageContaining("is in format 2");
    }

    @Test
    void aFolderOfANewerFormatIsLeftUntouched() throws IOException {
        create(Engine.H2);
        runner.shutDown();
        Files.writeString(Path.of(address, "format"), "Fife store, format 2\n");
        byte[] before = Files.readAllBytes(Databases.file(Path.of(address)));

        assertThatThrownBy(() -> Engine.pages(address)).hasMessageContaining("is in format 2");
        assertThat(Databases.file(Path.of(address))).hasBinaryContent(before);
    }

    @Test
    void whatCannotBeAStoreIsRefusedInPlainWords() throws IOException {
        Path file = Files.writeString(scratch.resolve("file"), "text");
        Path ruined = Files.createDirectory(scratch.resolve("ruined"));
        Files.writeString(Databases.file(ruined), "not a database ".repeat(2000));

        assertThatThrownBy(() -> Engine.pages(file.toString()))
                .hasMessageEndingWith("is a file, but a store is a folder");
        assertThatThrownBy(() -> Engine.pages(scratch + "/a;INIT=x")).hasMessageContaining("semicolon");
        assertThatThrownBy(() -> Engine.pages("jdbc:mysql:x")).hasMessageStartingWith("a store is a folder");
        assertThatThrownBy(() -> Engine.pages(ruined.toString())).hasMessageContaining("is damaged; restore a backup");
    }

    @OnBothEngines
    void aCommitThatFailsHalfWayLeavesNothingBehind(Engine engine) {
        create(engine);
        run("in root let rows = [[0]]");
        AtomicInteger batches = new AtomicInteger();
        traffic.before = method -> {
            if (method.equals("insert") && batches.incrementAndGet() == 2) {
                throw new StoreFailure("no room");
            }
        };

        assertThat(failure("for i in 1..300000 { @rows.add([i, i, i]) }")).contains("no room");
        assertThat(run("@rows.add([1]); print(@rows)")).isEqualTo("[[0], [1]]");
        assertSound();
    }
}
