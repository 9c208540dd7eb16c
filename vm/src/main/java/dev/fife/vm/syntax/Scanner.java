package dev.fife.vm.syntax;

import dev.fife.vm.syntax.Token.Kind;
import dev.fife.vm.types.Spelling;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Cuts a text into tokens. The range of a link is one token, and is never looked into. */
public final class Scanner {
    private static final List<String> SYMBOLS = List.of(
            "..<", "...", "===", "!==", "..", "=>", "->", "==", "!=", "<=", ">=", "&&", "||", "??", "?.", "<<", ">>",
            "+=", "-=", "*=", "/=", "%=", ":=", "**");
    private static final String SINGLE_SYMBOLS = "()[]{},;:.=<>+-*/%&|^!?$@";
    private static final Pattern WHOLE = Pattern.compile("[0-9]+|0[xX][0-9a-fA-F]+|0[bB][01]+");
    private static final Pattern FRACTION = Pattern.compile("[0-9]+(\\.[0-9]+)?([eE][+-]?[0-9]+)?");

    /** A string whose interpolation is being scanned. */
    private static final class OpenString {
        final int start;
        final boolean triple;
        final List<Integer> tokens = new ArrayList<>();
        final List<Span> pieces = new ArrayList<>();
        int braces;

        OpenString(int start, boolean triple) {
            this.start = start;
            this.triple = triple;
        }
    }

    private final String text;
    private final List<Span> links;
    private final List<Problem> problems;
    private final List<Token> tokens = new ArrayList<>();
    private final Deque<OpenString> strings = new ArrayDeque<>();
    private int at;
    private int nextLink;
    private boolean newline;
    private boolean broken;

    private Scanner(String text, List<Span> links, List<Problem> problems) {
        this.text = text;
        this.links = links;
        this.problems = problems;
    }

    /** The tokens of any text, the last being {@link Kind#END}. The links are in order of position. */
    public static List<Token> scan(String text, List<Span> links) {
        return scan(text, links, new ArrayList<>());
    }

    static List<Token> scan(String text, List<Span> links, List<Problem> problems) {
        Scanner scanner = new Scanner(text, links, problems);
        while (scanner.at < text.length()) {
            scanner.next();
        }
        scanner.abandonInterpolations();
        scanner.add(Kind.END, text.length(), "");
        return scanner.tokens;
    }

    private void next() {
        int start = at;
        int c = text.codePointAt(at);
        if (atLink()) {
            at = links.get(nextLink).end();
            add(Kind.LINK, start, Integer.toString(nextLink++));
        } else if (c == '\n' || c == '\r') {
            newline = true;
            at++;
        } else if (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF') {
            at++;
        } else if (text.startsWith("//", at)) {
            skipLine();
        } else if (text.startsWith("/*", at)) {
            blockComment();
        } else if (Spelling.startsName(c)) {
            skipWord();
            String word = text.substring(start, at);
            add(Spelling.KEYWORDS.contains(word) ? Kind.KEYWORD : Kind.NAME, start, word);
        } else if (isDigit(at)) {
            number();
        } else if (c == '"') {
            boolean triple = text.startsWith("\"\"\"", at);
            at += triple ? 3 : 1;
            stringPiece(new OpenString(start, triple), start);
        } else if (c == '}' && !strings.isEmpty() && strings.element().braces == 0) {
            at++;
            stringPiece(strings.pop(), start);
        } else if (c == '`') {
            quotedName();
        } else if ("'‘’“”„".indexOf(c) >= 0) {
            foreignString(c);
        } else {
            symbol(c);
        }
    }

    private boolean atLink() {
        while (nextLink < links.size() && links.get(nextLink).start() < at) {
            nextLink++;
        }
        return nextLink < links.size() && links.get(nextLink).start() == at;
    }

    /** Passes one character, or a whole link. */
    private void step() {
        at = Math.max(at + 1, atLink() ? links.get(nextLink).end() : 0);
    }

    private boolean inLine() {
        return at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r';
    }

    private boolean isDigit(int offset) {
        return offset < text.length() && text.charAt(offset) >= '0' && text.charAt(offset) <= '9';
    }

    private boolean follows(String symbol) {
        return !tokens.isEmpty() && tokens.get(tokens.size() - 1).is(symbol);
    }

    private void skipLine() {
        while (inLine()) {
            step();
        }
    }

    private void skipWord() {
        while (at < text.length() && !atLink() && Spelling.continuesName(text.codePointAt(at))) {
            at += Character.charCount(text.codePointAt(at));
        }
    }

    private void blockComment() {
        int start = at;
        int depth = 0;
        do {
            if (at >= text.length()) {
                report(start, start + 2, "this comment is never closed", "end it with `*/`");
                return;
            }
            if (text.startsWith("/*", at) || text.startsWith("*/", at)) {
                depth += text.charAt(at) == '/' ? 1 : -1;
                at += 2;
            } else {
                newline |= !inLine();
                step();
            }
        } while (depth > 0);
    }

    private void number() {
        int start = at;
        boolean tuplePart = follows(".") || follows("?.");
        skipWord();
        if (!tuplePart && text.startsWith(".", at) && isDigit(at + 1)) {
            at++;
            skipWord();
        }
        boolean exponent = "eE".indexOf(text.charAt(at - 1)) >= 0 && !text.regionMatches(true, start, "0x", 0, 2);
        if (exponent && isDigit(at + 1) && "+-".indexOf(text.charAt(at)) >= 0) {
            at++;
            skipWord();
        }
        String digits = text.substring(start, at).replace("_", "");
        if (WHOLE.matcher(digits).matches()) {
            add(Kind.INT, start, digits);
        } else if (FRACTION.matcher(digits).matches()) {
            add(Kind.REAL, start, digits);
        } else {
            report(
                    start,
                    at,
                    "`" + text.substring(start, at) + "` is not a number",
                    "numbers look like 42, 2.5, 1e9 or 0xff");
            add(Kind.INT, start, "0");
        }
    }

