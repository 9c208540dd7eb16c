package dev.fife.backend.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fife.backend.run.Observer;
import dev.fife.backend.run.Outcome;
import dev.fife.backend.run.Request;
import dev.fife.vm.heap.Backup;
import dev.fife.vm.heap.Missing;
import dev.fife.vm.heap.Revision;
import dev.fife.vm.heap.Upkeep;
import dev.fife.vm.heap.View;
import dev.fife.vm.value.Display;
import dev.fife.vm.value.Halt;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.Struct;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

final class CollectionTest extends StoreTest {
    private static final String RING = """
            in root type Node = struct { n: int, next: Node? }
            let first = Node(n: 0)
            var last = first
            for i in 1..<1000 { last = Node(n: i, next: last) }
            first.next = last
            in root let ring = first
            """;

    @OnBothEngines
    void aCycleIsKeptWithItsHistoryAndFreedWithoutIt(Engine engine) {
        create(engine);
        run(RING);
        long ring = idOf("ring");
        run("root.drop(\"ring\")");

        assertThat(Nodes.collect(store, Upkeep.HISTORY)).isEqualTo(new Upkeep.Collected(0, 0, 0));
        assertThat(run("print(@#" + ring + ".next!.n)")).isEqualTo("999");
        Upkeep.Collected freed = Nodes.collectAll(store);

        assertThat(freed.objects()).isEqualTo(1001);
        assertThat(freed.revisions()).isEqualTo(2);
        assertThat(freed.bytes()).isGreaterThan(5000);
        assertThat(failure("@#" + ring)).contains("collected");
        run("in root let other = [@Node(n: 1)]");
        assertThat(idOf("other")).isGreaterThan(ring + 1000);
        assertSound();
    }

    @Test
    void revisionsOlderThanTheKeptSpanGo() throws InterruptedException {
        create(Engine.H2);
        run("in root var n = 1");
        run("@n = 2");
        Instant between = Instant.now();
        Thread.sleep(5);
        run("@n = 3");
        store.history().tag("first", 1);

        Nodes.collect(store, Duration.between(between, Instant.now()).minusMillis(1));

        assertThat(store.history().log(9, 9)).extracting(Revision::number).containsExactly(3L, 1L);
    }

    @OnBothEngines
    void aTagADraftAndAnOpenViewEachKeepWhatTheyReach(Engine engine) {
        create(engine);
        run("in root let tagged = [[1]]");
        store.history().tag("kept");
        run("root.drop(\"tagged\"); in root let drafted = [[2]]");
        long drafted = idOf("drafted");
        store.drafts().save("d", "Draft", "text", new long[] {drafted}, 0);
        run("root.drop(\"drafted\"); in root let viewed = [[3]]");
        reopen();

        try (View view = store.read()) {
            run("root.drop(\"viewed\")");
            Nodes.collectAll(store);
            assertThat(Display.brief(
                            Nodes.cell(view, "viewed").type(),
                            Nodes.cell(view, "viewed").get(),
                            20))
                    .isEqualTo("[[3]]");
        }
        assertThat(run("print(@#" + drafted + ")")).isEqualTo("[[2]]");
        store.history().revert(store.history().resolve("kept"));
        assertThat(run("print(@tagged)")).isEqualTo("[[1]]");
        assertSound();
    }

    /** The link is made at each of the collector's pauses in turn, until it comes too late. */
    @OnBothEngines
    void aLinkMadeWhileACollectionRunsSurvivesIt(Engine engine) {
        create(engine);
        for (String way : List.of("program", "draft", "view")) {
            int survived = 0;
            for (int turn = 1; linkDuringCollection(way, turn); turn++) {
                survived++;
            }
            assertThat(survived).as(way).isGreaterThanOrEqualTo(3);
        }
        assertSound();
    }

    private boolean linkDuringCollection(String way, int turn) {
        run("in root let garbage = [[\"deep\"]]");
        long id = idOf("garbage");
        run("root.drop(\"garbage\")");
        AtomicInteger polls = new AtomicInteger();
        AtomicBoolean locked = new AtomicBoolean();
        AtomicBoolean linked = new AtomicBoolean();
        traffic.before = method -> locked.set(method.equals("tryLock") || (locked.get() && !method.equals("close")));
        try (View view = store.read()) {
            store.upkeep().collect(Duration.ZERO, () -> {
                if (!locked.get() && polls.incrementAndGet() == turn) {
                    linked.set(link(way, id, view));
                }
            });
            String program = "print(@#" + id + ")";
            assertThat(linked.get() ? run(program) : failure(program))
                    .contains(linked.get() ? "[[\"deep\"]]" : "collected");
        }
        return linked.get();
    }

