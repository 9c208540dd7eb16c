package dev.fife.vm.library;

import dev.fife.vm.types.Type;
import dev.fife.vm.value.Display;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Raised;
import dev.fife.vm.value.Run;
import java.util.Locale;

/** Methods of strings. Sizes and positions count code points. */
public final class Strings {
    /** What the platform's strings can hold, whatever their characters. */
    private static final long LONGEST = 1_000_000_000;
    /** A search that may compare more characters than this has to poll for a stop. */
    private static final long QUICK_SEARCH = 10_000_000;

    private Strings() {}

    @Provides(value = ".size(s: string) -> int", doc = "The number of code points.")
    public static long size(String s) {
        return CodePoints.size(s);
    }

    @Provides(value = ".isEmpty(s: string) -> bool", doc = "Whether the size is 0.")
    public static boolean isEmpty(String s) {
        return s.isEmpty();
    }

    @Provides(
            value = ".slice(s: string, from: int, to: int) -> string",
            doc = "The part from `from` up to, but without, `to`. Raises `OutOfBounds` unless both lie in the string.")
    public static String slice(String s, long from, long to) {
        Basics.checkSlice(from, to, size(s), "string");
        return CodePoints.slice(s, (int) from, (int) to);
    }

    @Provides(
            value = ".take(s: string, count: int) -> string",
            doc = "The first `count` code points, or all there are.")
    public static String take(String s, long count) {
        return slice(s, 0, Math.min(Basics.count("take", count), size(s)));
    }

    @Provides(value = ".drop(s: string, count: int) -> string", doc = "What follows the first `count` code points.")
    public static String drop(String s, long count) {
        return slice(s, Math.min(Basics.count("drop", count), size(s)), size(s));
    }

    @Provides(value = ".contains(s: string, part: string) -> bool", doc = "Whether `part` occurs in the string.")
    public static boolean contains(Run run, String s, String part) {
        return find(run, s, part, 0) >= 0;
    }

    @Provides(value = ".startsWith(s: string, part: string) -> bool", doc = "Whether the string begins with `part`.")
    public static boolean startsWith(String s, String part) {
        return s.startsWith(part);
    }

    @Provides(value = ".endsWith(s: string, part: string) -> bool", doc = "Whether the string ends with `part`.")
    public static boolean endsWith(String s, String part) {
        return s.endsWith(part);
    }

    @Provides(value = ".indexOf(s: string, part: string) -> int?", doc = "Where `part` first occurs.")
    public static Object indexOf(Run run, String s, String part) {
        return position(s, find(run, s, part, 0));
    }

    @Provides(value = ".lastIndexOf(s: string, part: string) -> int?", doc = "Where `part` last occurs.")
    public static Object lastIndexOf(Run run, String s, String part) {
        int at = s.length() - part.length();
        while (at >= 0 && !s.startsWith(part, at)) {
            run.poll();
            at--;
        }
        return position(s, at);
    }

    @Provides(
            value = ".split(s: string, separator: string) -> [string]",
            doc = "The parts between the separators, empty ones too. An empty separator gives the code points.")
    public static ListValue split(Run run, String s, String separator) {
        if (separator.isEmpty()) {
            return chars(run, s);
        }
        ListValue parts = new ListValue(Type.STRING);
        int from = 0;
        for (int at = find(run, s, separator, 0); at >= 0; at = find(run, s, separator, from)) {
            parts.add(s.substring(from, at));
            from = at + separator.length();
        }
        parts.add(s.substring(from));
        return parts;
    }

    @Provides(value = ".lines(s: string) -> [string]", doc = "The lines, without their endings.")
    public static ListValue lines(Run run, String s) {
        ListValue lines = new ListValue(Type.STRING);
        s.lines().forEach(line -> {
            run.poll();
            lines.add(line);
        });
        return lines;
    }

    @Provides(value = ".chars(s: string) -> [string]", doc = "Each code point as a string.")
    public static ListValue chars(Run run, String s) {
        ListValue chars = new ListValue(Type.STRING);
        s.codePoints().forEach(point -> {
            run.poll();
            chars.add(Character.toString(point));
        });
        return chars;
    }

    @Provides(
            value = ".replace(s: string, old: string, new: string) -> string",
            doc = "The string with every `old` replaced. Neither is a pattern, and `old` may not be empty.")
    public static String replace(Run run, String s, String old, String replacement) {
        if (old.isEmpty()) {
            throw Fault.INVALID.raise("`replace` cannot look for an empty string");
        }
        StringBuilder out = new StringBuilder();
        int from = 0;
        for (int at = find(run, s, old, 0); at >= 0; at = find(run, s, old, from)) {
            append(out.append(s, from, at), replacement);
            from = at + old.length();
        }
        return out.append(s, from, s.length()).toString();
    }

