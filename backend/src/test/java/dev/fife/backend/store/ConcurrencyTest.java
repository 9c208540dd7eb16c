package dev.fife.backend.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fife.backend.run.Observer;
import dev.fife.backend.run.Outcome;
import dev.fife.backend.run.Request;
import dev.fife.backend.run.Stopper;
import dev.fife.vm.heap.Drafts;
import dev.fife.vm.heap.Restart;
import dev.fife.vm.heap.View;
import dev.fife.vm.heap.page.Draft;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Halt;
import dev.fife.vm.value.ListValue;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

final class ConcurrencyTest extends StoreTest {
    @OnBothEngines
    void readersAndDraftsDoNotWaitForAWriterNorSeeItsChanges(Engine engine) {
        create(engine);
        run("in root var n = 1");
        try (View writer = store.write();
                View early = store.read()) {
            Nodes.cell(writer, "n").set(2L);
            writer.spill(ListValue.filled(Type.INT, 100_000, 7L));

            assertThat(run("print(@n)")).isEqualTo("1");
            assertThat(store.drafts().save("d", "Draft", "text", new long[0], 0))
                    .isNotNull();
            assertThat(store.history().log(99, 99)).hasSize(2);
            writer.commit("two", null);
            assertThat(Nodes.cell(early, "n").get()).isEqualTo(1L);
        }
        assertThat(run("print(@n)")).isEqualTo("2");
    }

    @OnBothEngines
    void aViewThatWasOvertakenRestartsHoldingTheLock(Engine engine) {
        create(engine);
        run("in root var n = 1");
        try (View view = store.write()) {
            Cell n = Nodes.cell(view, "n");
            assertThat(n.get()).isEqualTo(1L);
            run("@n = 10");

            assertThatThrownBy(() -> n.set(2L)).isInstanceOf(Restart.class);
            assertThatThrownBy(() -> n.set(2L)).isInstanceOf(Restart.class);
            assertThatThrownBy(() -> store.history()
                            .whileWaiting(ConcurrencyTest::giveUp)
                            .undo())
                    .hasMessage("gave up");
            assertThat(view.refresh()).isTrue();
            n.set((Long) n.get() + 1);
            view.commit("add", null);
        }
        assertThat(run("print(@n)")).isEqualTo("11");
    }

    @OnBothEngines
    void aRunThatWaitsForTheWriterSaysSoAndCanBeStopped(Engine engine) {
        create(engine);
        run("in root var n = 1");
        Stopper stopper = new Stopper();
        Observer impatient = new Observer() {
            @Override
            public void waiting() {
                stopper.stop();
            }
        };
        try (View writer = store.write()) {
            writer.lock();
            Outcome outcome = runner.run(Request.of("@n = 2").stoppedBy(stopper), impatient);
            assertThat(outcome.errors().get(0).message()).contains("stopped");
        }
        assertThat(run("@n += 5; print(@n)")).isEqualTo("6");
    }

    /** Each run reads both accounts and writes one, which is what snapshots alone would get wrong. */
    @Test
    void writersThatWaitGoInTheOrderInWhichTheyCame() throws InterruptedException {
        create(Engine.H2);
        run("in root let order: [int] = []");
        List<Thread> writers = new ArrayList<>();
        try (View first = store.write()) {
            first.lock();
            for (int i = 0; i < 8; i++) {
                Request request = Request.of("@order.add(" + i + ")");
                CountDownLatch waiting = new CountDownLatch(1);
                writers.add(new Thread(() -> runner.run(request, new Observer() {
                    @Override
                    public void waiting() {
                        waiting.countDown();
                    }
                })));
                writers.get(i).start();
                waiting.await();
            }
        }
        for (Thread writer : writers) {
            writer.join();
        }
        assertThat(run("print(@order)")).isEqualTo("[0, 1, 2, 3, 4, 5, 6, 7]");
    }

    @OnBothEngines
    void runsAreSerializable(Engine engine) {
        create(engine);
        run("in root let pair = [struct { n: 50 }, struct { n: 50 }]; in root var granted = 0");
        List<CompletableFuture<Void>> clients = IntStream.range(0, 4)
                .mapToObj(i -> "if @pair[0].n + @pair[1].n > 0 { @pair[" + i % 2 + "].n -= 1; @granted += 1 }")
                .map(program -> CompletableFuture.runAsync(
                        () -> IntStream.range(0, 40).forEach(i -> run(program)), work -> new Thread(work).start()))
                .toList();
        clients.forEach(CompletableFuture::join);

        assertThat(run("print((@pair[0].n + @pair[1].n, @granted))")).isEqualTo("(0, 100)");
    }

    @OnBothEngines
    void aDraftIsSavedOnlyOverTheVersionThatWasRead(Engine engine) {
        create(engine);
        Drafts drafts = store.drafts();
        assertThat(drafts.save("b", "One", "nul \0 and half \ud800", new long[] {256}, 0)
                        .version())
                .isEqualTo(1);
        assertThat(drafts.save("a", "Two", "", new long[0], 0)).isNotNull();

        assertThat(drafts.save("b", "One", "clash", new long[0], 0)).isNull();
        assertThat(drafts.save("b", "One", "clash", new long[0], 2)).isNull();
        assertThat(drafts.delete("b", 2)).isFalse();
        reopen();
        assertThat(store.drafts().all()).extracting(Draft::text).containsExactly("nul \0 and half \ud800", "");
        assertThat(store.drafts().delete("b", 1)).isTrue();
        assertThat(store.head().number()).isZero();
    }

    @Test
    void anInterruptedThreadDoesNotCloseTheFileForOthers() {
        create(Engine.H2);
        run("in root let numbers = filled(100000, 1)");
        reopen();
        Thread.currentThread().interrupt();
        Object last = Nodes.look(
                store, view -> ((ListValue) Nodes.cell(view, "numbers").get()).get(99_999));
        Thread.interrupted();

        assertThat(last).isEqualTo(1L);
        assertThat(run("@numbers.add(1); print(@numbers.sum())")).isEqualTo("100001");
    }

    private static void giveUp() {
        throw new Halt("gave up");
    }
}
