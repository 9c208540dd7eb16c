package dev.fife.generators.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.fife.hyperlinks.link.StorePath;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Env;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;

/** Writes a value as CSV or JSON in UTF-8, so that importing it under its type gives an equal value. */
public final class Export {
    private final Type type;
    private final Object value;
    private final Format format;
    private final Runnable poll;

    /**
     * Checks the whole value first, so that a refusal never comes after half a file.
     *
     * @param poll is called for each row, and may throw to stop the export
     * @throws ExchangeException if the format cannot hold the value
     */
    public Export(Type type, Object value, Format format, Runnable poll) {
        if (format != Format.CSV && format != Format.JSON) {
            throw new ExchangeException("the formats for export are csv and json");
        }
        this.type = type;
        this.value = value;
        this.format = format;
        this.poll = poll;
        if (!isFlat()) {
            try {
                write(Writer.nullWriter());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** The export of what is stored at a path. */
    public static Export of(Env root, StorePath path, Format format, Runnable poll) {
        Destination place = new Destination(root, path);
        Cell cell = place.require();
        if (cell.role() == Cell.Role.TYPE) {
            throw new ExchangeException(
                    "`" + place + "` is a type, not data; `fife pack` moves anything between stores");
        }
        return new Export(cell.type(), cell.get(), format, poll);
    }

    /** Whether the type alone shows that nothing can be refused, which spares a large table one of two passes. */
    private boolean isFlat() {
        List<Field> columns = RowForm.ofRows(type).columns();
        return Types.resolve(type) instanceof Type.ListOf
                && !columns.isEmpty()
                && columns.stream().allMatch(column -> Types.isOrdered(column.type()));
    }

    /** Flushes the stream, and leaves it open. */
    public void writeTo(OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        write(text);
        text.flush();
    }

    private void write(Writer out) throws IOException {
        if (format == Format.CSV) {
            if (Types.resolve(type) instanceof Type.Proc) {
                throw JsonExport.refusal("a procedure");
            }
            CsvExport.write(type, value, out, poll);
            return;
        }
        try (JsonGenerator json = Json.FACTORY.createGenerator(out)) {
            DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
            Separators separators = Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withArrayEmptySeparator("")
                    .withObjectEmptySeparator("");
            json.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                    .withArrayIndenter(indenter)
                    .withObjectIndenter(indenter));
            if (Types.resolve(type) == Type.ENV) {
                new JsonExport(poll).writeBindings((Env) value, json);
            } else {
                new JsonExport(poll).write(type, value, json);
            }
            json.writeRaw('\n');
        }
    }
}