    @Provides(value = ".trim(s: string) -> string", doc = "The string without white space at either end.")
    public static String trim(String s) {
        return trimEnd(trimStart(s));
    }

    @Provides(value = ".trimStart(s: string) -> string", doc = "The string without white space at its start.")
    public static String trimStart(String s) {
        int start = 0;
        while (start < s.length() && isSpace(s.charAt(start))) {
            start++;
        }
        return s.substring(start);
    }

    @Provides(value = ".trimEnd(s: string) -> string", doc = "The string without white space at its end.")
    public static String trimEnd(String s) {
        int end = s.length();
        while (end > 0 && isSpace(s.charAt(end - 1))) {
            end--;
        }
        return s.substring(0, end);
    }

    @Provides(value = ".upper(s: string) -> string", doc = "The string in capitals, the same in every locale.")
    public static String upper(String s) {
        return s.toUpperCase(Locale.ROOT);
    }

    @Provides(value = ".lower(s: string) -> string", doc = "The string in small letters, the same in every locale.")
    public static String lower(String s) {
        return s.toLowerCase(Locale.ROOT);
    }

    @Provides(value = ".reversed(s: string) -> string", doc = "The code points in the opposite order.")
    public static String reversed(String s) {
        return new StringBuilder(s).reverse().toString();
    }

    @Provides(value = ".repeat(s: string, count: int) -> string", doc = "The string, `count` times over.")
    public static String repeat(String s, long count) {
        if (Basics.count("repeat", count) > LONGEST / Math.max(s.length(), 1) && !s.isEmpty()) {
            throw tooLong();
        }
        return s.isEmpty() ? s : s.repeat((int) count);
    }

    @Provides(
            value = ".padStart(s: string, size: int) -> string",
            doc = "The string after enough spaces to reach `size`.")
    public static String padStart(String s, long size) {
        return padStart(s, size, " ");
    }

    @Provides(
            value = ".padStart(s: string, size: int, fill: string) -> string",
            doc = "The string after enough of `fill`, one code point, to reach `size`.")
    public static String padStart(String s, long size, String fill) {
        return padding(s, size, fill) + s;
    }

    @Provides(
            value = ".padEnd(s: string, size: int) -> string",
            doc = "The string before enough spaces to reach `size`.")
    public static String padEnd(String s, long size) {
        return padEnd(s, size, " ");
    }

    @Provides(
            value = ".padEnd(s: string, size: int, fill: string) -> string",
            doc = "The string before enough of `fill`, one code point, to reach `size`.")
    public static String padEnd(String s, long size, String fill) {
        return s + padding(s, size, fill);
    }

    @Provides(
            value = ".join[T](list: [T], separator: string) -> string",
            doc = "The elements as `str` shows them, with the separator between.")
    public static String join(Run run, Type[] types, ListValue list, String separator) {
        StringBuilder out = new StringBuilder();
        for (long i = 0; Lists.reaches(run, list, i); i++) {
            append(out, i == 0 ? "" : separator);
            append(out, Display.show(run, types[0], list.get(i)));
        }
        return out.toString();
    }

    static void append(StringBuilder out, String text) {
        if ((long) out.length() + text.length() > LONGEST) {
            throw tooLong();
        }
        out.append(text);
    }

    private static Raised tooLong() {
        return Fault.INVALID.raise("a string holds at most " + LONGEST + " characters");
    }

    private static String padding(String s, long size, String fill) {
        if (size(fill) != 1) {
            throw Fault.INVALID.raise("padding is one code point, not " + size(fill));
        }
        return size <= size(s) ? "" : repeat(fill, size - size(s));
    }

    /** Spreadsheets and web pages leave no-break spaces, which Java does not count as white. */
    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    private static Object position(String s, int offset) {
        return offset < 0 ? None.NONE : Long.valueOf(s.codePointCount(0, offset));
    }

    private static int find(Run run, String s, String part, int from) {
        run.poll();
        if (part.isEmpty() || (long) (s.length() - from) * part.length() < QUICK_SEARCH) {
            return s.indexOf(part, from);
        }
        int at = s.indexOf(part.charAt(0), from);
        while (at >= 0 && !s.startsWith(part, at)) {
            run.poll();
            at = s.indexOf(part.charAt(0), at + 1);
        }
        return at;
    }
}
