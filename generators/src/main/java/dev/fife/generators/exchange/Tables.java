package dev.fife.generators.exchange;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The tables of a workbook, or the one table of a CSV file. */
final class Tables implements Contents {
    private final Map<TableContents, TableContents.Plan> plans = new LinkedHashMap<>();
    private final @Nullable Character separator;

    Tables(List<Grid> grids, Reading reading) throws IOException {
        Expectation expected = reading.expected;
        List<TableContents> tables = new ArrayList<>();
        for (Grid grid : grids) {
            TableContents table =
                    new TableContents(grid, expected.of(expected.isEnvironment() ? grid.name() : ""), reading);
            if (!table.isEmpty()) {
                tables.add(table);
            }
        }
        if (tables.isEmpty()) {
            throw new ExchangeException("the file is empty");
        }
        separator = grids.get(0).separator();
        for (TableContents table : tables) {
            String name = tables.size() > 1 || expected.isEnvironment() ? table.name() : "";
            plans.put(table, table.plan(name, expected.of(name)));
        }
    }

    @Override
    public List<Part> parts() {
        return plans.values().stream().map(TableContents.Plan::part).toList();
    }

    @Override
    public @Nullable Character separator() {
        return separator;
    }

    @Override
    public void read(Function<Part, Receiver> receivers) throws IOException {
        for (var table : plans.entrySet()) {
            table.getKey()
                    .read(table.getValue(), receivers.apply(table.getValue().part()));
        }
    }
}
