package dev.fife.benchmarks;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Times the requests that the workbench waits for, on a server that has just opened a million records. */
final class WorkbenchPart {
    private static final int ROUNDS = 30;
    private static final int PROCEDURES = 200;
    private static final String ROWS = "/values/table?ref=root/people&count=100";

    private static final String FIVE_LINES = """
            proc older#(least: int) -> [string] {
              let found = @people.filter(p => p.age > least + #)
              if found.isEmpty() { return ["nobody over ${least}"] }
              found.sortedBy(p => p.score).map(p => "${p.name}: ${p.score.fixed(1)}")
            }
            """;

    private WorkbenchPart() {}

    static Table measure(Bench bench) throws Exception {
        Path store = bench.newFolder();
        bench.probe("write", "fife", store, StorePart.RECORDS);
        Table table = new Table("The workbench's requests", "Request", "The first time", "Later");
        String program = IntStream.range(0, PROCEDURES)
                .mapToObj(i -> FIVE_LINES.replace("#", Integer.toString(i)))
                .collect(Collectors.joining());
        AtomicInteger turn = new AtomicInteger();
        try (Server server = new Server(bench, store)) {
            server.get("/values/parts?ref=root", "people");
            row(table, "100 rows of a million", () -> {
                int from = turn.getAndIncrement() * 15_000;
                return server.get(ROWS + "&from=" + from, "person " + from);
            });
            row(
                    table,
                    "Diagnostics of 1,000 lines",
                    () -> server.post(
                            "/editor/check", program + "older0(\"" + turn.incrementAndGet() + "\")", "found string"));
            row(table, "Who links to one of a million objects, after a commit", () -> {
                server.post("/run", "@raiseThree(0)", "\"ok\":true");
                return server.get("/links/referrers?ref=root/people/765432", "people[765432]");
            });
            row(table, "All values of a type, after a commit", () -> {
                server.post("/run", "@raiseThree(0)", "\"ok\":true");
                return server.get("/values/instances?ref=root/Person", Integer.toString(StorePart.RECORDS));
            });
            row(table, "Sorting a million rows, after a commit", () -> {
                server.post("/run", "@raiseThree(0)", "\"ok\":true");
                return server.get(ROWS + "&sort=2&descending=true", "person 79");
            });
        }
        return table;
    }

    private static void row(Table table, String title, Callable<String> request) throws Exception {
        table.row(
                title,
                Figure.once(request).time(),
                Figure.median(ROUNDS, request).time());
    }
}
