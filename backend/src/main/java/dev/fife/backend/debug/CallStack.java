package dev.fife.backend.debug;

import dev.fife.backend.run.Session;
import dev.fife.vm.compile.Traces;
import dev.fife.vm.interpret.Activation;
import dev.fife.vm.interpret.Watcher;
import dev.fife.vm.value.Raised;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Follows the calls of a debugged run, and has its {@link Debugger} pause it. */
final class CallStack implements Watcher {
    private static final int MOST_SHOWN = 100;

    private static final class Call {
        final long id;
        final Activation activation;
        int lastLine = -1;
        int lastStep = -1;

        Call(long id, Activation activation) {
            this.id = id;
            this.activation = activation;
        }
    }

    private final Debugger debugger;
    private final Sites sites;
    private final Session session;
    private final List<Call> calls = new ArrayList<>();
    private final Map<Raised, Flight> flights = new WeakHashMap<>();
    private long entered;

    /** Code that runs during a pause, such as a user's view of a value, is not the program's. */
    private boolean paused;

    /** The calls that an exception has reached, as they were when it first did. */
    private static final class Flight {
        final List<Frame> frames = new ArrayList<>();
        final int depth;

        Flight(int depth) {
            this.depth = depth;
        }
    }

    CallStack(Debugger debugger, Sites sites, Session session) {
        this.debugger = debugger;
        this.sites = sites;
        this.session = session;
    }

    @Override
    public void entered(Activation call) {
        calls.add(new Call(++entered, call));
    }

    @Override
    public void left(Activation call) {
        calls.remove(calls.size() - 1);
    }

    /** A line is one stop, however many statements it holds, until a loop comes back to it. */
    @Override
    public void step(Activation activation) {
        Call call = calls.get(calls.size() - 1);
        Site site = sites.of(activation);
        boolean isNewLine = site.line().number() != call.lastLine || activation.instruction() <= call.lastStep;
        call.lastLine = site.line().number();
        call.lastStep = activation.instruction();
        if (isNewLine && !paused && debugger.pausesAt(site, calls.size())) {
            List<Frame> frames = new ArrayList<>();
            for (int i = calls.size() - 1; i >= 0 && frames.size() < MOST_SHOWN; i--) {
                frames.add(frame(calls.get(i)));
            }
            pause(frames, calls.size(), null);
        }
    }

    /** Only when an exception leaves the outermost call is it known to be uncaught, so its calls are kept until then. */
    @Override
    public void raised(Activation activation, Raised exception, boolean handled) {
        Flight flight = flights.computeIfAbsent(exception, first -> new Flight(calls.size()));
        if (flight.depth - calls.size() == flight.frames.size() && flight.frames.size() < MOST_SHOWN) {
            flight.frames.add(frame(calls.get(calls.size() - 1)));
        }
        if (!handled && calls.size() == 1 && !paused) {
            pause(flight.frames, flight.depth, Traces.headline(exception));
        }
    }

    private Frame frame(Call call) {
        return new Frame(call.id, call.activation, sites.of(call.activation));
    }

    private void pause(List<Frame> frames, int depth, @Nullable String fault) {
        paused = true;
        try {
            debugger.pause(session, frames, depth, fault);
        } finally {
            paused = false;
        }
    }
}
