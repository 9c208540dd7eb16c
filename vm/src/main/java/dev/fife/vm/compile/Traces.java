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
import dev.fife.vm.value.Raised;
import dev.fife.vm.value.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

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
        Raised.Frame innermost = trace.get(0);
        Problem problem = new Problem(word(innermost), headline(raised), "");
        if (trace.size() > 1) {
            problem = problem.with(null, String.join("\n", calls(raised)));
        }
        Definition definition = innermost.definition();
        return Reports.render(problem, definition.source(), definition.place());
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
        return "in " + name + ", " + definition.place().file() + ":" + definition.lineAt(frame.offset());
    }
}
