package dev.fife.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Compares the generated natural join with one written for the two types, and with SQLite's. */
final class JoinPart {
    /** Rows match if they have the same one of so many titles. */
    private record Size(int employees, int jobs, int titles) {}

    private static final List<Size> SIZES = List.of(
            new Size(100, 15, 10),
            new Size(1000, 150, 12),
            new Size(3000, 700, 12),
            new Size(10_000, 1500, 120),
            new Size(30_000, 7000, 120));

    private JoinPart() {}

    static Table measure(Bench bench) throws IOException, InterruptedException {
        Table table = new Table(
                "Natural join",
                "Rows in",
                "Rows out",
                "Generate and compile",
                "Generated join",
                "Tailored",
                "SQLite",
                "÷ tailored",
                "÷ SQLite");
        for (Size size : SIZES) {
            Map<String, Figure> fife = bench.fife(String.format(
                            Locale.ROOT,
                            "let (seconds, employeeCount, jobCount, titleCount) = (%s, %d, %d, %d)%n",
                            Bench.SECONDS,
                            size.employees(),
                            size.jobs(),
                            size.titles())
                    + Bench.resource("join.fife"));
            Figure cached = Figure.named("cached", fife);
            Figure tailored = Figure.named("tailored", fife);
            Figure sqlite = Figure.named("join", bench.probe("join", size.employees(), size.jobs(), size.titles()));
            table.row(
                    Table.count(size.employees()) + " and " + Table.count(size.jobs()),
                    Table.count(Long.parseLong(cached.answer().split(" ")[0])),
                    Figure.named("generated", fife).time(),
                    cached.time(),
                    tailored.time(),
                    sqlite.time(),
                    Table.ratio(cached.against(tailored)),
                    Table.ratio(cached.against(sqlite)));
        }
        return table;
    }
}
