package dev.fife.backend.cli;

import dev.fife.backend.run.Runner;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Local
@Command(
        name = "repl",
        description = "Run code as you type it, with history and completion.",
        footer = {"", "What you declare is kept in the environment `repl`. Tab completes, Ctrl+C stops, Ctrl+D leaves."
        })
final class ReplCommand implements Callable<Integer> {
    private static final Set<String> FAREWELLS = Set.of(":q", ":quit", ":exit");

    @Mixin
    StoreOption store;

    @Mixin
    Terminal terminal;

    /** Opened once it turns out that no server has the store. */
    private @Nullable Runner runner;

    @Override
    public Integer call() throws IOException {
        try {
            return terminal.isInteractive() ? converse() : readPiped();
        } finally {
            if (runner != null) {
                runner.close();
            }
        }
    }

    private int converse() throws IOException {
        // A store that cannot be opened is better heard of now than after the first input.
        complete("");
        terminal.err().println("Tab completes, Ctrl+C stops a program, Ctrl+D leaves.");
        try (LineEditor editor = new LineEditor(this::complete)) {
            for (String input = editor.read(); goesOn(input); input = editor.read()) {
                Terminal caller = terminal.reading(editor.input());
                editor.onInterrupt(caller.stopper()::stop);
                run(input, caller);
            }
        }
        return Main.DONE;
    }

    private int readPiped() throws IOException {
        int status = Main.DONE;
        for (String input = readInput(); goesOn(input); input = readInput()) {
            status = Math.max(status, run(input, terminal.reading(terminal.in())));
        }
        return status;
    }

    private @Nullable String readInput() throws IOException {
        String input = terminal.readLine();
        while (input != null && LineEditor.isUnfinished(input)) {
            String more = terminal.readLine();
            if (more == null) {
                break;
            }
            input += "\n" + more;
        }
        return input;
    }

    private static boolean goesOn(@Nullable String input) {
        return input != null && !FAREWELLS.contains(input.strip());
    }

    private int run(@Nullable String input, Terminal caller) {
        return input == null || input.isBlank()
                ? Main.DONE
                : Failures.reported(caller, () -> send(caller, "--", input));
    }

    private List<String> complete(String text) {
        ByteArrayOutputStream names = new ByteArrayOutputStream();
        Terminal quiet = new Terminal(
                InputStream.nullInputStream(), names, OutputStream.nullOutputStream(), terminal.folder(), false);
        try {
            send(quiet, "--complete", "--", text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return names.toString(StandardCharsets.UTF_8).lines().toList();
    }

    private int send(Terminal caller, String... rest) throws IOException {
        List<String> arguments =
                Stream.concat(Stream.of(PromptCommand.NAME), Stream.of(rest)).toList();
        if (runner == null) {
            Integer status = CommandClient.forward(arguments, store, caller);
            if (status != null) {
                return status;
            }
            runner = store.openForSharing();
        }
        return Main.execute(arguments, caller, runner);
    }
}
