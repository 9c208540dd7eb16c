package dev.fife.hyperlinks.link;

import dev.fife.vm.types.Spelling;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A position in the text of a path, and the words that can be read there. */
final class Cursor {
    private static final Pattern SPACE = Pattern.compile("(?:\\s++|//[^\\n]*+|/\\*.*?\\*/)*+", Pattern.DOTALL);
    private static final Pattern CODE_POINT = Pattern.compile("u\\{(10\\p{XDigit}{4}|0?\\p{XDigit}{1,5})}");

    private final String text;
    private int at;

    Cursor(String text, int at) {
        this.text = text;
        this.at = at;
    }

    int at() {
        return at;
    }

    void moveTo(int position) {
        at = position;
    }

    boolean sees(String word) {
        return text.startsWith(word, at);
    }

    boolean take(String word) {
        boolean seen = sees(word);
        at += seen ? word.length() : 0;
        return seen;
    }

    @Nullable
    String take(Pattern pattern) {
        Matcher match = pattern.matcher(text).region(at, text.length());
        if (!match.lookingAt()) {
            return null;
        }
        at = match.end();
        return match.group();
    }

    /** Passes white space and comments. */
    Cursor skip() {
        take(SPACE);
        return this;
    }

    /** A word, or anything in backticks. */
    @Nullable
    String name() {
        if (sees("`")) {
            return enclosed('`');
        }
        int start = at;
        if (at < text.length() && Spelling.startsName(text.codePointAt(at))) {
            while (at < text.length() && Spelling.continuesName(text.codePointAt(at))) {
                at = text.offsetByCodePoints(at, 1);
            }
        }
        return at == start ? null : text.substring(start, at);
    }

    /** What stands between the quote here and the next, with its escapes read; null if the line ends first. */
    @Nullable
    String enclosed(char quote) {
        int start = at++;
        StringBuilder content = new StringBuilder();
        while (at < text.length() && !sees("\n") && !(quote == '"' && sees("${"))) {
            char next = text.charAt(at++);
            if (next == quote) {
                return content.toString();
            }
            content.appendCodePoint(next == '\\' && at < text.length() ? escaped() : next);
        }
        at = start;
        return null;
    }

    private int escaped() {
        String code = take(CODE_POINT);
        if (code != null) {
            return Integer.parseInt(code.substring(2, code.length() - 1), 16);
        }
        char letter = text.charAt(at++);
        return switch (letter) {
            case 'n' -> '\n';
            case 'r' -> '\r';
            case 't' -> '\t';
            case '0' -> 0;
            default -> letter;
        };
    }

    /** Moves past the bracket that closes the one here, or to the end of the line if none does. */
    void passBrackets() {
        int depth = 0;
        do {
            if (!sees("\"") || enclosed('"') == null) {
                char next = text.charAt(at++);
                depth += next == '(' ? 1 : next == ')' ? -1 : 0;
            }
        } while (depth > 0 && at < text.length() && !sees("\n"));
    }

    String since(int start) {
        return text.substring(start, at);
    }
}
