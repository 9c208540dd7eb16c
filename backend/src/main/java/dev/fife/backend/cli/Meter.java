package dev.fife.backend.cli;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One line on a terminal's standard error that shows a long command at work. Elsewhere it writes nothing. */
final class Meter implements AutoCloseable {
    /** A quick command ends before the line shows. */
    private static final long QUIET_MILLIS = 700;

    private static final long REDRAW_MILLIS = 200;
    private static final int BAR = 20;
    private static final int LONGEST_TEXT = 40;

    private final PrintWriter err;
    private final long start = System.nanoTime();
    private final @Nullable Timer timer;
    private String text;
    private double fraction;
    private int drawn;
    private boolean closed;

    Meter(Terminal terminal, String text) {
        this.err = terminal.err();
        this.text = text;
        this.timer = terminal.isInteractive() ? new Timer("fife-meter", true) : null;
        if (timer != null) {
            TimerTask redraw = new TimerTask() {
                @Override
                public void run() {
                    draw();
                }
            };
            timer.schedule(redraw, QUIET_MILLIS, REDRAW_MILLIS);
        }
    }

    /** @param fraction how much is done, from 0 to 1; 0 while that is not known */
    synchronized void show(String text, double fraction) {
        this.text = text;
        this.fraction = fraction;
    }

    private synchronized void draw() {
        if (!closed) {
            int done = (int) (fraction * BAR);
            String bar = fraction == 0 ? "" : "[" + "#".repeat(done) + "-".repeat(BAR - done) + "] ";
            // A line that wraps could not be overwritten.
            String brief = text.substring(0, Math.min(text.length(), LONGEST_TEXT));
            overwrite(bar + brief + " (" + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) + " s)");
        }
    }

    /** Pads with spaces, since not every terminal knows the code that clears a line. */
    private void overwrite(String line) {
        err.print(line + " ".repeat(Math.max(0, drawn - line.length())) + "\r");
        err.flush();
        drawn = line.length();
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (timer != null) {
            timer.cancel();
        }
        if (drawn > 0) {
            overwrite("");
        }
    }
}
