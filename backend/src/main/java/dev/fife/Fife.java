package dev.fife;

import dev.fife.backend.run.Limits;
import dev.fife.backend.run.Observer;
import dev.fife.backend.run.Outcome;
import dev.fife.backend.run.Refused;
import dev.fife.backend.run.Request;
import dev.fife.backend.run.Runner;
import dev.fife.backend.run.Session;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Halt;
import dev.fife.vm.value.Link;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An open store. Any number of threads may run programs on it at once.
 *
 * <pre>{@code
 * try (Fife fife = Fife.open("fife-store")) {
 *     Result found = fife.run("@people.count(p => p.age > least)", Map.of("least", 40));
 * }
 * }</pre>
 */
public final class Fife implements AutoCloseable {
    private final Runner runner;

    private Fife(Runner runner) {
        this.runner = runner;
    }

    /**
     * Opens the store in a folder or at a JDBC URL, and makes it if there is none. Only one process at a time can have a
     * folder open. Runs have the limits that the {@code FIFE_MAX_} environment variables set, and otherwise none.
     *
     * @throws FifeException if the store cannot be opened
     */
    public static Fife open(String store) {
        return reported(() -> new Fife(Runner.open(store, Limits.ALONE.overriddenBy(System.getenv()))));
    }

    /**
     * Runs one program as one transaction. Its changes are on disk when this returns.
     *
     * @throws FifeException if the program is wrong or fails; it has then changed nothing
     */
    public Result run(String program) {
        return run(program, Map.of());
    }

    /**
     * The same, with constants for the program to use by name. They are values, and are never read as code.
     *
     * @param constants each a {@code Long}, {@code Integer}, {@code Double}, {@code Boolean}, {@code String},
     *     {@code LocalDate} or {@code LocalDateTime}
     * @throws IllegalArgumentException if one is anything else
     */
    public Result run(String program, Map<String, ?> constants) {
        Map<String, Link> names = new HashMap<>();
        constants.forEach((name, value) -> names.put(name, JavaValues.link(name, value)));
        AtomicReference<@Nullable Object> value = new AtomicReference<>();
        Observer observer = new Observer() {
            @Override
            public void concluded(Session session, @Nullable Any result, @Nullable String kept) {
                value.set(result == null ? null : JavaValues.copy(result, session.run()));
            }
        };
        Outcome outcome = reported(() -> runner.run(Request.of(program).lending(session -> names), observer));
        if (!outcome.ok()) {
            throw new FifeException(outcome.report(), null);
        }
        return new Result(value.get(), outcome.output(), outcome.revision());
    }

    /** Stops the programs that are running, and closes the store. */
    @Override
    public void close() {
        runner.close();
    }

    private static <T> T reported(Supplier<T> work) {
        try {
            return work.get();
        } catch (Halt | Refused failure) {
            throw new FifeException(String.valueOf(failure.getMessage()), failure);
        }
    }
}
