package dev.fife.backend.run;

import dev.fife.vm.value.Any;
import dev.fife.vm.value.Console;
import org.jspecify.annotations.Nullable;

/** Follows a run. Every call comes from the run's own thread. */
public interface Observer extends Console {
    Observer SILENT = new Observer() {};

    @Override
    default void print(String line) {}

    /** May block, but must return or throw once the request's {@link Stopper} is stopped. */
    @Override
    default String ask(String prompt) {
        return Console.SILENT.ask(prompt);
    }

    /** The run has begun to wait for another that is writing. */
    default void waiting() {}

    /** The store moved on, so the program starts again, and its output so far no longer counts. */
    default void restarted() {}

    /**
     * The program has succeeded, and its values can be looked at until this returns. That is after the commit; in a dry
     * run it is before the changes are discarded.
     *
     * @param result null if the program has no value
     * @param kept the key for {@link Runner#withResult}, if the result was kept
     */
    default void concluded(Session session, @Nullable Any result, @Nullable String kept) {}
}
