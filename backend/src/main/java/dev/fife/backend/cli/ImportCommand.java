package dev.fife.backend.cli;

import dev.fife.backend.run.Observer;
import dev.fife.backend.run.Runner;
import dev.fife.generators.exchange.ColumnType;
import dev.fife.generators.exchange.DateOrder;
import dev.fife.generators.exchange.DecimalMark;
import dev.fife.generators.exchange.ExchangeException;
import dev.fife.generators.exchange.Format;
import dev.fife.generators.exchange.Import;
import dev.fife.generators.exchange.ImportOptions;
import dev.fife.generators.exchange.Imported;
import dev.fife.generators.exchange.Progress;
import dev.fife.hyperlinks.link.StorePath;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = "Store a CSV, TSV, JSON, JSON Lines or xlsx file as typed values.",
        footer = {"", "Example:", "  fife import sales.csv --as shop.sales --column zip=string"})
final class ImportCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The file; - is standard input.")
    String file;

    @Option(
            names = "--as",
            required = true,
            paramLabel = "PATH",
            description = "Where to store it, such as lab.people.")
    String as;

    @Option(names = "--append", description = "Add to the list at PATH, matching columns by name.")
    boolean append;

    @Option(
            names = "--type",
            paramLabel = "PATH",
            description = "Read the file as this stored type, or as the type of this value.")
    @Nullable
    String type;

    @Option(
            names = "--column",
            paramLabel = "NAME=TYPE",
            description = "Give a column a type: int, real, bool, date, datetime or string.")
    Map<String, ColumnType> columns = new LinkedHashMap<>();

    @Option(names = "--format", paramLabel = "FORMAT", description = "${COMPLETION-CANDIDATES}.")
    @Nullable
    Format format;

    @Option(names = "--separator", paramLabel = "CHAR", description = "What divides the cells: one character, or tab.")
    @Nullable
    String separator;

    @Option(names = "--encoding", paramLabel = "NAME", description = "Such as utf-8 or windows-1252.")
    @Nullable
    String encoding;

    @Option(names = "--decimal", paramLabel = "MARK", description = "point (1,234.5) or comma (1.234,5).")
    @Nullable
    DecimalMark decimal;

    @Option(names = "--date-order", paramLabel = "ORDER", description = "dmy or mdy, for dates such as 02/03/2026.")
    @Nullable
    DateOrder dateOrder;

    @Option(
            names = "--header-line",
            paramLabel = "N",
            description = "The line of the column names; 0 if there are none.")
    @Nullable
    Integer headerLine;

    @Option(names = "--skip-footer", paramLabel = "N", description = "Leave out the last N rows.")
    int skipFooter;

    @Option(
            names = "--missing",
            paramLabel = "TEXT",
            description = "Read cells that hold this, such as NA or ?, as none.")
    List<String> missing = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "Import just this sheet of a workbook.")
    @Nullable
    String sheet;

    @Mixin
    StoreOption store;

    @Mixin
    Terminal terminal;

    @Override
    public Integer call() throws IOException {
        boolean piped = file.equals("-");
        String name =
                piped ? "standard input" : String.valueOf(terminal.path(file).getFileName());
        if (!piped && Files.isDirectory(terminal.path(file))) {
            throw new Failure(file + " is a folder; name a file in it");
        }
        Imported imported;
        try (Meter meter = new Meter(terminal, "Reading " + name)) {
            imported = piped || !Files.isRegularFile(terminal.path(file))
                    ? importCopy(name, meter)
                    : importFrom(terminal.path(file), name, meter);
        } catch (ExchangeException failure) {
            throw new Failure(name + " was not imported: " + failure.getMessage());
        }
        terminal.out().append(imported.describe()).flush();
        imported.notes().forEach(note -> terminal.err().println("note: " + note));
        return Main.DONE;
    }

    /** An import reads its file twice, which a pipe does not allow. */
    private Imported importCopy(String name, Meter meter) throws IOException {
        Path copy = Files.createTempFile("fife-import", null);
        try {
            try (InputStream in = file.equals("-") ? terminal.in() : Files.newInputStream(terminal.path(file));
                    OutputStream out = Files.newOutputStream(copy, StandardOpenOption.WRITE)) {
                in.transferTo(out);
            }
            return importFrom(copy, name, meter);
        } finally {
            Files.delete(copy);
        }
    }

    private Imported importFrom(Path source, String name, Meter meter) {
        Import task = new Import(source, name, options());
        StorePath path = StorePath.parse(as);
        Progress progress = (stage, rows, fraction) -> meter.show(
                String.format(
                        Locale.ROOT, "%s %,d rows", stage == Progress.Stage.SURVEYING ? "Read" : "Imported", rows),
                fraction);
        Observer waiting = new Observer() {
            @Override
            public void waiting() {
                terminal.sayWaiting();
            }
        };
        try (Runner runner = store.open()) {
            return runner.write(
                    task.describe(path),
                    terminal.stopper(),
                    waiting,
                    session -> task.into(session.root(), path, progress.polling(session.run()), session.view()::spill));
        }
    }

    private ImportOptions options() {
        return new ImportOptions()
                .append(append)
                .type(type == null ? null : StorePath.parse(type))
                .format(format)
                .separator(separator)
                .encoding(encoding)
                .decimal(decimal)
                .dateOrder(dateOrder)
                .headerLine(headerLine)
                .skipFooter(skipFooter)
                .missing(missing)
                .sheet(sheet)
                .columns(columns);
    }
}
