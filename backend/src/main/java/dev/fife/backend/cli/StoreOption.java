package dev.fife.backend.cli;

import dev.fife.backend.run.Limits;
import dev.fife.backend.run.Runner;
import dev.fife.backend.store.Databases;
import dev.fife.vm.heap.page.StoreBusy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --store} option that every command takes, and the way to open what it names. */
final class StoreOption {
    private static final long BUSY_MILLIS = 5000;
    private static final long RETRY_MILLIS = 100;

    @Option(
            names = "--store",
            paramLabel = "DIR|URL",
            description = "The store's folder, or a JDBC URL (default: FIFE_STORE, else ./fife-store).")
    private @Nullable String given;

    private final Terminal terminal;
    private final @Nullable Runner lent;

    /** With a runner lent, that is the store whatever the option says. */
    StoreOption(Terminal terminal, @Nullable Runner lent) {
        this.terminal = terminal;
        this.lent = lent;
    }

    /** A JDBC URL, or the absolute path of a folder. */
    String address() {
        String named = given != null ? given : System.getenv("FIFE_STORE");
        if (given != null && given.isBlank()) {
            throw new Failure("--store needs a folder or a JDBC URL");
        } else if (named == null || named.isBlank()) {
            named = "fife-store";
        }
        return named.startsWith("jdbc:")
                ? named
                : terminal.path(named).toAbsolutePath().normalize().toString();
    }

    /** Null for a store at a URL. */
    @Nullable
    Path folder() {
        String address = address();
        return address.startsWith("jdbc:") ? null : Path.of(address);
    }

    /** Whether others may be writing to the store while this command runs. */
    boolean isShared() {
        return lent != null || folder() == null;
    }

    /** Another command may have the store for a moment, so this waits a little for it. */
    Runner open() {
        if (lent != null) {
            return lent.share();
        }
        Limits limits = Limits.ALONE.overriddenBy(System.getenv());
        for (long waited = 0; ; waited += RETRY_MILLIS) {
            try {
                return closedAtExit(Runner.open(address(), limits), () -> {});
            } catch (StoreBusy busy) {
                if (waited >= BUSY_MILLIS) {
                    throw busy;
                }
                java.util.concurrent.locks.LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(RETRY_MILLIS));
            }
        }
    }

    /** For commands that would mislead if a mistyped folder became a new, empty store. */
    Runner openExisting() {
        Path folder = lent == null ? folder() : null;
        if (folder != null && !Files.exists(Databases.file(folder))) {
            throw new Failure("there is no store at " + folder);
        }
        return open();
    }

    /** Opens the store for a server: with its limits and its log, and taking the commands that are given on the folder. */
    Runner openForServing() throws IOException {
        Runner runner = Runner.open(address(), Limits.fromEnvironment());
        runner.logTo(org.slf4j.LoggerFactory.getLogger(Runner.class)::info);
        return takingCommands(runner);
    }

    /** Opens the store for a long time, during which other commands on its folder are run here. */
    Runner openForSharing() throws IOException {
        return lent != null ? open() : takingCommands(open());
    }

    private Runner takingCommands(Runner runner) throws IOException {
        Path folder = folder();
        if (folder == null) {
            return closedAtExit(runner, () -> {});
        }
        CommandServer commands =
                CommandServer.start(folder, (arguments, caller) -> Main.execute(arguments, caller, runner));
        return closedAtExit(runner, commands::close);
    }

    /** SIGTERM and Ctrl+C then stop the runs, and close the store cleanly. */
    private static Runner closedAtExit(Runner runner, Runnable also) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            runner.shutDown();
            also.run();
        }));
        return runner;
    }
}
