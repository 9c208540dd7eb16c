package dev.fife.vm.quote;

import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Origin;
import dev.fife.vm.value.Origins;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows generated code back to those who wrote it. */
public final class Lineage {
    private static final int MOST_CALLS = 12;
    private static final int LONGEST_LINE = 80;

    /**
     * One step on the way from generated code to the user's line.
     *
     * @param code the line of the quote, or the call with its arguments
     */
    public record Step(Role role, Definition.Place place, String code) {
        public enum Role {
            /** The quote that wrote the code. */
            QUOTE,
            /** A hole that the code was put into. */
            HOLE,
            CALL,
        }

        public String describe() {
            String where = place.file() + ":" + place.line();
            return switch (role) {
                case QUOTE -> "written by the quote at " + where + ":" + place.column() + ": " + code;
                case HOLE -> "put into the hole " + code + " at " + where + ":" + place.column();
                case CALL -> "in " + code + (place.line() > 0 ? ", called at " + where : "");
            };
        }
    }

    private Lineage() {}

    /** Where someone typed the character at an offset; null if the text was not generated. */
    public static Definition.@Nullable Place written(Origins origins, int offset) {
        List<Origin> chain = origins.at(offset);
        if (chain.isEmpty()) {
            return null;
        }
        Origin innermost = chain.get(chain.size() - 1);
        return innermost.quote().placeOf(innermost.from());
    }

    /**
     * The quote that wrote the character at an offset, then the generator calls and holes that brought it here,
     * innermost first. Empty for a character that is the program's own.
     */
    public static List<Step> of(Origins origins, int offset) {
        List<Origin> chain = origins.at(offset);
        List<Step> steps = new ArrayList<>();
        Set<Origin.Call> seen = new HashSet<>();
        for (int i = chain.size() - 1; i >= 0; i--) {
            Origin origin = chain.get(i);
            Origin.Quotation quote = origin.quote();
            if (quote.program()) {
                continue;
            }
            if (i == chain.size() - 1) {
                steps.add(new Step(Step.Role.QUOTE, quote.placeOf(origin.from()), lineAt(quote.text(), origin.from())));
            } else if (!seen.contains(quote.call()) && quote.call() != null) {
                steps.add(new Step(
                        Step.Role.HOLE,
                        quote.placeOf(origin.from()),
                        brief(quote.text().substring(origin.from(), origin.to()))));
            }
            for (Origin.Call call = quote.call(); call != null && seen.add(call); call = call.caller()) {
                steps.add(new Step(Step.Role.CALL, new Definition.Place(call.file(), call.line(), 1), call.text()));
            }
        }
        return steps;
    }

    /** The steps as lines of a report, without the middle of a long chain. */
    public static List<String> describe(List<Step> steps) {
        List<String> lines = new ArrayList<>(steps.stream().map(Step::describe).toList());
        if (lines.size() > MOST_CALLS + 1) {
            List<String> middle = lines.subList(MOST_CALLS / 2, lines.size() - MOST_CALLS / 2);
            String omitted = "… " + middle.size() + " more";
            middle.clear();
            middle.add(omitted);
        }
        return lines;
    }

    private static String lineAt(String text, int offset) {
        int end = text.indexOf('\n', offset);
        return brief(text.substring(text.lastIndexOf('\n', offset - 1) + 1, end < 0 ? text.length() : end));
    }

    private static String brief(String code) {
        String line = code.strip().replaceAll("\\s*\\n\\s*", " ");
        return line.codePointCount(0, line.length()) > LONGEST_LINE
                ? line.substring(0, line.offsetByCodePoints(0, LONGEST_LINE)) + "…"
                : line;
    }
}