    /** Says whether the object could still be had. */
    private boolean link(String way, long id, View view) {
        try (View other = store.read()) {
            (way.equals("view") ? view : other).object(id);
            if (way.equals("program")) {
                run("root.put(\"kept" + id + "\", @#" + id + ")");
            } else if (way.equals("draft")) {
                store.drafts().save("d" + id, "", "", new long[] {id}, 0);
            }
            return true;
        } catch (Missing e) {
            return false;
        }
    }

    @Test
    void aCollectionThatIsCutShortAnywhereLeavesNothingHalfFreed() {
        create(Engine.H2);
        run(RING + "in root let many = filled(40000, 0).map(n => [n])");
        long ring = idOf("ring");
        long many = idOf("many");
        run("root.drop(\"ring\"); root.drop(\"many\")");
        boolean finished = false;
        for (int allowed = 1; !finished; allowed++) {
            AtomicInteger commits = new AtomicInteger(allowed);
            traffic.before = method -> {
                if (method.equals("commit") && commits.getAndDecrement() == 0) {
                    throw new Halt("cut short");
                }
            };
            try {
                Nodes.collectAll(store);
                finished = true;
            } catch (Halt e) {
                assertThat(e).hasMessage("cut short");
            }
            traffic.before = method -> {};
            Outcome outcome = runner.run(
                    Request.of("print(@#" + ring + ".next!.n + @#" + many + ".map(l => l.size()).sum())"),
                    Observer.SILENT);
            assertThat(outcome.ok() ? outcome.output() : outcome.errors().get(0).message())
                    .containsAnyOf("40999", "collected");
        }
        assertSound();
    }

    @OnBothEngines
    void programsGoOnWhileTheStoreIsCollected(Engine engine) {
        create(engine);
        run("in root var chain = [[0]]");
        CompletableFuture<Void> writer = CompletableFuture.runAsync(() -> {
            for (int i = 0; i < 150; i++) {
                run("@chain = [[@chain[0][0] + 1]]");
            }
        });
        while (!writer.isDone()) {
            Nodes.collectAll(store);
        }
        writer.join();
        reopen();
        assertThat(run("print(@chain)")).isEqualTo("[[150]]");
        assertSound();
    }

    @Test
    void aServerCollectsByItselfOnceTheStoreHasGrown() throws InterruptedException {
        create(Engine.H2);
        run("in root let small = 1");
        assertThat(store.upkeep().isCollectionDue()).isFalse();
        run("in root let large = filled(40, \"x\".repeat(1_000_000))");
        assertThat(store.upkeep().isCollectionDue()).isTrue();

        store.startUpkeep();
        for (int waited = 0; store.upkeep().isCollectionDue() && waited < 6000; waited++) {
            Thread.sleep(10);
        }

        assertThat(store.upkeep().isCollectionDue()).isFalse();
    }

    /** {@code -Dcommits=100000} makes it as long as the documented run. */
    @Test
    void theFileShrinksWhileItIsOpen() throws IOException {
        create(Engine.H2);
        run("in root let accounts = filled(10000, 0).map(n => struct { balance: 0, note: \"\" })");
        Random random = new Random(1);
        for (int i = Integer.getInteger("commits", 1500); i > 0; i--) {
            Nodes.change(store, view -> {
                Struct account =
                        (Struct) ((ListValue) Nodes.cell(view, "accounts").get()).get(random.nextInt(10000));
                account.set("balance", random.nextLong());
                account.set("note", "x".repeat(random.nextInt(100)));
            });
        }
        run("in root let large = filled(12, \"x\".repeat(1_000_000))");
        run("root.drop(\"large\")");
        Path file = Databases.file(Path.of(address));
        long before = Files.size(file);

        Nodes.collectAll(store);

        ByteArrayOutputStream backup = new ByteArrayOutputStream();
        store.upkeep().backup(backup);
        Path copy = scratch.resolve("copy");
        Backup.restore(new ByteArrayInputStream(backup.toByteArray()), () -> Engine.pages(copy.toString()));
        long fresh = Files.size(Databases.file(copy));
        System.out.printf("before %,d, after %,d, fresh copy %,d bytes%n", before, Files.size(file), fresh);
        assertThat(before).isGreaterThan(12_000_000);
        assertThat(Files.size(file)).isLessThan(2 * fresh + 2_000_000);
        assertSound();
    }
}
