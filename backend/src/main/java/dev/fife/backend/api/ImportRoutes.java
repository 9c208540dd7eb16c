package dev.fife.backend.api;

import dev.fife.backend.http.Api;
import dev.fife.backend.http.Call;
import dev.fife.backend.http.Refusal;
import dev.fife.backend.http.Route;
import dev.fife.backend.http.Routes;
import dev.fife.backend.run.Runner;
import dev.fife.generators.exchange.ColumnType;
import dev.fife.generators.exchange.DateOrder;
import dev.fife.generators.exchange.DecimalMark;
import dev.fife.generators.exchange.ExchangeException;
import dev.fife.generators.exchange.Format;
import dev.fife.generators.exchange.Import;
import dev.fife.generators.exchange.ImportOptions;
import dev.fife.generators.exchange.Imported;
import dev.fife.generators.exchange.Preview;
import dev.fife.generators.exchange.Progress;
import dev.fife.hyperlinks.link.StorePath;
import dev.fife.hyperlinks.link.Unlinked;
import dev.fife.vm.value.Halt;
import dev.fife.vm.value.Raised;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Imports in two steps, so that a file is sent once however often its preview is changed. */
final class ImportRoutes implements Routes {
    record Named(String name) {}

    record Id(String id) {}

    /** The options of {@code fife import}. */
    record Choices(
            String id,
            String as,
            boolean append,
            @Nullable String type,
            @Nullable Format format,
            @Nullable String separator,
            @Nullable String encoding,
            @Nullable DecimalMark decimal,
            @Nullable DateOrder dateOrder,
            @Nullable Integer headerLine,
            @Nullable Integer skipFooter,
            @Nullable List<String> missing,
            @Nullable String sheet,
            @Nullable Map<String, ColumnType> columns) {

        ImportOptions options() {
            return new ImportOptions()
                    .append(append)
                    .type(type == null ? null : StorePath.parse(type))
                    .format(format)
                    .separator(separator)
                    .encoding(encoding)
                    .decimal(decimal)
                    .dateOrder(dateOrder)
                    .headerLine(headerLine)
                    .skipFooter(Objects.requireNonNullElse(skipFooter, 0))
                    .missing(Objects.requireNonNullElse(missing, List.of()))
                    .sheet(sheet)
                    .columns(Objects.requireNonNullElse(columns, Map.of()));
        }
    }

    record Stored(String revision, List<String> path, long rows, List<String> notes) {}

    private record Step(Progress.Stage stage, long rows, double fraction) {}

    private interface Job {
        Object perform(Import file, StorePath path, Progress progress) throws IOException;
    }

    private static final String LINES =
            " Answers with lines of JSON: any number of `progress`, then `result` or `error`.";

    private final Runner runner;
    private final Uploads uploads = new Uploads();

    ImportRoutes(Runner runner) {
        this.runner = runner;
    }

    @Override
    public void addTo(Api api) {
        api.answer(
                Route.upload("/uploads", "Keeps a file for an import."),
                Named.class,
                Id.class,
                (file, call) -> new Id(uploads.add(file.name(), call.upload())));
        api.act(
                Route.delete("/uploads/{id}", "Discards an uploaded file, and stops any import of it."),
                Id.class,
                (upload, call) -> uploads.discard(upload.id()));
        api.stream(
                Route.post("/uploads/{id}/preview", "Shows how an uploaded file would be imported." + LINES),
                Choices.class,
                Call.JSON_LINES,
                (choices, call) -> follow(choices, call, true, this::preview));
        api.stream(
                Route.post("/uploads/{id}/import", "Imports an uploaded file." + LINES),
                Choices.class,
                Call.JSON_LINES,
                (choices, call) -> follow(choices, call, false, this::store));
    }

    private Preview preview(Import file, StorePath path, Progress progress) throws IOException {
        return runner.read(session -> file.preview(session.root(), path, progress.polling(session.run())));
    }

    private Stored store(Import file, StorePath path, Progress progress) throws IOException {
        Imported imported = runner.write(
                file.describe(path),
                session -> file.into(session.root(), path, progress.polling(session.run()), session.view()::spill));
        return new Stored(
                Long.toString(runner.store().head().number()), path.names(), imported.rows(), imported.notes());
    }

    private void follow(Choices choices, Call call, boolean preview, Job job) throws IOException {
        Uploads.Upload upload = uploads.find(choices.id());
        Import file = new Import(upload.file, upload.name, choices.options());
        StorePath path = StorePath.parse(choices.as());
        Runnable checkWanted = upload.takeTurn(preview);
        try {
            Object result = job.perform(file, path, (stage, rows, fraction) -> {
                checkWanted.run();
                try {
                    call.sendLine(Map.of("progress", new Step(stage, rows, fraction)));
                } catch (IOException gone) {
                    throw new Refusal(409, "the client has gone, and nothing was stored");
                }
            });
            call.sendLine(Map.of("result", result));
        } catch (ExchangeException | Refusal | Halt | Raised | Unlinked failure) {
            // The status went out with the first line of progress.
            call.sendLine(Map.of("error", String.valueOf(failure.getMessage())));
        }
    }

    @Override
    public void close() {
        uploads.close();
    }
}
