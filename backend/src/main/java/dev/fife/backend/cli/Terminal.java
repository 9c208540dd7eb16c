package dev.fife.backend.cli;

import dev.fife.backend.run.Observer;
import dev.fife.backend.run.Stopper;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

/** The streams and the folder of whoever gave a command. Text is UTF-8. */
@Command
public final class Terminal {
    private final InputStream in;
    private final OutputStream bytes;
    private final PrintWriter out;
    private final PrintWriter err;
    private final Path folder;
    private final boolean interactive;
    private final Stopper stopper = new Stopper();

    public Terminal(InputStream in, OutputStream out, OutputStream err, Path folder, boolean interactive) {
        this.in = in;
        this.bytes = new BufferedOutputStream(out, 1 << 16);
        this.out = new PrintWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
        this.err = new PrintWriter(new OutputStreamWriter(err, StandardCharsets.UTF_8), true);
        this.folder = folder;
        this.interactive = interactive;
    }

    private Terminal(Terminal same, InputStream in) {
        this.in = in;
        this.bytes = same.bytes;
        this.out = same.out;
        this.err = same.err;
        this.folder = same.folder;
        this.interactive = same.interactive;
    }

    /** The same caller for one more command, which is stopped by itself and reads this input. */
    Terminal reading(InputStream input) {
        return new Terminal(this, input);
    }

    InputStream in() {
        return in;
    }

    /** Results. They are buffered until a flush, or the end of the command. */
    PrintWriter out() {
        return out;
    }

    /** The same stream, for results that are not text. */
    OutputStream bytes() {
        out.flush();
        return bytes;
    }

    /** Messages. Each line is flushed. */
    PrintWriter err() {
        return err;
    }

    /** Whether a person is watching. */
    boolean isInteractive() {
        return interactive;
    }

    /** Is stopped if the caller goes away. */
    Stopper stopper() {
        return stopper;
    }

    Path folder() {
        return folder;
    }

    /** A file that the caller named. */
    Path path(String name) {
        try {
            return folder.resolve(name);
        } catch (InvalidPathException odd) {
            throw new Failure("`" + name + "` cannot be the name of a file");
        }
    }

    /** The next line of input, or null at its end. Reads no further, since the rest may be for someone else. */
    @Nullable
    String readLine() throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        int next = in.read();
        for (; next >= 0 && next != '\n'; next = in.read()) {
            line.write(next);
        }
        return next < 0 && line.size() == 0
                ? null
                : line.toString(StandardCharsets.UTF_8).replaceFirst("\r$", "");
    }

    /** For work that prints nothing, but may have to wait. */
    Observer waitNotice() {
        return new Observer() {
            @Override
            public void waiting() {
                sayWaiting();
            }
        };
    }

    /** What to call again and again during a wait for the write lock: it says so once, and gives up on a stop. */
    Runnable patience() {
        AtomicBoolean said = new AtomicBoolean();
        return () -> {
            if (!said.getAndSet(true)) {
                sayWaiting();
            }
            stopper.poll();
        };
    }

    /** Tells the caller of a wait for the write lock. */
    void sayWaiting() {
        err.println("Waiting for another program that is changing the store…");
    }
}
