package dev.fife.generators.exchange;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The two ways in which people write numbers: {@code 1,234.5} and {@code 1.234,5}. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private static final int SAFE_DIGITS = 18;

    private final char decimal;
    private final char group;
    private final Pattern spelling;

    DecimalMark(char decimal, char group) {
        this.decimal = decimal;
        this.group = group;
        // Groups of three with one mark throughout, or the Indian 12,34,567. A plus before a long run of digits is a
        // telephone number, and a leading zero makes a code: both are text.
        String grouped =
                "[1-9]\\d{0,2}+([%1$c '’\u00a0\u202f\u2009])\\d{3}(?:\\1\\d{3}){0,9}|[1-9]\\d?(?:%1$c\\d\\d){1,6}%1$c\\d{3}";
        this.spelling = Pattern.compile(("(?:[-−]|\\+(?![\\d ]{8,}$))?(?=%2$s?\\d)(?:0|[1-9]\\d*+|" + grouped
                        + ")?(?:%2$s\\d++)?(?:[eE][-+]?\\d{1,3})?")
                .replace("%1$c", group == '.' ? "\\." : ",")
                .replace("%2$s", decimal == '.' ? "\\." : ","));
    }

    /** A {@code Long} or a {@code Double}; null for text that is no number, or that would lose digits as one. */
    @Nullable
    Number read(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int digits = digitsFrom(text, start);
        if (digits > 0 && digits <= SAFE_DIGITS && (digits == 1 || text.charAt(start) != '0')) {
            int end = start + digits;
            if (end == text.length()) {
                return Long.valueOf(text);
            }
            int fraction = text.charAt(end) == decimal ? digitsFrom(text, end + 1) : 0;
            if (fraction > 0 && end + 1 + fraction == text.length()) {
                return Double.valueOf(text.replace(decimal, '.'));
            }
        }
        return text.isEmpty() || Character.isLetter(text.charAt(0)) ? null : readSpelled(text);
    }

    /**
     * Reads what counts as a number only among numbers, since alone it could as well be a word or a footnote:
     * {@code (12)} and {@code 12-} as accountants write them, {@code NaN} and {@code Infinity}.
     */
    @Nullable
    Number readAmongNumbers(String text) {
        if (text.startsWith("(") && text.endsWith(")")) {
            return read("-" + text.substring(1, text.length() - 1));
        }
        if (text.endsWith("-")) {
            return read("-" + text.substring(0, text.length() - 1));
        }
        return switch (text) {
            case "NaN", "nan" -> Double.NaN;
            case "Infinity", "Inf", "inf" -> Double.POSITIVE_INFINITY;
            case "-Infinity", "-Inf", "-inf" -> Double.NEGATIVE_INFINITY;
            default -> null;
        };
    }

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether a {@code real} holds this whole number without rounding it. */
    static boolean fitsReal(long number) {
        return number != Long.MAX_VALUE && (long) (double) number == number;
    }

    private @Nullable Number readSpelled(String text) {
        if (!spelling.matcher(text).matches()) {
            return null;
        }
        StringBuilder plain = new StringBuilder();
        boolean whole = true;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == decimal || c == 'e' || c == 'E') {
                whole = false;
                plain.append(c == decimal ? '.' : c);
            } else if (c == '-' || c == '−') {
                plain.append('-');
            } else if (c != group && Character.isDigit(c)) {
                plain.append(c);
            }
        }
        if (!whole) {
            Double real = Double.valueOf(plain.toString());
            return real.isInfinite() ? null : real;
        }
        try {
            return Long.valueOf(plain.toString());
        } catch (NumberFormatException tooLong) {
            return null;
        }
    }

    private static int digitsFrom(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end - start;
    }
}
