package dev.fife.backend.cli;

import dev.fife.backend.run.Observer;
import dev.fife.backend.run.Session;
import dev.fife.vm.types.Spelling;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Display;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.Halt;
import java.io.IOException;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Shows one program's run on a terminal. Only the output of its final attempt is printed. */
final class Printout implements Observer, AutoCloseable {
    private static final long FLUSH_MILLIS = 50;
    private static final String STARTED_AGAIN = "The store changed meanwhile, so the program started again.";

    private final Terminal terminal;
    private final boolean showValue;
    /** Output that a restart may yet take back. */
    private final StringBuilder held = new StringBuilder();

    private boolean mayRestart;
    /** What had to be shown before a question, and is not shown again if the next attempt repeats it. */
    private String shown = "";

    private @Nullable Timer flusher;

    Printout(Terminal terminal, boolean mayRestart, boolean showValue) {
        this.terminal = terminal;
        this.mayRestart = mayRestart;
        this.showValue = showValue;
    }

    @Override
    public void print(String line) {
        if (mayRestart || !shown.isEmpty()) {
            held.append(line).append('\n');
            return;
        }
        terminal.out().append(line).append('\n');
        if (flusher == null) {
            flushOften();
        }
    }

    /** A write for each line would slow a program that prints much. */
    private void flushOften() {
        flusher = new Timer("fife-output", true);
        TimerTask flush = new TimerTask() {
            @Override
            public void run() {
                if (terminal.out().checkError()) {
                    terminal.stopper().stop(new Halt("the program was stopped: nothing reads its output any more"));
                }
            }
        };
        flusher.schedule(flush, 0, FLUSH_MILLIS);
    }

    @Override
    public String ask(String prompt) {
        release();
        terminal.err().append(prompt).append(prompt.endsWith(" ") ? "" : " ").flush();
        // A read cannot be interrupted, so it is left to a thread that a stop can abandon.
        CompletableFuture<Optional<String>> answer = new CompletableFuture<>();
        terminal.stopper().onStop(() -> answer.complete(Optional.empty()));
        Thread reader = new Thread(() -> answer.complete(readLine()), "fife-input");
        reader.setDaemon(true);
        reader.start();
        Optional<String> line = answer.join();
        if (!terminal.isInteractive()) {
            terminal.err().println();
        }
        return line.orElseThrow(
                () -> Fault.INVALID.raise("the input ended before an answer to " + Spelling.string(prompt)));
    }

    private Optional<String> readLine() {
        try {
            return Optional.ofNullable(terminal.readLine());
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    @Override
    public void waiting() {
        terminal.sayWaiting();
    }

    @Override
    public void restarted() {
        if (!mayRestart) {
            terminal.out().flush();
            terminal.err().println(STARTED_AGAIN);
        }
        held.setLength(0);
        mayRestart = false;
    }

    @Override
    public void concluded(Session session, @Nullable Any result, @Nullable String kept) {
        if (showValue && result != null) {
            print(Display.text(session.run(), result));
        }
    }

    private void release() {
        String all = held.toString();
        if (!all.startsWith(shown)) {
            terminal.err().println(STARTED_AGAIN);
            shown = "";
        }
        terminal.out().append(all.substring(shown.length())).flush();
        shown = all;
    }

    @Override
    public void close() {
        if (flusher != null) {
            flusher.cancel();
        }
        release();
    }
}
