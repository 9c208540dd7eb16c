package dev.fife.vm.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads what the pieces of a string literal stand for. Every line end reads as a line feed. In triple quotes, a line
 * end after the opening ones, with any blanks between, is dropped; so are then the line of the closing ones, if they stand alone, and as much
 * indentation from every line as they have.
 */
final class StringContent {
    private static final String ESCAPES = "nrt0\\\"'`$";
    private static final String MEANINGS = "\n\r\t\0\\\"'`$";
    private static final Pattern CODE_POINT = Pattern.compile("\\\\u(?:\\{([0-9a-fA-F]{1,6})}|([0-9a-fA-F]{4}))");

    private final String text;
    private final List<Problem> problems;
    private int indentation;

    private StringContent(String text, List<Problem> problems) {
        this.text = text;
        this.problems = problems;
    }

    static List<String> read(String text, List<Span> pieces, boolean triple, List<Problem> problems) {
        StringContent content = new StringContent(text, problems);
        int first = pieces.get(0).start();
        int opened = first;
        while (opened < text.length() && isBlank(text.charAt(opened))) {
            opened++;
        }
        boolean block = triple && opened < text.length() && isLineEnd(text.charAt(opened));
        int end = pieces.get(pieces.size() - 1).end();
        if (block) {
            end = content.dropClosingLine(end);
        }
        List<String> contents = new ArrayList<>();
        for (Span piece : pieces) {
            String read = content.decode(piece.start(), Math.min(piece.end(), end));
            contents.add(block && contents.isEmpty() && !read.isEmpty() ? read.substring(opened - first + 1) : read);
        }
        return contents;
    }

    private int dropClosingLine(int end) {
        int at = end;
        while (isBlank(text.charAt(at - 1))) {
            at--;
        }
        if (!isLineEnd(text.charAt(at - 1))) {
            return end;
        }
        indentation = end - at;
        return at - (text.startsWith("\r\n", at - 2) ? 2 : 1);
    }

    private String decode(int from, int to) {
        StringBuilder out = new StringBuilder();
        int at = from;
        while (at < to) {
            char c = text.charAt(at);
            if (c == '\\') {
                at = escape(at, to, out);
            } else if (isLineEnd(c)) {
                out.append('\n');
                at += text.startsWith("\r\n", at) ? 2 : 1;
                int margin = Math.min(to, at + indentation);
                while (at < margin && isBlank(text.charAt(at))) {
                    at++;
                }
            } else {
                out.append(c);
                at++;
            }
        }
        return out.toString();
    }

    private int escape(int at, int to, StringBuilder out) {
        int simple = at + 1 < to ? ESCAPES.indexOf(text.charAt(at + 1)) : -1;
        if (simple >= 0) {
            out.append(MEANINGS.charAt(simple));
            return at + 2;
        }
        Matcher code = CODE_POINT.matcher(text).region(at, to);
        if (code.lookingAt()) {
            int value = Integer.parseInt(code.group(1) != null ? code.group(1) : code.group(2), 16);
            if (Character.isValidCodePoint(value) && Character.getType(value) != Character.SURROGATE) {
                out.appendCodePoint(value);
            } else {
                problems.add(new Problem(
                        new Span(at, code.end()),
                        "`" + code.group() + "` is not a character",
                        "give a whole code point, as in `\\u{1F427}`"));
            }
            return code.end();
        }
        int end = at + 1 < to && !isLineEnd(text.charAt(at + 1)) ? text.offsetByCodePoints(at + 1, 1) : at + 1;
        problems.add(new Problem(
                new Span(at, end), "unknown escape `" + text.substring(at, end) + "`", "write `\\\\` for a backslash"));
        return end;
    }

    private static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t';
    }
}
