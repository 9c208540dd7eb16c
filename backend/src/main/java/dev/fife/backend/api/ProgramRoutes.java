package dev.fife.backend.api;

import dev.fife.backend.http.Api;
import dev.fife.backend.http.Route;
import dev.fife.backend.http.Routes;
import dev.fife.backend.run.ProgramFile;
import dev.fife.backend.run.Runner;
import dev.fife.hyperlinks.program.Exported;
import dev.fife.hyperlinks.program.SavedPrograms;
import java.util.List;

/** Saved hyper-programs, and their way to and from files. */
final class ProgramRoutes implements Routes {
    private static final int MOST_VERSIONS = 200;

    record Saving(String name, String source) {}

    record Saved(String revision) {}

    record Named(String name) {}

    record Version(String revision, String time) {}

    record Code(String source) {}

    record Loaded(List<String> programs) {}

    private final Runner runner;

    ProgramRoutes(Runner runner) {
        this.runner = runner;
    }

    @Override
    public void addTo(Api api) {
        api.answer(
                Route.post("/programs", "Saves a program, with its links, under a name in root.programs."),
                Saving.class,
                Saved.class,
                (saving, call) -> save(saving));
        api.answer(
                Route.get("/programs/versions", "Lists the revisions that saved a program, newest first."),
                Named.class,
                Version[].class,
                (named, call) -> SavedPrograms.versions(runner.store().history(), named.name(), MOST_VERSIONS).stream()
                        .map(revision -> new Version(
                                Long.toString(revision.number()),
                                revision.time().toString()))
                        .toArray(Version[]::new));
        api.answer(
                Route.post("/programs/export", "Writes a program's links as @ paths, and lists those that have none.")
                        .forReaders(),
                Code.class,
                Exported.class,
                (code, call) -> runner.read(
                        session -> Exported.of(session.run(), SavedPrograms.resolved(session.run(), code.source()))));
        api.answer(
                Route.upload(
                        "/programs/load",
                        "Reads a .fife file, and gives its programs with tokens for the paths that resolve."),
                Api.Nothing.class,
                Loaded.class,
                (nothing, call) -> load(ProgramFile.decode(call.upload().readNBytes(mostFileBytes()))));
    }

    private Saved save(Saving saving) {
        runner.limits().admit(saving.source());
        runner.write(
                SavedPrograms.summary(saving.name()),
                session -> SavedPrograms.save(session.run(), saving.name(), saving.source()));
        return new Saved(Long.toString(runner.store().head().number()));
    }

    /** Enough that a file which is too long is seen to be, in any encoding. */
    private int mostFileBytes() {
        long characters = runner.limits().sourceCharacters();
        return characters == 0 ? Integer.MAX_VALUE : (int) Math.min(Integer.MAX_VALUE, 4 * (characters + 1));
    }

    private Loaded load(String text) {
        runner.limits().admit(text);
        return runner.read(session -> new Loaded(ProgramFile.programs("file", text).stream()
                .map(program -> session.text(SavedPrograms.resolved(session.run(), program.text())))
                .toList()));
    }
}
