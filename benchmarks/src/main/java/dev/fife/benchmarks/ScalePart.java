package dev.fife.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Times whole commands on more data than their heap could hold as objects. */
final class ScalePart {
    private static final int SMALL_HEAP = 256;
    private static final int HEAP = 512;

    private static final String STORE = """
            in root type PeopleRow = struct { id: int, name: string, age: int, score: real }
            in root let people: [PeopleRow] = []
            for i in 0..<COUNT { people.add(PeopleRow(id: i, name: "person ${i}", age: i % 80, score: i % 1000 / 4)) }""";

    private static final String EVOLVE = """
            type Person = struct { id: int, fullName: string, born: int, score: real, email: string? }
            let plan = evolution(type(@PeopleRow), type(Person)).rename("name", "fullName").discard("age")
            plan.derive("born", (p: @PeopleRow) => 2026 - p.age).apply()""";

    private final Bench bench;
    private final Table table = new Table("Larger than memory", "Command", "Records", "Heap", "Time");

    private ScalePart(Bench bench) {
        this.bench = bench;
    }

    static Table measure(Bench bench) throws Exception {
        ScalePart part = new ScalePart(bench);
        part.evolve(StorePart.RECORDS);
        part.evolve(2 * StorePart.RECORDS);
        part.importCsv(StorePart.RECORDS);
        part.scan(10 * StorePart.RECORDS);
        return part.table;
    }

    private void evolve(int count) throws Exception {
        Path store = bench.newFolder();
        time("Store them with a program", count, HEAP, store, "eval", STORE.replace("COUNT", Integer.toString(count)));
        time("Evolve their type", count, HEAP, store, "eval", EVOLVE);
        expect(count / 80, Bench.output(bench.fife(store, "eval", "@people.count(p => p.born == 2026)")));
    }

    private Path importCsv(int count) throws Exception {
        Path store = bench.newFolder();
        time("Import a CSV file", count, HEAP, store, "import", csv(count).toString(), "--as", "people");
        return store;
    }

    private void scan(int count) throws Exception {
        Path store = importCsv(count);
        expect(count / 80, time("Scan them", count, SMALL_HEAP, store, "eval", "@people.count(p => p.age == 0)"));
        time("Collect", count, SMALL_HEAP, store, "gc");
    }

    private Path csv(int count) throws IOException {
        Path file = bench.newFolder().resolve("people.csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("id,name,age,score\n");
            for (int i = 0; i < count; i++) {
                out.write(i + ",person " + i + "," + i % 80 + "," + i % 1000 / 4.0 + "\n");
            }
        }
        return file;
    }

    private String time(String title, int count, int heap, Path store, String... arguments) throws Exception {
        ProcessBuilder command = bench.fife(store, arguments);
        command.environment().put("FIFE_JAVA_OPTS", "-Xmx" + heap + "m");
        Figure figure = Figure.once(() -> Bench.output(command));
        table.row(title, Table.count(count), heap + " MB", figure.time());
        return figure.answer();
    }

    private static void expect(int count, String output) {
        if (!output.strip().equals(Integer.toString(count))) {
            throw new IllegalStateException("expected " + count + ", but the program gave " + output);
        }
    }
}
