package dev.fife.backend.run;

import dev.fife.vm.value.Halt;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Stops a run from another thread. It may be used before the run starts, and for several runs in turn. */
public final class Stopper {
    private final List<Runnable> listeners = new ArrayList<>();
    private @Nullable Halt reason;

    public void stop() {
        stop(new Halt("the program was stopped"));
    }

    /** Only the first reason counts. */
    public void stop(Halt why) {
        List<Runnable> told;
        synchronized (this) {
            if (reason != null) {
                return;
            }
            reason = why;
            told = List.copyOf(listeners);
        }
        told.forEach(Runnable::run);
    }

    public synchronized @Nullable Halt reason() {
        return reason;
    }

    /** Throws the reason, once there is one. */
    public void poll() {
        Halt why = reason();
        if (why != null) {
            throw why;
        }
    }

    public boolean isStopped() {
        return reason() != null;
    }

    /** Calls the listener when this is stopped, or at once if it has been. */
    public void onStop(Runnable listener) {
        synchronized (this) {
            if (reason == null) {
                listeners.add(listener);
                return;
            }
        }
        listener.run();
    }

    synchronized void forget(Runnable listener) {
        listeners.remove(listener);
    }
}
