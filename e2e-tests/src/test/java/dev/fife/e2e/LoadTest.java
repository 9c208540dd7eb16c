package dev.fife.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fife.backend.store.PostgresServer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Fifty clients on loopback move money between accounts and read the total. It runs for a few seconds, or for as many as
 * {@code -Dfife.load.seconds} says; {@code -Dfife.load.writes} is the percentage of runs that write.
 */
final class LoadTest {
    private static final int CLIENTS = 50;
    private static final int ACCOUNTS = 100;
    private static final int OPENING_BALANCE = 1000;
    private static final int SECONDS = Integer.getInteger("fife.load.seconds", 3);
    private static final int WRITES_PERCENT = Integer.getInteger("fife.load.writes", 20);

    private static final String BANK = """
            in root type Account = struct { balance: int }
            in root let accounts = filled(%d, 0).map(n => Account(balance: %d))
            in root var transfers = 0
            in root proc transfer(from: int, to: int) {
              accounts[from].balance -= 1
              accounts[to].balance += 1
              transfers += 1
            }
            in root proc total() -> int { accounts.map(a => a.balance).sum() }
            """.formatted(ACCOUNTS, OPENING_BALANCE);

    /** What one client was told had happened. */
    private static final class Ledger {
        final long[] moved = new long[ACCOUNTS];
        final List<Long> readNanos = new ArrayList<>();
        final List<Long> writeNanos = new ArrayList<>();
    }

    @Test
    void fiftyClientsMeetNoErrorAndLeaveTheRightTotals(@TempDir Path store) throws Exception {
        try (FifeServer server = FifeServer.start(store)) {
            load("H2", List.of(server));
        }
    }

    @Test
    void theSameHoldsForOneServerOnPostgres() throws Exception {
        try (FifeServer server = FifeServer.start(PostgresServer.get().newAddress())) {
            load("PostgreSQL", List.of(server));
        }
    }

    @Test
    void theSameHoldsForTwoServersThatShareADatabase() throws Exception {
        String address = PostgresServer.get().newAddress();
        try (FifeServer one = FifeServer.start(address);
                FifeServer two = FifeServer.start(address)) {
            load("PostgreSQL", List.of(one, two));
        }
    }

    private static void load(String store, List<FifeServer> servers) throws Exception {
        servers.get(0).run(BANK);
        long start = System.nanoTime();
        List<Callable<Ledger>> clients = IntStream.range(0, CLIENTS)
                .<Callable<Ledger>>mapToObj(seed -> () -> work(
                        servers.get(seed % servers.size()),
                        new Random(seed),
                        start + TimeUnit.SECONDS.toNanos(SECONDS)))
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
        Ledger all = new Ledger();
        try {
            for (Future<Ledger> client : threads.invokeAll(clients)) {
                Ledger ledger = client.get();
                Arrays.setAll(all.moved, account -> all.moved[account] + ledger.moved[account]);
                all.readNanos.addAll(ledger.readNanos);
                all.writeNanos.addAll(ledger.writeNanos);
            }
        } finally {
            threads.shutdown();
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        System.out.printf(
                "%s, %d server(s): reads %s; writes %s%n",
                store, servers.size(), figures(all.readNanos, seconds), figures(all.writeNanos, seconds));

        long[] balances =
                Arrays.stream(all.moved).map(moved -> OPENING_BALANCE + moved).toArray();
        for (FifeServer server : servers) {
            assertThat(server.run("print(@transfers)")).isEqualTo(Integer.toString(all.writeNanos.size()));
            assertThat(server.run("print(@accounts.map(a => a.balance))")).isEqualTo(Arrays.toString(balances));
        }
    }

    private static Ledger work(FifeServer server, Random random, long deadline) {
        Ledger ledger = new Ledger();
        for (long began = System.nanoTime(); began < deadline; began = System.nanoTime()) {
            if (random.nextInt(100) < WRITES_PERCENT) {
                int from = random.nextInt(ACCOUNTS);
                int to = random.nextInt(ACCOUNTS);
                server.run("@transfer(" + from + ", " + to + ")");
                ledger.writeNanos.add(System.nanoTime() - began);
                ledger.moved[from]--;
                ledger.moved[to]++;
            } else {
                String total = server.run("print(@total())");
                ledger.readNanos.add(System.nanoTime() - began);
                assertThat(total).isEqualTo(Integer.toString(ACCOUNTS * OPENING_BALANCE));
            }
        }
        return ledger;
    }

    private static String figures(List<Long> nanos, double seconds) {
        Collections.sort(nanos);
        return nanos.isEmpty()
                ? "none"
                : String.format(
                        Locale.ROOT,
                        "%.0f a second, median %.0f ms, 99th percentile %.0f ms",
                        nanos.size() / seconds,
                        nanos.get(nanos.size() / 2) / 1e6,
                        nanos.get(nanos.size() * 99 / 100) / 1e6);
    }
}
