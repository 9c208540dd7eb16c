package dev.fife.generators.exchange;

import java.util.regex.Pattern;

/**
 * Keeps a spreadsheet from running text as a formula, by the apostrophe that spreadsheets themselves use. Text that
 * already looks guarded gets another apostrophe, so taking one off always gives the original.
 */
final class FormulaGuard {
    private static final Pattern FORMULA = Pattern.compile("'*+(?:[\t\r]|\\s*+[-=+@＝＋－＠])");

    private FormulaGuard() {}

    static String add(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    static String remove(String text) {
        return text.startsWith("'") && FORMULA.matcher(text).lookingAt() ? text.substring(1) : text;
    }
}
