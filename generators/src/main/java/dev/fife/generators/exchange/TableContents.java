package dev.fife.generators.exchange;

import static dev.fife.generators.exchange.ExchangeException.excerpt;
import static java.util.Objects.requireNonNull;

import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.None;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One table of a CSV file or workbook, surveyed. */
final class TableContents {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum|summe|gesamt):?");

    private final Table table;
    private final Reading reading;
    private final boolean blanksCount;
    private final List<ColumnSurvey> surveys = new ArrayList<>();
    private long rows;
    private @Nullable Line last;

    /** Surveys the grid. */
    TableContents(Grid grid, @Nullable Type expected, Reading reading) throws IOException {
        RowForm form = expected == null ? null : RowForm.ofRows(expected);
        this.reading = reading;
        this.table = new Table(grid, reading.options, form == null ? Set.of() : form.names());
        this.blanksCount = form != null
                && reading.expected.exact()
                && form.columns().stream().allMatch(column -> mayBeBlank(column.type()));
        widen(table.header().width());
        table.scan(blanksCount, line -> {
            widen(line.width());
            for (int column = 0; column < line.width(); column++) {
                surveys.get(column).add(line.cell(column), line.number());
            }
            rows++;
            last = line;
            reading.countRow();
            return true;
        });
    }

    private static boolean mayBeBlank(Type type) {
        return Types.resolve(type) instanceof Type.Optional || Types.resolve(type) == Type.STRING;
    }

    private void widen(int width) {
        while (surveys.size() < width) {
            surveys.add(new ColumnSurvey());
        }
    }

    boolean isEmpty() {
        return surveys.isEmpty();
    }

    String name() {
        return table.grid().name();
    }

    /** A part, and the way to read it. */
    record Plan(Part part, Map<String, Column> columns) {}

    Plan plan(String name, @Nullable Type expected) {
        noteGuesses();
        Conventions conventions = new Conventions(table.grid(), surveys, reading);
        Map<String, Integer> positions = positions();
        Type type = expected == null
                ? new Type.ListOf(new Type.Struct(new Fields(infer(positions.keySet(), positions, conventions))))
                : Types.resolve(expected) instanceof Type.ListOf || Types.resolve(expected) instanceof Type.MapOf
                        ? expected
                        : new Type.ListOf(expected);
        RowForm form = RowForm.ofRows(type);
        Map<String, Column> columns = new HashMap<>();
        Set<String> extra = new LinkedHashSet<>(positions.keySet());
        extra.removeAll(form.names());
        for (Field field : form.columns()) {
            Integer position = positions.get(field.name());
            if (position == null && !(Types.resolve(field.type()) instanceof Type.Optional)) {
                throw new ExchangeException(
                        "the file has no column `%s`, and that field is not optional; its columns are %s"
                                .formatted(field.name(), Names.list(positions.keySet())));
            }
            if (position != null) {
                columns.put(field.name(), new Column(field, position, surveys.get(position), conventions, reading));
            }
        }
        List<Field> newColumns = infer(extra, positions, conventions).stream()
                .map(field -> new Field(field.name(), Scalars.optional(field.type())))
                .toList();
        return new Plan(new Part(name, type, rows, newColumns), columns);
    }

    /** Columns at either edge that have neither a name nor a value are margins. */
    private Map<String, Integer> positions() {
        List<Integer> used = IntStream.range(0, surveys.size())
                .filter(i ->
                        surveys.get(i).filled > 0 || !table.header().cell(i).isBlank())
                .boxed()
                .toList();
        Map<String, Integer> positions = new LinkedHashMap<>();
        for (int i = used.get(0); i <= used.get(used.size() - 1); i++) {
            positions.put(table.name(i), i);
        }
        return positions;
    }

    private List<Field> infer(Set<String> names, Map<String, Integer> positions, Conventions conventions) {
        List<Field> fields = new ArrayList<>();
        for (String column : names) {
            ColumnSurvey survey = surveys.get(requireNonNull(positions.get(column)));
            ColumnType stated = reading.options.typeOf(name(), column);
            Type type = stated != null ? Scalars.of(stated) : conventions.infer(column, survey);
            if (type == Type.STRING && survey.missingMark != null) {
                reading.note("column `%1$s` is text, so %2$s in it was kept; --missing %2$s makes that none"
                        .formatted(column, survey.missingMark));
            }
            boolean optional = (type == Type.STRING ? survey.filled : survey.values) < rows;
            fields.add(new Field(column, optional ? new Type.Optional(type) : type));
        }
        return fields;
    }

    private void noteGuesses() {
        Grid grid = table.grid();
        Line header = table.header();
        if (!table.titles().isEmpty()) {
            reading.note(
                    "the header was found on %s, and %s above it left out as a title; if that is wrong, use --header-line"
                            .formatted(
                                    grid.place(header.number()),
                                    excerpt(firstText(table.titles().get(0)))));
        } else if (reading.options.headerLine == null && header.data() * 2 > header.filled()) {
            reading.note(grid.place(header.number())
                    + " was taken as the header, but looks like data; if it is, use --header-line 0");
        }
        if (last != null && TOTAL.matcher(firstText(last)).matches()) {
            reading.note(grid.place(last.number())
                    + " was imported, but looks like a row of totals; --skip-footer 1 leaves it out");
        }
    }

    private static String firstText(Line line) {
        return line.cell(line.firstFilled()).trimmed();
    }

    void read(Plan plan, Contents.Receiver receiver) throws IOException {
        RowForm form = plan.part.isList() ? RowForm.of(receiver.item()) : RowForm.ofRows(plan.part.type());
        List<@Nullable Column> columns = form.columns().stream()
                .map(field -> plan.columns.get(field.name()))
                .toList();
        MapValue map = Types.resolve(plan.part.type()) instanceof Type.MapOf type
                ? new MapValue(type.key(), type.value())
                : null;
        table.scan(blanksCount, line -> {
            Object[] values = new Object[columns.size()];
            for (int i = 0; i < values.length; i++) {
                Column column = columns.get(i);
                values[i] = column == null ? None.NONE : column.read(line, table.grid());
            }
            reading.countRow();
            if (map == null) {
                return receiver.accept(form.build(values));
            }
            if (map.get(values[0]) != null) {
                throw new ExchangeException(table.grid().place(line.number()) + " repeats an earlier key");
            }
            map.put(values[0], values[1]);
            return true;
        });
        if (map != null) {
            receiver.accept(map);
        }
    }
}
