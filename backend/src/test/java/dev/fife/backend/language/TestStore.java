package dev.fife.backend.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fife.backend.cli.Main;
import dev.fife.backend.cli.Terminal;
import dev.fife.backend.run.Limits;
import dev.fife.backend.run.Observer;
import dev.fife.backend.run.Outcome;
import dev.fife.backend.run.Request;
import dev.fife.backend.run.Runner;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** A store on disk, and programs and commands run on it in this process. */
final class TestStore implements AutoCloseable {
    static final Path PROJECT = Path.of("..");

    private final Path folder;
    private final Engine engine;
    private Runner runner;

    TestStore(Path parent, Engine engine) throws IOException {
        this(engine, Files.createTempDirectory(parent, "store"));
    }

    /** Opens the store that is in a folder already. */
    static TestStore at(Path folder) {
        return new TestStore(Engine.JVM, folder);
    }

    private TestStore(Engine engine, Path folder) {
        this.folder = folder;
        this.engine = engine;
        this.runner = Runner.open(folder.toString(), Limits.DEFAULT);
    }

    Runner runner() {
        return runner;
    }

    Request request(String program) {
        Request request = Request.of(program).within(Duration.ofMinutes(2));
        return engine == Engine.INTERPRETER ? request.interpreted() : request;
    }

    Outcome run(String program) {
        return runner.run(request(program), Observer.SILENT);
    }

    /** Runs a command line in the project's folder. It must succeed. */
    void command(List<String> arguments) {
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        Terminal terminal =
                new Terminal(InputStream.nullInputStream(), OutputStream.nullOutputStream(), messages, PROJECT, false);
        int status = Main.execute(arguments, terminal, runner);
        assertThat(status)
                .withFailMessage(
                        "fife %s failed:%n%s", String.join(" ", arguments), messages.toString(StandardCharsets.UTF_8))
                .isZero();
    }

    /** Forgets every loaded object and all compiled code of the store. */
    void reopen() {
        runner.close();
        runner = Runner.open(folder.toString(), Limits.DEFAULT);
    }

    /** Drops every name in {@code root}, which is far quicker than making a store. */
    TestStore emptied() {
        runner.write("Empty the store", session -> {
            session.root().names().forEach(session.root()::drop);
            return null;
        });
        return this;
    }

    @Override
    public void close() {
        runner.close();
    }
}
