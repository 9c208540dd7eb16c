package dev.fife.vm.library;

import dev.fife.vm.types.Spelling;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Run;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Regular expressions, in the syntax of {@link Pattern}. */
public final class Patterns {
    private static final int LONGEST = 10_000;
    private static final int MOST_KEPT = 256;
    private static final Map<String, Pattern> KEPT = new ConcurrentHashMap<>();

    private Patterns() {}

    @Provides(
            value = ".matches(s: string, pattern: string) -> bool",
            doc = "Whether the whole string matches a regular expression.")
    public static boolean matches(Run run, String s, String pattern) {
        return search(run, s, pattern, Matcher::matches);
    }

    @Provides(
            value = ".findAll(s: string, pattern: string) -> [string]",
            doc = "The parts that match a regular expression, from left to right.")
    public static ListValue findAll(Run run, String s, String pattern) {
        return search(run, s, pattern, matcher -> {
            ListValue found = new ListValue(Type.STRING);
            while (matcher.find()) {
                found.add(matcher.group());
            }
            return found;
        });
    }

    @Provides(
            value = ".groups(s: string, pattern: string) -> [string]?",
            doc = "The first match of a regular expression, then each of its groups; an unused group is empty.")
    public static Object groups(Run run, String s, String pattern) {
        return search(run, s, pattern, matcher -> {
            if (!matcher.find()) {
                return None.NONE;
            }
            ListValue groups = new ListValue(Type.STRING);
            for (int i = 0; i <= matcher.groupCount(); i++) {
                groups.add(Objects.requireNonNullElse(matcher.group(i), ""));
            }
            return groups;
        });
    }

    @Provides(
            value = ".replaceMatches(s: string, pattern: string, change: proc(string) -> string) -> string",
            doc = "The string with each match of a regular expression replaced by what `change` makes of it.")
    public static String replaceMatches(Run run, String s, String pattern, Closure change) {
        List<int[]> matches = search(
                run,
                s,
                pattern,
                matcher -> matcher.results()
                        .map(match -> new int[] {match.start(), match.end()})
                        .toList());
        StringBuilder out = new StringBuilder();
        int from = 0;
        for (int[] match : matches) {
            run.poll();
            Strings.append(out.append(s, from, match[0]), (String) change.call1(run, s.substring(match[0], match[1])));
            from = match[1];
        }
        return out.append(s, from, s.length()).toString();
    }

    private static <T> T search(Run run, String s, String pattern, Function<Matcher, T> search) {
        try {
            return search.apply(compile(pattern).matcher(new Watched(run, s)).useTransparentBounds(true));
        } catch (StackOverflowError exhausted) {
            throw Fault.TOO_DEEP.raise("the regular expression needs too much backtracking for this string");
        }
    }

    private static Pattern compile(String pattern) {
        Pattern kept = KEPT.get(pattern);
        if (kept != null) {
            return kept;
        }
        if (pattern.length() > LONGEST) {
            throw Fault.INVALID.raise("a regular expression holds at most " + LONGEST + " characters");
        }
        try {
            Pattern compiled =
                    Pattern.compile(Checkpoints.in(Pattern.compile(pattern).pattern()));
            if (KEPT.size() >= MOST_KEPT) {
                KEPT.clear();
            }
            KEPT.put(pattern, compiled);
            return compiled;
        } catch (PatternSyntaxException wrong) {
            throw Fault.INVALID.raise(
                    Spelling.string(pattern) + " is not a regular expression: " + wrong.getDescription());
        }
    }

    /** The matcher has no hook for a stop, so each read of the text polls for one. */
    private record Watched(Run run, String text) implements CharSequence {
        @Override
        public int length() {
            run.poll();
            return text.length();
        }

        @Override
        public char charAt(int index) {
            run.poll();
            return text.charAt(index);
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
