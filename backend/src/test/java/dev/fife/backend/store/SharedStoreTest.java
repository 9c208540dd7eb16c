package dev.fife.backend.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fife.backend.run.Observer;
import dev.fife.backend.run.Request;
import dev.fife.backend.run.Runner;
import dev.fife.vm.heap.Revision;
import dev.fife.vm.heap.Store;
import dev.fife.vm.heap.View;
import dev.fife.vm.heap.page.StoreFailure;
import dev.fife.vm.value.ListValue;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Several servers on one PostgreSQL database, and connections that break. */
final class SharedStoreTest extends StoreTest {
    @Test
    void serversSeeEachOthersCommitsAndLoseNoUpdate() throws Exception {
        create(Engine.POSTGRES);
        Runner other = runnerOn(Engine.pages(address));
        run("in root var n = 0");
        CompletableFuture<Void> there = CompletableFuture.runAsync(
                () -> IntStream.range(0, 60).forEach(i -> run(other, Request.of("@n += 1"))));
        IntStream.range(0, 60).forEach(i -> run("@n += 1"));
        there.join();

        assertThat(run(other, Request.of("print(@n)"))).isEqualTo("120");
        CompletableFuture<Revision> told = new CompletableFuture<>();
        store.onCommit(revision -> {
            if (revision.number() == 122) {
                told.complete(revision);
            }
        });
        run(other, Request.of("@n = -1"));
        assertThat(told.get(30, TimeUnit.SECONDS).summary()).isEqualTo("@n = -1");
    }

    @Test
    void serversThatStartTogetherMakeOneStore() {
        String empty = Engine.POSTGRES.newAddress(scratch);
        List<CompletableFuture<String>> starts = IntStream.range(0, 3)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> {
                            try (Store started = Engine.open(empty)) {
                                return started.identity() + " " + started.head().number();
                            }
                        },
                        work -> new Thread(work).start()))
                .toList();

        assertThat(starts.stream().map(CompletableFuture::join).distinct())
                .singleElement()
                .asString()
                .endsWith(" 0");
    }

    @Test
    void aCollectionLeavesAloneWhatAnotherServerIsReading() {
        create(Engine.POSTGRES);
        run("in root let list = [[1]]");
        Store other = runnerOn(Engine.pages(address)).store();
        try (View view = other.read()) {
            run("@list[0][0] = 2; root.drop(\"list\")");
            run("in root let later = 1");
            Nodes.collectAll(store);

            assertThat(((ListValue) ((ListValue) Nodes.cell(view, "list").get()).get(0)).get(0))
                    .isEqualTo(1L);
        }
    }

    @Test
    void aWriterWhoseConnectionDiesFreesTheLockFailsClearlyAndRecovers() throws IOException {
        create(Engine.POSTGRES);
        run("in root var n = 0");
        try (Relay relay = new Relay()) {
            Runner far = runnerOn(Engine.pages(relay.addressOf(address)));
            try (View writer = far.store().write()) {
                Nodes.cell(writer, "n").set(100L);
                relay.cutAll();

                assertThat(run("@n += 1; print(@n)")).isEqualTo("1");
                assertThatThrownBy(() -> writer.commit("lost", null))
                        .isInstanceOf(StoreFailure.class)
                        .hasMessageContainingAll("was lost", "Nothing of this change was kept");
            }
            assertThat(run(far, Request.of("@n += 1; print(@n)"))).isEqualTo("2");
            far.shutDown();
        }
    }

    @Test
    void aCommitWhoseAnswerWasLostIsLookedUpAndNeverAppliedTwice() throws IOException {
        create(Engine.POSTGRES);
        run("in root var n = 0");
        try (Relay relay = new Relay()) {
            Runner far = runnerOn(Engine.pages(relay.addressOf(address)));

            relay.next.set(Relay.Mishap.LOSE_ANSWER);
            assertThat(far.run(Request.of("@n += 1"), Observer.SILENT).committed())
                    .isTrue();
            assertThat(relay.next).hasValue(Relay.Mishap.NONE);
            relay.next.set(Relay.Mishap.LOSE_REQUEST);
            assertThat(far.run(Request.of("@n += 10"), Observer.SILENT)
                            .errors()
                            .get(0)
                            .message())
                    .contains("was lost");

            assertThat(run(far, Request.of("@n += 100; print(@n)"))).isEqualTo("101");
            far.shutDown();
        }
    }

    @Test
    void aPasswordIsNeverRepeatedInAMessage() {
        String direct = Engine.POSTGRES.newAddress(scratch);
        Map<String, String> wrong = Map.of("FIFE_DB_USER", PostgresServer.USER, "FIFE_DB_PASSWORD", "hunter2");

        for (String url : List.of(direct, direct + "&password=hunter2", direct.replace("//", "//fife:hunter2@"))) {
            assertThatThrownBy(() -> Databases.open(url, wrong))
                    .isInstanceOf(StoreFailure.class)
                    .hasMessageContaining("FIFE_DB_PASSWORD")
                    .hasMessageNotContaining("hunter2");
        }
    }
}
