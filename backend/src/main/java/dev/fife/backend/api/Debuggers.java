package dev.fife.backend.api;

import dev.fife.backend.debug.Debugger;
import dev.fife.backend.debug.Frame;
import dev.fife.backend.http.Refusal;
import dev.fife.backend.run.Session;
import dev.fife.hyperlinks.inspect.Parts;
import dev.fife.hyperlinks.inspect.Subject;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The runs that are being debugged, and the refs of their variables: {@code local:RUN.PAUSE.FRAME.NAME}. */
final class Debuggers {
    static final String ANCHOR = "local:";

    private static final Pattern LOCAL = Pattern.compile(ANCHOR + "([^.]+)\\.(\\d{1,18})\\.(\\d{1,18})\\.(.+)");

    interface FrameWork<T> {
        T apply(Session session, Frame frame) throws IOException;
    }

    private final Map<String, Debugger> byRun = new ConcurrentHashMap<>();

    void add(String run, Debugger debugger) {
        byRun.put(run, debugger);
    }

    void remove(String run) {
        byRun.remove(run);
    }

    Debugger of(String run) {
        Debugger debugger = byRun.get(run);
        if (debugger == null) {
            throw Refusal.notFound("that run has ended, or is not being debugged");
        }
        return debugger;
    }

    <T> T inFrame(String run, long pause, long id, FrameWork<T> work) {
        return of(run).look(
                        pause,
                        (session, paused) -> work.apply(
                                session,
                                paused.frames().stream()
                                        .filter(frame -> frame.id() == id)
                                        .findFirst()
                                        .orElseThrow(() -> Refusal.notFound("there is no such call"))));
    }

    <T> T look(String anchor, Refs.Look<T> look) {
        Matcher parts = LOCAL.matcher(anchor);
        if (!parts.matches()) {
            throw Refusal.malformed("a variable's ref has the form local:RUN.PAUSE.FRAME.NAME");
        }
        String name = Parts.decode(parts.group(4));
        return inFrame(
                parts.group(1), Long.parseLong(parts.group(2)), Long.parseLong(parts.group(3)), (session, frame) -> {
                    Frame.Local local = frame.locals().stream()
                            .filter(each -> each.name().equals(name))
                            .findFirst()
                            .orElseThrow(() -> Refusal.notFound("`" + name + "` is not in scope here"));
                    return look.apply(session, Subject.anchor(anchor, name, local.type(), local.value()));
                });
    }

    static Subject subject(String run, long pause, Frame frame, Frame.Local local) {
        String ref = ANCHOR + run + "." + pause + "." + frame.id() + "." + Parts.encode(local.name());
        return Subject.anchor(ref, local.name(), local.type(), local.value());
    }
}
