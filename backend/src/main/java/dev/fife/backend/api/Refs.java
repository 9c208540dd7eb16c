package dev.fife.backend.api;

import dev.fife.backend.http.Call;
import dev.fife.backend.http.Refusal;
import dev.fife.backend.run.Runner;
import dev.fife.backend.run.Session;
import dev.fife.hyperlinks.inspect.Parts;
import dev.fife.hyperlinks.inspect.Subject;
import dev.fife.hyperlinks.inspect.UserViews;
import dev.fife.hyperlinks.link.SourceBuilder;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Source;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Resolves refs. A ref is an anchor, and then a percent-encoded step after each slash, as in {@code root/lab/people/0}.
 * The anchors are {@code root}, {@code std}, {@code id:NUMBER}, {@code link:TOKEN}, {@code result:KEY}, and those of
 * {@link Debuggers}.
 */
public final class Refs {
    private static final String RESULT = "result:";

    /** Work on one value, while the view that holds it is open. */
    public interface Look<T extends @Nullable Object> {
        T apply(Session session, Subject subject) throws IOException;
    }

    private final Runner runner;
    private final Debuggers debuggers = new Debuggers();

    Refs(Runner runner) {
        this.runner = runner;
    }

    Debuggers debuggers() {
        return debuggers;
    }

    /** Looks at a value as it is now, or as it was at a revision. Nothing can be changed meanwhile. */
    public <T> T look(String ref, @Nullable String at, Look<T> look) {
        String anchor = anchorOf(ref);
        if (anchor.startsWith(Debuggers.ANCHOR)) {
            return debuggers.look(anchor, (session, local) -> look.apply(session, below(session, local, ref)));
        }
        if (anchor.startsWith(RESULT)) {
            return runner.withResult(anchor.substring(RESULT.length()), (session, result) -> {
                Subject start = result(anchor.substring(RESULT.length()), result);
                return look.apply(session, below(session, start, ref));
            });
        }
        Runner.Work<T> work = session -> look.apply(session, find(session, ref));
        return at == null ? runner.read(work) : runner.readAt(revisionIn(at), work);
    }

    /** A value of the store. A kept result belongs to a session of its own, so only {@link #look} reaches one. */
    public static Subject find(Session session, String ref) {
        return below(session, anchored(session, anchorOf(ref)), ref);
    }

    /** The token for a link. Its target is stored first if need be, which the read-only token may not cause. */
    public static String token(Session session, Link link, Call call) {
        if (call.isReadOnly() && session.tokens().ofStored(link) == null) {
            throw new Refusal(
                    403, "a link to `" + link.label() + "` would store it, which the read-only token cannot do");
        }
        return session.token(link);
    }

    /** A source as the editor holds it, under the same rule. */
    public static String text(Session session, Source source, Call call) {
        return SourceBuilder.respell(source, placed -> token(session, placed.link(), call))
                .text();
    }

    static Subject result(String key, Any result) {
        return Subject.anchor(RESULT + key, "result", result.type(), result.value());
    }

    /** Follows the steps by which a ref goes on from that of {@code start}. */
    static Subject below(Session session, Subject start, String ref) {
        if (ref.equals(start.ref())) {
            return start;
        }
        if (!ref.startsWith(start.ref() + "/")) {
            throw Refusal.malformed("`" + ref + "` does not go on from `" + start.ref() + "`");
        }
        Subject at = start;
        for (String step : ref.substring(start.ref().length() + 1).split("/", -1)) {
            at = step.startsWith(UserViews.STEP) ? UserViews.follow(session.run(), at, step) : Parts.follow(at, step);
        }
        return at;
    }

    private static String anchorOf(String ref) {
        return ref.split("/", 2)[0];
    }

    private static Subject anchored(Session session, String anchor) {
        if (anchor.equals("root")) {
            return Subject.anchor(anchor, anchor, Type.ENV, session.root());
        } else if (anchor.equals("std")) {
            return Subject.anchor(anchor, anchor, Type.ENV, session.run().host().standard());
        } else if (anchor.matches("id:\\d{1,18}")) {
            return Subject.of(
                    anchor,
                    session.link("@#" + anchor.substring(3)).links().get(0).link());
        } else if (anchor.startsWith("link:")) {
            return Subject.of(anchor, session.resolve(Parts.decode(anchor.substring(5))));
        }
        throw Refusal.malformed("a ref starts with root, std, id:NUMBER, link:TOKEN or result:KEY");
    }

    private static long revisionIn(String at) {
        if (!at.matches("\\d{1,18}")) {
            throw Refusal.malformed("`at` must be the number of a revision");
        }
        return Long.parseLong(at);
    }
}
