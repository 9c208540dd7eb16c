package dev.fife.vm.interpret;

import dev.fife.vm.value.Raised;

/** Follows an interpreted run that {@link Run#provide provides} it. It is called on the run's thread, and may block. */
public interface Watcher {
    default void entered(Activation call) {}

    /** A statement is about to run. */
    void step(Activation call);

    /** An exception has arisen in this call, or has reached it. The call is as it was at that moment. */
    default void raised(Activation call, Raised exception) {}

    default void left(Activation call) {}
}
