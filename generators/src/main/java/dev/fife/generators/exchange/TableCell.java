package dev.fife.generators.exchange;

import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One cell of a table.
 *
 * @param text as written if it was quoted, and otherwise trimmed
 * @param number whether a workbook held it as a number, so that its text has a decimal point whatever the locale
 */
record TableCell(String text, boolean quoted, boolean number) {
    static final TableCell EMPTY = new TableCell("", false, false);

    private static final Set<String> MISSING = Set.of("NA", "N/A", "n/a", "#N/A", "null", "NULL", "Null");

    static TableCell plain(String text) {
        return new TableCell(trim(text), false, false);
    }

    static TableCell quoted(String text) {
        return new TableCell(text, true, false);
    }

    String trimmed() {
        return quoted ? trim(text) : text;
    }

    boolean isBlank() {
        return trimmed().isEmpty();
    }

    /** Whether this says "no value" in a column that is not text. */
    boolean isMissing() {
        String word = trimmed();
        return word.isEmpty() || (word.length() <= 4 && MISSING.contains(word));
    }

    @Nullable
    Boolean asBool() {
        String word = trimmed();
        return word.equalsIgnoreCase("true") || word.equalsIgnoreCase("false") ? Boolean.valueOf(word) : null;
    }

    @Nullable
    Number asNumber(DecimalMark mark) {
        return (number ? DecimalMark.POINT : mark).read(trimmed());
    }

    /** Whether this is more likely a value than a column's name. */
    boolean looksLikeData() {
        return !isBlank()
                && (isMissing()
                        || asBool() != null
                        || Arrays.stream(DecimalMark.values()).anyMatch(mark -> asNumber(mark) != null)
                        || Arrays.stream(DateOrder.values()).anyMatch(order -> Moment.read(trimmed(), order) != null));
    }

    // String.strip would leave no-break spaces, which text copied from the web is full of.
    private static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }
}
