package dev.fife.vm.library;

import dev.fife.vm.types.Type;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Run;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers and dates from strings. White space around them is ignored. */
public final class Conversions {
    private Conversions() {}

    /** Compiled at the first conversion, not at start-up. */
    private static final class Forms {
        static final Pattern INT = Pattern.compile("[+-]?\\d++");
        static final Pattern REAL = Pattern.compile("[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");
        static final Pattern DATE = Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)");
        static final Pattern DATETIME = Pattern.compile(DATE + "[T ](\\d\\d):(\\d\\d)(?::(\\d\\d)(?:\\.(\\d{1,9}))?)?");
    }

    @Provides(value = ".toInt(s: string) -> int?", doc = "The `int` that the string spells in decimal digits.")
    public static Object toInt(String s) {
        String text = Strings.trim(s);
        try {
            return Forms.INT.matcher(text).matches() ? Long.valueOf(text) : None.NONE;
        } catch (NumberFormatException tooLarge) {
            return None.NONE;
        }
    }

    @Provides(
            value = ".toReal(s: string) -> real?",
            doc = "The finite number that the string spells, such as `-2.5` or `1e9`.")
    public static Object toReal(String s) {
        String text = Strings.trim(s);
        double real = Forms.REAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        return Double.isFinite(real) ? Double.valueOf(real) : None.NONE;
    }

    @Provides(value = ".toDate(s: string) -> date?", doc = "The date that the string spells as `2026-12-21`.")
    public static Object toDate(String s) {
        Matcher parts = Forms.DATE.matcher(Strings.trim(s));
        try {
            return parts.matches() ? day(parts) : None.NONE;
        } catch (DateTimeException noSuchDay) {
            return None.NONE;
        }
    }

    @Provides(
            value = ".toDatetime(s: string) -> datetime?",
            doc = "The time that the string spells as `2026-12-21T09:30:00` or `2026-12-21 09:30`.")
    public static Object toDatetime(String s) {
        Matcher parts = Forms.DATETIME.matcher(Strings.trim(s));
        if (!parts.matches()) {
            return None.NONE;
        }
        int nanos = Integer.parseInt(Strings.padEnd(Objects.requireNonNullElse(parts.group(7), ""), 9, "0"));
        try {
            return day(parts).atTime(number(parts, 4), number(parts, 5), number(parts, 6), nanos);
        } catch (DateTimeException noSuchTime) {
            return None.NONE;
        }
    }

    @Provides(value = ".codePoints(s: string) -> [int]", doc = "The number of each code point.")
    public static ListValue codePoints(Run run, String s) {
        ListValue points = new ListValue(Type.INT);
        s.codePoints().forEach(point -> {
            run.poll();
            points.addInt(point);
        });
        return points;
    }

    @Provides(value = "char(codePoint: int) -> string", doc = "The string of one code point.")
    public static String character(long point) {
        boolean surrogate = point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE;
        if (point < 0 || point > Character.MAX_CODE_POINT || surrogate) {
            throw Fault.INVALID.raise(point + " is not the code point of a character");
        }
        return Character.toString((int) point);
    }

    private static LocalDate day(Matcher parts) {
        return LocalDate.of(number(parts, 1), number(parts, 2), number(parts, 3));
    }

    private static int number(Matcher parts, int group) {
        return Integer.parseInt(Objects.requireNonNullElse(parts.group(group), "0"));
    }
}
