package dev.fife.vm.types;

import java.util.Set;

/** How names and strings are written in source, so that any text reads back as itself and never as code. */
public final class Spelling {
    public static final Set<String> KEYWORDS = Set.of(
            "abstract",
            "as",
            "break",
            "catch",
            "continue",
            "div",
            "else",
            "false",
            "finally",
            "for",
            "generator",
            "if",
            "in",
            "let",
            "match",
            "none",
            "open",
            "proc",
            "quote",
            "raise",
            "return",
            "struct",
            "true",
            "try",
            "type",
            "use",
            "var",
            "variant",
            "while",
            "with");

    private Spelling() {}

    public static boolean startsName(int codePoint) {
        return codePoint == '_' || Character.isLetter(codePoint);
    }

    public static boolean continuesName(int codePoint) {
        int category = Character.getType(codePoint);
        return startsName(codePoint)
                || Character.isDigit(codePoint)
                || category == Character.NON_SPACING_MARK
                || category == Character.COMBINING_SPACING_MARK;
    }

    /** A field, label or branch name: in backticks unless it is a word. Keywords need none there. */
    public static String name(String name) {
        boolean word = !name.isEmpty()
                && startsName(name.codePointAt(0))
                && name.codePoints().allMatch(Spelling::continuesName);
        return word ? name : enclose(name, '`');
    }

    /** A name that is right in any place. */
    public static String identifier(String name) {
        return KEYWORDS.contains(name) || name.equals("_") ? enclose(name, '`') : name(name);
    }

    /** A string literal. */
    public static String string(String text) {
        return enclose(text, '"');
    }

    private static String enclose(String text, char quote) {
        StringBuilder out = new StringBuilder(text.length() + 2).append(quote);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == quote || c == '\\' || (c == '$' && quote == '"' && text.startsWith("{", i + 1))) {
                out.append('\\').append(c);
            } else if (c == '\n') {
                out.append("\\n");
            } else if (c == '\r') {
                out.append("\\r");
            } else if (c == '\t') {
                out.append("\\t");
            } else if (Character.isISOControl(c)) {
                out.append("\\u{").append(Integer.toHexString(c)).append('}');
            } else {
                out.append(c);
            }
        }
        return out.append(quote).toString();
    }
}
