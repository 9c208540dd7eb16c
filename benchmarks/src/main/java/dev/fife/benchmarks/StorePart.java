package dev.fife.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Stores, scans and changes records in Fife, SQLite and Hibernate. */
final class StorePart {
    static final int RECORDS = 1_000_000;

    private StorePart() {}

    static Table compare(Bench bench) throws Exception {
        List<Map<String, Figure>> best = Figure.inTurns(List.of(
                () -> measure(bench, "fife", RECORDS),
                () -> measure(bench, "sqlite", RECORDS),
                () -> measure(bench, "hibernate", RECORDS)));
        Map<String, Figure> fife = best.get(0);
        Map<String, Figure> sqlite = best.get(1);
        Map<String, Figure> hibernate = best.get(2);
        Table table = new Table(
                "A million records", "Work", "Fife", "SQLite", "Hibernate", "Fife ÷ SQLite", "Fife ÷ Hibernate");
        for (Row row : Row.values()) {
            if (row != Row.HEAP) {
                table.row(
                        row.title,
                        row.show(fife),
                        row.show(sqlite),
                        row.show(hibernate),
                        Table.ratio(row.in(fife).against(row.in(sqlite))),
                        Table.ratio(row.in(fife).against(row.in(hibernate))));
            }
        }
        return table;
    }

    static Table grow(Bench bench) throws IOException, InterruptedException {
        Map<String, Figure> small = measure(bench, "fife", RECORDS / 10);
        Map<String, Figure> middle = measure(bench, "fife", RECORDS);
        Map<String, Figure> large = measure(bench, "fife", RECORDS * 10);
        Table table = new Table(
                "Growth", "Work", Table.count(RECORDS / 10), Table.count(RECORDS), Table.count(RECORDS * 10L));
        for (Row row : Row.values()) {
            table.row(row.title, row.show(small), row.show(middle), row.show(large));
        }
        return table;
    }

    private static Map<String, Figure> measure(Bench bench, String system, int count)
            throws IOException, InterruptedException {
        Path folder = bench.newFolder();
        Map<String, Figure> figures = bench.probe("write", system, folder, count);
        if (system.equals("fife")) {
            Bench.output(bench.fife(folder, "gc"));
        }
        figures.put("size", new Figure((double) Bench.bytes(folder), ""));
        figures.putAll(bench.probe("read", system, folder, count));
        return figures;
    }

    private enum Row {
        STORE("Store them, durably"),
        FIRST("First scan after opening"),
        AGAIN("Scan again"),
        COMMIT("Commit three changes, durably"),
        SIZE("Size on disk, compacted"),
        HEAP("Heap in use after the scans");

        private final String title;

        Row(String title) {
            this.title = title;
        }

        Figure in(Map<String, Figure> figures) {
            return Figure.named(name().toLowerCase(Locale.ROOT), figures);
        }

        String show(Map<String, Figure> figures) {
            return this == SIZE || this == HEAP
                    ? in(figures).size()
                    : in(figures).time();
        }
    }
}
