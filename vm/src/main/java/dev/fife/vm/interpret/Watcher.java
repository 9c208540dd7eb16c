package dev.fife.vm.interpret;

import dev.fife.vm.value.Raised;

/** Follows an interpreted run that {@link Run#provide provides} it. It is called on the run's thread, and may block. */
public interface Watcher {
    default void entered(Activation call) {}

    /** A statement is about to run. */
    void step(Activation call);

    /** An exception has arisen in this call or reached it, and now goes to a handler of the call or leaves it. */
    default void raised(Activation call, Raised exception, boolean handled) {}

    default void left(Activation call) {}
}
