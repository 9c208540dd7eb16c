package dev.fife.backend.api;

import dev.fife.backend.debug.Breakpoints;
import dev.fife.backend.debug.Debugger;
import dev.fife.backend.debug.Frame;
import dev.fife.backend.debug.Line;
import dev.fife.backend.debug.Pause;
import dev.fife.backend.http.Api;
import dev.fife.backend.http.Refusal;
import dev.fife.backend.http.Route;
import dev.fife.backend.http.Routes;
import dev.fife.backend.run.Session;
import dev.fife.hyperlinks.inspect.Subject;
import dev.fife.vm.code.Disassembler;
import dev.fife.vm.interpret.Interpreted;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Definition;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Steering a debugged run and looking at its calls, and the machine code of a procedure. */
final class DebugRoutes implements Routes {
    private static final int MOST_LISTED = 200_000;

    /** A pause, as the run's stream reports it. */
    record Paused(
            long pause,
            List<Caller> frames,
            int depth,
            @Nullable String fault) {
        static Paused of(Pause pause) {
            return new Paused(
                    pause.number(), pause.frames().stream().map(Caller::of).toList(), pause.depth(), pause.fault());
        }
    }

    /**
     * @param name empty for a program and for an anonymous procedure
     * @param programLine where the debugged program has this code, or the quote that wrote it
     */
    record Caller(
            long frame,
            String name,
            String file,
            int line,
            @Nullable Integer programLine,
            boolean generated) {
        static Caller of(Frame frame) {
            Definition definition = frame.definition();
            return new Caller(
                    frame.id(),
                    definition.name(),
                    definition.place().file(),
                    frame.line(),
                    frame.programLine(),
                    frame.isGenerated());
        }
    }

    record Steering(String id, String action) {}

    record Stops(String id, Set<Integer> lines, List<Line> elsewhere) {}

    record WantedFrame(String id, long pause, long frame) {}

    record FrameContents(String source, int firstLine, List<Summary> locals, List<Summary> captured) {}

    record Listing(String text) {}

    private final Refs refs;
    private final Debuggers debuggers;

    DebugRoutes(Refs refs) {
        this.refs = refs;
        this.debuggers = refs.debuggers();
    }

    @Override
    public void addTo(Api api) {
        api.act(
                Route.post(
                                "/runs/{id}/step",
                                "Steers a debugged run. The action is continue, into, over, out or pause.")
                        .forReaders(),
                Steering.class,
                (steering, call) -> steer(debuggers.of(steering.id()), steering.action()));
        api.act(
                Route.put("/runs/{id}/breakpoints", "Replaces a debugged run's breakpoints.")
                        .forReaders(),
                Stops.class,
                (stops, call) ->
                        debuggers.of(stops.id()).setBreakpoints(new Breakpoints(stops.lines(), stops.elsewhere())));
        api.answer(
                Route.get("/runs/{id}/frame", "Gives the source and the variables of a call in a paused run."),
                WantedFrame.class,
                FrameContents.class,
                (wanted, call) -> debuggers.inFrame(
                        wanted.id(),
                        wanted.pause(),
                        wanted.frame(),
                        (session, frame) -> contents(wanted, session, frame)));
        api.answer(
                Route.get("/values/code", "Lists a procedure's machine code."),
                ValueRoutes.Place.class,
                Listing.class,
                (place, call) -> refs.look(place.ref(), place.at(), DebugRoutes::listing));
    }

    private static void steer(Debugger debugger, String action) {
        switch (action) {
            case "pause" -> debugger.interrupt();
            case "continue", "into", "over", "out" ->
                debugger.resume(Debugger.Action.valueOf(action.toUpperCase(Locale.ROOT)));
            default -> throw Refusal.malformed("`action` must be continue, into, over, out or pause");
        }
    }

    private static FrameContents contents(WantedFrame wanted, Session session, Frame frame) {
        List<Summary> locals = new ArrayList<>();
        List<Summary> captured = new ArrayList<>();
        for (Frame.Local local : frame.locals()) {
            Subject subject = Debuggers.subject(wanted.id(), wanted.pause(), frame, local);
            (local.captured() ? captured : locals).add(Summary.of(session, subject));
        }
        Definition definition = frame.definition();
        return new FrameContents(definition.text(), definition.place().line(), locals, captured);
    }

    private static Listing listing(Session session, Subject subject) {
        if (!(subject.content().value() instanceof Closure closure
                && closure.compiled(session.run()) instanceof Interpreted entry)) {
            throw Refusal.malformed("`" + subject.label() + "` is not a procedure");
        }
        String text = Disassembler.of(entry.code());
        return new Listing(
                text.length() <= MOST_LISTED ? text : text.substring(0, text.lastIndexOf('\n', MOST_LISTED) + 1) + "…");
    }
}
