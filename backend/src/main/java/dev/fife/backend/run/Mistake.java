package dev.fife.backend.run;

import dev.fife.hyperlinks.link.Legible;
import dev.fife.vm.compile.Traces;
import dev.fife.vm.syntax.Problem;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Raised;
import dev.fife.vm.value.Run;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a run failed. The place is absent if it has none.
 *
 * @param report the whole story, with the source line and carets or a trace
 * @param from a UTF-16 offset in the request's text
 * @param uncaught whether the program ran until it raised something, which the debugger can stop at
 */
public record Mistake(
        String message,
        String report,
        @Nullable Integer from,
        @Nullable Integer to,
        @Nullable Integer line,
        @Nullable Integer column,
        boolean uncaught) {
    static Mistake of(String message) {
        return new Mistake(message, "error: " + message, null, null, null, null, false);
    }

    /** The problem's offsets are into the legible source. */
    static Mistake of(Problem problem, String report, Legible program, Definition.Place place) {
        return placed(problem.message(), report, problem.at(), program, place, false);
    }

    /** A fault is placed where the program itself was, which is the outermost frame of its trace. */
    static Mistake of(Raised raised, Run run, @Nullable Legible program, Definition.Place place) {
        String message = Traces.headline(raised);
        String report = Traces.describe(raised, run);
        List<Raised.Frame> trace = raised.trace();
        int at = program == null || trace.isEmpty()
                ? -1
                : Traces.offsetIn(program.source().text(), trace.get(trace.size() - 1));
        if (program == null || at < 0) {
            return new Mistake(message, report, null, null, null, null, true);
        }
        return placed(message, report, new Span(at, at), program, place, true);
    }

    private static Mistake placed(
            String message, String report, Span at, Legible program, Definition.Place place, boolean uncaught) {
        String text = program.source().text();
        String before = text.substring(0, Math.min(at.start(), text.length()));
        int lineStart = before.lastIndexOf('\n') + 1;
        return new Mistake(
                message,
                report,
                program.originalOffset(at.start()),
                program.originalOffset(at.end()),
                place.line() + (int) before.chars().filter(c -> c == '\n').count(),
                before.codePointCount(lineStart, before.length()) + (lineStart == 0 ? place.column() : 1),
                uncaught);
    }
}
