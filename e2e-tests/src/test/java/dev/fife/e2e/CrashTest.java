package dev.fife.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fife.backend.store.PostgresServer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Kills a real server at random moments, while it transfers money, imports, evolves, collects and compacts.
 * {@code -Dfife.crash.rounds} and {@code -Dfife.crash.seed} ask for more kills, or others.
 */
final class CrashTest {
    private static final int ROUNDS = Integer.getInteger("fife.crash.rounds", 6);
    private static final int LONGEST_WAIT_MILLIS = 800;
    private static final int VERIFY_EVERY = 20;
    private static final int ACCOUNTS = 600;
    private static final int TELLERS = 2;
    private static final int ROWS = 4000;

    private static final String STORE = """
            in root let accounts = filled(%d, 0).map(n => struct { balance: 0 })
            in root let transfers = filled(%d, 0)
            in root proc transfer(teller: int, from: int, to: int) {
              accounts[from].balance -= 1
              accounts[to].balance += 1
              transfers[teller] += 1
            }
            in root type Note = struct { f0: int }
            in root let notes = filled(%d, 0).map(n => Note(f0: 1))
            in root proc countNotes() -> int { notes.map(note => note.f0).sum() }
            in root var evolutions = 0
            in root let rows: [struct { id: int, text: string }] = []
            """.formatted(ACCOUNTS, TELLERS, ROWS);

    private static final String TABLE = IntStream.range(0, ROWS)
            .mapToObj(id -> id + ",the text of row " + id + "\n")
            .collect(Collectors.joining("", "id,text\n", ""));

    /** One client's work: numbered steps, of which the server has acknowledged some. */
    private static final class Client {
        int acknowledged;

        void work(IntConsumer step) {
            try {
                while (true) {
                    step.accept(acknowledged);
                    acknowledged++;
                }
            } catch (CompletionException killed) {
                assertThat(killed).hasCauseInstanceOf(IOException.class);
            }
        }

        /** The step that was under way at the kill may have been committed without an answer. */
        void settle(int stored) {
            assertThat(stored).isBetween(acknowledged, acknowledged + 1);
            acknowledged = stored;
        }
    }

    @TempDir
    Path folder;

    private final Random random = new Random(Long.getLong("fife.crash.seed", 1));
    private final List<Client> tellers =
            IntStream.range(0, TELLERS).mapToObj(teller -> new Client()).toList();
    private final Client importer = new Client();
    private final Client evolver = new Client();
    private final Client collector = new Client();
    private final Semaphore stepped = new Semaphore(0);
    private final Map<String, Integer> done = new TreeMap<>();

    @Test
    void everyAcknowledgedCommitSurvivesAKillAndNoneIsHalfThere() throws Exception {
        crash(folder.resolve("store").toString(), ROUNDS);
    }

    @Test
    void theSameHoldsOnPostgres() throws Exception {
        crash(PostgresServer.get().newAddress(), Math.max(2, ROUNDS / 20));
    }

    private void crash(String store, int rounds) throws Exception {
        ExecutorService threads = Executors.newCachedThreadPool();
        try (FifeServer server = FifeServer.start(store)) {
            server.run(STORE);
            for (int round = 1; round <= rounds; round++) {
                List<Future<?>> clients = new ArrayList<>();
                stepped.drainPermits();
                workload(server, round).forEach(work -> clients.add(threads.submit(work)));
                // A server that has just started spends most of its time loading classes.
                if (random.nextInt(4) > 0) {
                    assertThat(stepped.tryAcquire(2, TimeUnit.MINUTES))
                            .as(server::log)
                            .isTrue();
                }
                Thread.sleep(random.nextInt(LONGEST_WAIT_MILLIS));
                server.kill();
                for (Future<?> client : clients) {
                    client.get();
                }
                server.restart();
                check(server);
                if (round % VERIFY_EVERY == 0 || round == rounds) {
                    new Shell(folder).fife("verify", "--store", store);
                    System.out.printf("%d kills, among %s%n", round, done);
                }
            }
        } finally {
            threads.shutdown();
        }
    }

    /** Transfers, and one kind of long work, so that the kill often falls inside it. */
    private List<Runnable> workload(FifeServer server, int round) {
        List<Runnable> work = new ArrayList<>();
        IntStream.range(0, TELLERS)
                .forEach(teller -> work.add(() -> tellers.get(teller)
                        .work(step -> server.run("@transfer(%d, %d, %d)"
                                .formatted(teller, account(teller, step, 0), account(teller, step, 1))))));
        work.add(
                switch (round % 3) {
                    case 0 -> () -> importer.work(announceAfter(step -> append(server)));
                    case 1 -> () -> evolver.work(announceAfter(step -> evolve(server, step)));
                    default -> () -> collector.work(announceAfter(step -> collect(server)));
                });
        return work;
    }

    private IntConsumer announceAfter(IntConsumer step) {
        return step.andThen(number -> stepped.release());
    }

    private static int account(int teller, int step, int side) {
        return Math.floorMod((step * 7919L + teller * 31L) * (1 + 12 * side) + side, ACCOUNTS);
    }

    private static void append(FifeServer server) {
        String id = server.upload("rows.csv", TABLE);
        String answer = server.send("POST", "/api/uploads/" + id + "/import", Map.of("as", "rows", "append", true))
                .body();
        assertThat(answer).contains("\"result\"");
        server.send("DELETE", "/api/uploads/" + id, null);
    }

    private static void evolve(FifeServer server, int step) {
        server.run("""
                @evolutions += 1
                evolution(type(@Note), type(struct { f%2$d: int })).rename("f%1$d", "f%2$d").apply()
                """.formatted(step, step + 1));
    }

    private static void collect(FifeServer server) {
        server.run("root.put(\"litter\", (1..20000).map(n => [n]))");
        server.run("root.drop(\"litter\")");
        server.call("POST", "/api/store/collect", Map.of("dropHistory", true));
    }

    private void check(FifeServer server) {
        int[] balances = new int[ACCOUNTS];
        for (int teller = 0; teller < TELLERS; teller++) {
            Client client = tellers.get(teller);
            client.settle(Integer.parseInt(server.run("print(@transfers[" + teller + "])")));
            for (int step = 0; step < client.acknowledged; step++) {
                balances[account(teller, step, 0)]--;
                balances[account(teller, step, 1)]++;
            }
        }
        assertThat(server.run("print(@accounts.map(a => a.balance))")).isEqualTo(Arrays.toString(balances));

        evolver.settle(Integer.parseInt(server.run("print(@evolutions)")));
        assertThat(server.run("print(@countNotes() + @notes.last()!.f" + evolver.acknowledged + ")"))
                .isEqualTo(Integer.toString(ROWS + 1));

        int rows = Integer.parseInt(server.run("print(@rows.size())"));
        assertThat(rows % ROWS).isZero();
        importer.settle(rows / ROWS);
        assertThat(server.run("print(@rows.map(row => row.id).sum()); @rows.clear()"))
                .isEqualTo(Long.toString((long) rows * (ROWS - 1) / 2));

        done.put(
                "transfers",
                tellers.stream().mapToInt(each -> each.acknowledged).sum());
        done.put("evolutions", evolver.acknowledged);
        done.put("collections", collector.acknowledged);
        done.merge("imports", importer.acknowledged, Integer::sum);
        importer.acknowledged = 0;
    }
}
