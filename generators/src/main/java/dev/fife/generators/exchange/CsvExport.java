package dev.fife.generators.exchange;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Tuple;
import dev.fife.vm.value.Variant;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes a list or map as CSV. {@code none} is an empty cell, an empty string is {@code ""}, and parts are JSON. */
final class CsvExport {
    /** Also quotes what another separator would split, what trimming would change, and a start like that of JSON. */
    private static final QuoteStrategy QUOTING = new QuoteStrategy() {
        @Override
        public boolean quoteEmpty(int line, int column) {
            return true;
        }

        @Override
        public boolean quoteValue(int line, int column, String value) {
            return value.chars().anyMatch(c -> c == ';' || c == '\t' || c == '|' || c == '\ufeff')
                    || !TableCell.plain(value).text().equals(value)
                    || (line == 1 && value.matches("(?s)[\\[{/].*"));
        }
    };

    private CsvExport() {}

    static void write(Type type, Object value, Writer out, Runnable poll) throws IOException {
        RowForm form = RowForm.ofRows(type);
        if (!(value instanceof ListValue || value instanceof MapValue)
                || Types.resolve(type) instanceof Type.Optional
                || form.columns().isEmpty()) {
            throw new ExchangeException("CSV holds the rows of a list or a map, and this is " + TypeText.show(type)
                    + "; use --format json");
        }
        if (form.names().stream().anyMatch(name -> TableCell.plain(name).isBlank())) {
            throw new ExchangeException("a field with a blank name cannot be a column; use --format json");
        }
        JsonExport json = new JsonExport(poll);
        CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(QUOTING)
                .build(out);
        csv.writeRecord(form.columns().stream()
                .map(column -> FormulaGuard.add(column.name()))
                .toList());
        Consumer<Object> writeRow = row -> {
            poll.run();
            csv.writeRecord(cells(form, row, json));
        };
        if (value instanceof ListValue list) {
            for (long i = 0; i < list.size(); i++) {
                writeRow.accept(list.get(i));
            }
        } else {
            for (MapValue.Cursor entries = ((MapValue) value).cursor(null); entries.next(); ) {
                writeRow.accept(Tuple.of(entries.key(), entries.value()));
            }
        }
        csv.flush();
    }

    private static List<@Nullable String> cells(RowForm form, Object row, JsonExport json) {
        List<@Nullable String> cells = new ArrayList<>();
        for (Field column : form.columns()) {
            Object value = form.get(row, cells.size());
            String text = text(column.type(), value, json);
            cells.add(text == null || value instanceof Number ? text : FormulaGuard.add(text));
        }
        return cells;
    }

    /** A cell's text before it is guarded and quoted; null for {@code none}. */
    static @Nullable String text(Type declared, Object value, JsonExport json) {
        Type type = Types.resolve(declared);
        if (type instanceof Type.Optional optional) {
            return value == None.NONE ? null : present(optional.content(), None.content(value), json);
        }
        return present(declared, value, json);
    }

    private static String present(Type type, Object value, JsonExport json) {
        Type resolved = Types.resolve(type);
        if (resolved instanceof Type.Variant of && value instanceof Variant variant) {
            Field branch = of.branches().at(variant.tag());
            if (Types.resolve(branch.type()) == Type.UNIT
                    && branch.name().matches("\\p{L}\\w*")
                    && !TableCell.plain(branch.name()).looksLikeData()) {
                return branch.name();
            }
        }
        String scalar = resolved instanceof Type.Basic ? Scalars.text(value) : null;
        return scalar != null ? scalar : json.text(type, value);
    }
}
