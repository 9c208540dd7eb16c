package dev.fife.backend.cli;

import dev.fife.backend.run.Outcome;
import dev.fife.backend.run.Request;
import dev.fife.backend.run.Runner;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** How {@code run} and {@code eval} run their programs. */
final class RunOptions {
    private static final double MOST_SECONDS = 1e9;

    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Option(names = "--at", paramLabel = "REV|TAG", description = "Read the store as it was then, and change nothing.")
    private @Nullable String at;

    @Option(names = "--interpret", description = "Use the reference interpreter instead of JVM bytecode.")
    private boolean interpret;

    private @Nullable Duration timeout;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Stop a program that takes longer.")
    void timeout(double seconds) {
        if (!(seconds > 0 && seconds <= MOST_SECONDS)) {
            throw new ParameterException(command.commandLine(), "--timeout needs a number of seconds above 0");
        }
        timeout = Duration.ofMillis((long) Math.ceil(seconds * 1000));
    }

    /** Runs the programs in turn, up to the first that fails. With {@code showValue}, prints the last one's value. */
    int run(List<Request> programs, boolean showValue, StoreOption store, Terminal terminal) {
        try (Runner runner = store.open()) {
            Long revision = at == null ? null : runner.store().history().resolve(at);
            for (Request program : programs) {
                program.streamed().stoppedBy(terminal.stopper());
                if (revision != null) {
                    program.at(revision);
                }
                if (timeout != null) {
                    program.within(timeout);
                }
                if (interpret) {
                    program.interpreted();
                }
                boolean last = program == programs.get(programs.size() - 1);
                Outcome outcome;
                try (Printout printout =
                        new Printout(terminal, store.isShared() && revision == null, showValue && last)) {
                    outcome = runner.run(program, printout);
                }
                if (!outcome.ok()) {
                    terminal.err().println(outcome.report());
                    return Main.FAULT;
                }
            }
        }
        return Main.DONE;
    }
}
