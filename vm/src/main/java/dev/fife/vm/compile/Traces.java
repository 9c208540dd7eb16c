package dev.fife.vm.compile;

import dev.fife.vm.syntax.Problem;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.types.Spelling;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Display;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.Origin;
import dev.fife.vm.value.Raised;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reports an exception that no program caught: what was raised, where, and the calls that led there. */
public final class Traces {
    private static final int MOST_CHARACTERS = 2_000;

    private Traces() {}

    /** The first line of the report, without its {@code error:}. */
    public static String headline(Raised raised) {
        Any value = raised.value();
        return Types.equivalent(value.type(), Fault.TYPE)
                ? Objects.requireNonNull(raised.getMessage())
                : "uncaught " + TypeText.show(value.type()) + ": "
                        + Display.brief(value.type(), value.value(), MOST_CHARACTERS);
    }

    public static String describe(Raised raised, Run run) {
        List<Raised.Frame> trace = raised.trace();
        if (trace.isEmpty()) {
            return "error: " + headline(raised);
        }
        Raised.Frame blamed = trace.get(blamed(trace));
        Definition definition = blamed.definition();
        Problem problem = Reports.withLineage(
                new Problem(word(blamed), headline(raised), ""), definition.origins(), blamed.offset());
        if (trace.size() > 1) {
            problem = problem.with(null, String.join("\n", calls(raised)));
        }
        Origin origin = originOf(blamed);
        if (origin == null) {
            return Reports.render(problem, definition.source(), definition.place());
        }
        if (!origin.quote().program() || origin.hole()) {
            return Reports.render(problem, definition.source(), Reports.GENERATED);
        }
        Problem written = problem.moved(at -> new Span(origin.from(), origin.from() + at.end() - at.start()));
        return Reports.render(
                written, Source.of(origin.quote().text()), origin.quote().place());
    }

    /** Where a frame was in its program as that was written, before its holes were filled; -1 if it is of another text. */
    public static int offsetIn(String program, Raised.Frame frame) {
        if (frame.definition().text().equals(program)) {
            return frame.offset();
        }
        List<Origin> chain = frame.definition().origins().at(frame.offset());
        return !chain.isEmpty() && chain.get(0).quote().text().equals(program)
                ? chain.get(0).from()
                : -1;
    }

    /** The problem of a compile-time hole whose code raised something. */
    static Problem inHole(Raised raised, Span hole) {
        Problem problem = new Problem(hole, headline(raised), "");
        List<String> calls = calls(raised);
        return calls.size() > 1 ? problem.with(null, String.join("\n", calls.subList(0, calls.size() - 1))) : problem;
    }

    /** The frame to show: not one of the library's and, if a generator raised its own message, that of its call. */
    private static int blamed(List<Raised.Frame> trace) {
        Raised.Frame innermost = trace.get(0);
        Span word = word(innermost);
        boolean deliberate = List.of("raise", "assert")
                .contains(innermost.definition().text().substring(word.start(), word.end()));
        int blamed = 0;
        for (int i = 0; i < trace.size() - 1; i++) {
            Definition definition = trace.get(i).definition();
            boolean library = definition.place().file().startsWith("std/")
                    && definition.origins().isEmpty();
            if ((deliberate && definition.isGenerator()) || (library && blamed == i)) {
                blamed = i + 1;
            }
        }
        return blamed;
    }

    private static @Nullable Origin originOf(Raised.Frame frame) {
        List<Origin> chain = frame.definition().origins().at(Math.max(frame.offset(), 0));
        return chain.isEmpty() ? null : chain.get(chain.size() - 1);
    }

    private static Span word(Raised.Frame frame) {
        String text = frame.definition().text();
        int start = Math.max(0, Math.min(frame.offset(), text.length()));
        int end = start;
        while (end < text.length() && Spelling.continuesName(text.charAt(end))) {
            end++;
        }
        return new Span(start, end);
    }

    /** One line for each call; a recursion's repeats are counted instead. */
    private static List<String> calls(Raised raised) {
        List<Raised.Frame> trace = raised.trace();
        List<String> lines = new ArrayList<>();
        int gap = raised.omitted() > 0 ? trace.size() / 2 : -1;
        String last = "";
        long skipped = 0;
        for (int i = 0; i < trace.size(); i++) {
            String line = call(trace.get(i), i == trace.size() - 1);
            skipped += i == gap ? raised.omitted() : 0;
            if (line.equals(last)) {
                skipped++;
                continue;
            }
            addSkipped(lines, skipped);
            skipped = 0;
            lines.add(line);
            last = line;
        }
        addSkipped(lines, skipped);
        return lines;
    }

    private static void addSkipped(List<String> lines, long count) {
        if (count > 0) {
            lines.add("… " + count + " more call" + (count == 1 ? "" : "s"));
        }
    }

    private static String call(Raised.Frame frame, boolean outermost) {
        Definition definition = frame.definition();
        String name = !definition.name().isEmpty()
                ? "`" + definition.name() + "`"
                : outermost ? "the program" : "a procedure";
        Origin origin = originOf(frame);
        if (origin == null) {
            return "in " + name + ", " + definition.place().file() + ":" + definition.lineAt(frame.offset());
        }
        Definition.Place written = origin.quote().placeOf(origin.from());
        String where = written.file() + ":" + written.line();
        return origin.quote().program()
                ? "in " + name + ", " + where
                : "in " + (definition.name().isEmpty() ? "generated code" : name) + ", from the quote at " + where;
    }
}