    private void stringPiece(OpenString string, int start) {
        String closer = string.triple ? "\"\"\"" : "\"";
        int from = at;
        while (string.triple ? at < text.length() : inLine()) {
            // In four quotes or more, the last three close the string.
            if (text.startsWith(closer, at) && !(string.triple && text.startsWith("\"", at + 3))) {
                addPiece(string, start, from, closer.length(), true);
                return;
            }
            if (text.startsWith("${", at)) {
                addPiece(string, start, from, 2, false);
                strings.push(string);
                return;
            }
            if (text.charAt(at) == '\\' && at + 1 < text.length() && "\r\n".indexOf(text.charAt(at + 1)) < 0) {
                at++;
            }
            step();
        }
        if (strings.isEmpty()) {
            String advice =
                    string.triple ? "end it with `\"\"\"`" : "end it with `\"`, or use `\"\"\"` for several lines";
            report(string.start, string.start + closer.length(), "this string is never closed", advice);
        }
        addPiece(string, start, from, 0, true);
        abandonInterpolations();
    }

    private void addPiece(OpenString string, int start, int from, int closerLength, boolean last) {
        boolean first = string.pieces.isEmpty();
        string.pieces.add(new Span(from, at));
        string.tokens.add(tokens.size());
        at += closerLength;
        Kind whole = first ? Kind.STRING : Kind.STRING_TAIL;
        Kind part = first ? Kind.STRING_HEAD : Kind.STRING_MIDDLE;
        add(last ? whole : part, start, "");
        if (last) {
            List<String> contents = StringContent.read(text, string.pieces, string.triple, problems);
            for (int i = 0; i < contents.size(); i++) {
                Token old = tokens.get(string.tokens.get(i));
                tokens.set(
                        string.tokens.get(i),
                        new Token(old.kind(), old.start(), old.end(), contents.get(i), old.newline(), old.broken()));
            }
        }
    }

    private void abandonInterpolations() {
        if (!strings.isEmpty()) {
            List<Span> pieces = strings.element().pieces;
            int opener = pieces.get(pieces.size() - 1).end();
            report(
                    opener,
                    opener + 2,
                    "this `${` is never closed",
                    "end it with `}`, or write `\\${` for the characters themselves");
        }
        while (!strings.isEmpty()) {
            broken = true;
            addPiece(strings.pop(), at, at, 0, true);
        }
    }

    private void quotedName() {
        int start = at++;
        while (inLine() && text.charAt(at) != '`') {
            if (text.startsWith("\\`", at) || text.startsWith("\\\\", at)) {
                at++;
            }
            step();
        }
        Span inside = new Span(start + 1, at);
        if (inLine()) {
            at++;
        } else {
            report(start, start + 1, "this name in backticks is never closed", "end it with a backtick");
        }
        add(
                Kind.QUOTED_NAME,
                start,
                StringContent.read(text, List.of(inside), false, problems).get(0));
    }

    private void foreignString(int opener) {
        int start = at++;
        String closers = "'‘’".indexOf(opener) >= 0 ? "'‘’" : "“”\"";
        while (inLine() && closers.indexOf(text.charAt(at)) < 0) {
            step();
        }
        String content = text.substring(start + 1, at);
        if (inLine()) {
            at++;
        }
        if (opener == '\'') {
            report(start, at, "a string goes in double quotes", "write " + Spelling.string(content));
        } else {
            report(
                    start,
                    at,
                    "curly quotes (" + Character.toString(opener) + ") cannot enclose a string",
                    "use straight quotes: " + Spelling.string(content));
        }
        add(Kind.STRING, start, content);
    }

    private void symbol(int c) {
        int start = at;
        if (!follows("@")) {
            for (String symbol : SYMBOLS) {
                if (symbol.charAt(0) == c && text.startsWith(symbol, at)) {
                    at += symbol.length();
                    add(Kind.SYMBOL, start, symbol);
                    return;
                }
            }
        }
        at += Character.charCount(c);
        if (SINGLE_SYMBOLS.indexOf(c) >= 0 || (c == '#' && follows("@"))) {
            if (!strings.isEmpty() && (c == '{' || c == '}')) {
                strings.element().braces += c == '{' ? 1 : -1;
            }
            add(Kind.SYMBOL, start, Character.toString(c));
        } else if (c == '#') {
            report(start, at, "`#` does not start a comment", "use `//`");
            skipLine();
            broken = false;
        } else if (!broken) {
            report(start, at, "unexpected character " + describe(c), Habits.forCharacter(c));
        }
    }

    private static String describe(int c) {
        String name = Character.getName(c);
        int category = Character.getType(c);
        boolean visible = name != null
                && category != Character.CONTROL
                && category != Character.FORMAT
                && category != Character.SURROGATE;
        String shown = visible ? "`" + Character.toString(c) + "`" : String.format(Locale.ROOT, "U+%04X", c);
        return name == null || (visible && c < 128) ? shown : shown + " (" + name.toLowerCase(Locale.ROOT) + ")";
    }

    private void report(int start, int end, String message, String label) {
        problems.add(new Problem(new Span(start, end), message, label));
        broken = true;
    }

    private void add(Kind kind, int start, String content) {
        tokens.add(new Token(kind, start, at, content, newline, broken));
        newline = false;
        broken = false;
    }
}
