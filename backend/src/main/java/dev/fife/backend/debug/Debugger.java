package dev.fife.backend.debug;

import dev.fife.backend.run.Refused;
import dev.fife.backend.run.Request;
import dev.fife.backend.run.Session;
import dev.fife.backend.run.Stopper;
import dev.fife.vm.interpret.Watcher;
import dev.fife.vm.value.Run;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Pauses a run at breakpoints, after steps, and at a fault that nothing catches. While it is paused, its thread does the
 * work of those who want to look at its values, since a view of the store belongs to one thread.
 */
public final class Debugger {
    public enum Action {
        CONTINUE,
        /** To the next statement anywhere. */
        INTO,
        /** To the next statement of this call or one that it returns to. */
        OVER,
        OUT
    }

    /** Work on a paused run, which cannot change the store. */
    public interface Look<T> {
        T apply(Session session, Pause pause) throws IOException;
    }

    private static final String NOT_PAUSED = "the run is not paused";

    private final Stopper stopper;
    private final Consumer<Pause> listener;
    private final Deque<Consumer<Session>> errands = new ArrayDeque<>();
    private volatile Breakpoints breakpoints;

    /** The run pauses at its next statement in a call that is at most this deep. */
    private volatile int pauseWithin;

    private @Nullable Pause current;
    private long pauses;

    /** The listener hears of each pause on the run's thread. */
    public Debugger(Breakpoints breakpoints, Stopper stopper, Consumer<Pause> listener) {
        this.breakpoints = breakpoints;
        this.stopper = stopper;
        this.listener = listener;
        stopper.onStop(this::wake);
    }

    /** What follows one attempt of a request, which must be interpreted. */
    public Watcher watch(Request request, Run run) {
        return new CallStack(this, new Sites(request, run), run.service(Session.class));
    }

    public void setBreakpoints(Breakpoints changed) {
        breakpoints = changed;
    }

    /** Pauses at the next statement. */
    public synchronized void interrupt() {
        if (current == null) {
            pauseWithin = Integer.MAX_VALUE;
        }
    }

    public synchronized void resume(Action action) {
        if (current == null) {
            throw new Refused(NOT_PAUSED);
        }
        pauseWithin = switch (action) {
            case CONTINUE -> 0;
            case INTO -> Integer.MAX_VALUE;
            case OVER -> current.depth();
            case OUT -> current.depth() - 1;
        };
        current = null;
        notifyAll();
    }

    /** Has the run's thread do some work, if the run is still at that pause, and throws what the work throws. */
    public <T> T look(long number, Look<T> look) {
        CompletableFuture<T> result = new CompletableFuture<>();
        synchronized (this) {
            Pause pause = current;
            if (pause == null || pause.number() != number) {
                throw new Refused("the run has gone on since this was shown");
            }
            errands.add(session -> {
                try {
                    result.complete(session.view().readOnly(() -> apply(look, session, pause)));
                } catch (RuntimeException | Error failure) {
                    result.completeExceptionally(failure);
                }
            });
            notifyAll();
        }
        try {
            return result.join();
        } catch (CompletionException wrapper) {
            throw wrapper.getCause() instanceof RuntimeException failure ? failure : wrapper;
        }
    }

    private static <T> T apply(Look<T> look, Session session, Pause pause) {
        try {
            return look.apply(session, pause);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    boolean pausesAt(Site site, int depth) {
        return depth <= pauseWithin || breakpoints.cover(site);
    }

    /** Waits, on the run's thread, until the run is resumed or stopped. */
    void pause(Session session, List<Frame> frames, int depth, @Nullable String fault) {
        Pause pause;
        synchronized (this) {
            pause = new Pause(++pauses, frames, depth, fault);
            current = pause;
        }
        listener.accept(pause);
        for (Consumer<Session> errand = nextErrand(); errand != null; errand = nextErrand()) {
            errand.accept(session);
        }
        stopper.poll();
    }

    private synchronized @Nullable Consumer<Session> nextErrand() {
        while (errands.isEmpty() && current != null) {
            try {
                if (stopper.isStopped()) {
                    current = null;
                } else {
                    wait();
                }
            } catch (InterruptedException unexpected) {
                // The flag is not set again: an interrupted thread would close the store's file.
                stopper.stop();
            }
        }
        return errands.poll();
    }

    private synchronized void wake() {
        notifyAll();
    }
}
