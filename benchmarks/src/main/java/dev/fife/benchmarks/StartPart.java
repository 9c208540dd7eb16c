package dev.fife.benchmarks;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;

/** Times the command line's start, the server's start, and a short program on a warm server. */
final class StartPart {
    private static final int STARTS = 3;
    private static final int REQUESTS = 300;

    private StartPart() {}

    static Table measure(Bench bench) throws Exception {
        Path small = bench.newFolder();
        Path large = bench.newFolder();
        bench.probe("write", "fife", small, 1);
        bench.probe("write", "fife", large, StorePart.RECORDS);
        Table table = new Table("Starting", "Work", "One record", "A million records");
        table.row("`fife eval 1`", eval(bench, small).time(), eval(bench, large).time());
        table.row(
                "`fife serve`, until it listens",
                serve(bench, small).time(),
                serve(bench, large).time());
        table.row(
                "A one-line program over HTTP",
                request(bench, small).time(),
                request(bench, large).time());
        return table;
    }

    private static Figure eval(Bench bench, Path store) throws Exception {
        return Figure.fastest(() -> Bench.output(bench.fife(store, "eval", "1")));
    }

    private static Figure serve(Bench bench, Path store) throws Exception {
        double fastest = Double.MAX_VALUE;
        for (int i = 0; i < STARTS; i++) {
            long start = System.nanoTime();
            Server server = new Server(bench, store);
            fastest = Math.min(fastest, (System.nanoTime() - start) / 1e9);
            server.close();
        }
        return new Figure(fastest, "");
    }

    private static Figure request(Bench bench, Path store) throws Exception {
        try (Server server = new Server(bench, store)) {
            AtomicInteger sent = new AtomicInteger();
            return Figure.median(REQUESTS, () -> {
                int number = sent.incrementAndGet();
                return server.post("/run", "print(2 * " + number + ")", "\"" + 2 * number + "\\n\"");
            });
        }
    }
}
