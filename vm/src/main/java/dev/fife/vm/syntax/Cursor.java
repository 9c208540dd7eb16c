package dev.fife.vm.syntax;

import dev.fife.vm.syntax.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * The parser's place among the tokens.
 *
 * <p>Nothing is thrown at a mistake: the parser reports it, leaves a gap in the tree and goes on. To prevent cascades,
 * it then reports nothing more until the next statement or arm.
 */
final class Cursor {
    /** Ends the parse of code that is too deep for the phases that walk its tree. */
    static final class TooDeep extends RuntimeException {
        private static final long serialVersionUID = 1;

        final transient Problem problem;

        TooDeep(Span at, String message) {
            super(null, null, false, false);
            problem = new Problem(at, message, "move parts of it into `let`s or procedures");
        }
    }

    private final List<Token> tokens;
    private final int[] partners;
    private final List<Problem> problems = new ArrayList<>();
    private final int mostNesting;
    private int index;
    private int nesting;
    private boolean linesMatter = true;
    private boolean recovering;

    Cursor(String text, List<Span> links, int mostNesting) {
        this.tokens = Scanner.scan(text, links, problems);
        this.partners = Brackets.pair(text, tokens);
        this.mostNesting = mostNesting;
    }

    List<Problem> problems() {
        return problems;
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.max(0, Math.min(index + ahead, tokens.size() - 1)));
    }

    /** How far ahead the token after a bracket's partner is; for any other token, the next one. */
    int past(int ahead) {
        int at = Math.min(index + ahead, tokens.size() - 1);
        return Math.max(ahead, partners[at] - index) + 1;
    }

    /** How far ahead the token after a name or a hole is. */
    int pastName() {
        return at("$") ? past(1) : 1;
    }

    Token advance() {
        Token token = peek();
        recovering |= token.broken();
        index = Math.min(index + 1, tokens.size() - 1);
        return token;
    }

    boolean at(String spelling) {
        return peek().is(spelling);
    }

    /** Whether the token is next, and belongs to the same statement. */
    boolean atInLine(String spelling) {
        return at(spelling) && !atLineBreak();
    }

    boolean atLineBreak() {
        return linesMatter && peek().newline();
    }

    /** Whether the enclosing brackets, or the text, end here. */
    boolean atClose() {
        Token token = peek();
        return token.kind() == Kind.END
                || token.kind() == Kind.STRING_MIDDLE
                || (token.closes() && partners[index] != Brackets.UNPAIRED);
    }

    boolean accept(String spelling) {
        boolean found = at(spelling);
        if (found) {
            advance();
        }
        return found;
    }

    boolean expect(String spelling, String advice) {
        boolean found = accept(spelling);
        if (!found) {
            expected("`" + spelling + "`", advice);
        }
        return found;
    }

    /** The empty span just after the last token read. */
    Span gap() {
        int end = index == 0 ? 0 : peek(-1).end();
        return new Span(end, end);
    }

    /** From an offset to the end of the last token read. */
    Span from(int start) {
        int end = gap().end();
        return new Span(Math.min(start, end), end);
    }

    void expected(String what, String advice) {
        Token found = peek();
        if (index > 0 && (found.kind() == Kind.END || (found.newline() && !atClose()))) {
            report(gap(), "expected " + what + " after " + peek(-1).describe(), advice);
        } else {
            String habit = Habits.advice(peek(-1), found);
            report(found.at(), "expected " + what + ", found " + found.describe(), habit.isEmpty() ? advice : habit);
        }
    }

    void report(Span at, String message, String label) {
        if (!recovering && !peek().broken()) {
            problems.add(new Problem(at, message, label));
        }
        recovering = true;
    }

    /** Starts a statement or an arm, in which a mistake is news again. */
    void resume() {
        recovering = false;
    }

    /** Passes a token or a pair of brackets. */
    void skip() {
        index = Math.min(index + past(0), tokens.size() - 1);
    }

    /** Skips to the next separator or the end of the enclosing brackets. */
    void skipTo(String separator) {
        while (!atClose() && !at(separator) && !atLineBreak()) {
            skip();
        }
    }

    /** Reads what is in the bracket at the cursor, and then its partner. */
    <T> T enclosed(Supplier<T> inside) {
        int opener = index;
        int closer = partners[opener];
        Token token = advance();
        int known = problems.size();
        T result = within(token.is("{") || closer == Brackets.UNPAIRED, inside);
        String closing = token.is("(") ? ")" : token.is("[") ? "]" : "}";
        if (closer != Brackets.UNPAIRED) {
            if (index < closer) {
                expected("`" + closing + "`", "");
            }
            index = Math.max(index, closer);
            advance();
        } else if (peek().closes() && !atClose()) {
            expected("`" + closing + "`", "to close the `" + token.text() + "` before it");
            advance();
        } else if (known == problems.size()) {
            report(token.at(), "this `" + token.text() + "` is never closed", "add its `" + closing + "`");
        }
        return result;
    }

    /** Reads the expression after a piece of a string, up to the next piece. */
    <T> T interpolated(Supplier<T> inside) {
        T result = within(false, inside);
        while (peek().kind() != Kind.STRING_MIDDLE && peek().kind() != Kind.STRING_TAIL && peek().kind() != Kind.END) {
            expected("`}`", "");
            skip();
        }
        return result;
    }

    private <T> T within(boolean lines, Supplier<T> inside) {
        boolean outer = linesMatter;
        linesMatter = lines;
        T result = inside.get();
        linesMatter = outer;
        return result;
    }

    /** Reads the items in the bracket at the cursor. Commas divide them and, in braces, so do lines and semicolons. */
    <T> List<T> items(Supplier<T> item) {
        boolean braces = at("{");
        return enclosed(() -> {
            List<T> items = new ArrayList<>();
            while (!atClose() && !(!braces && atLineBreak() && (at("let") || at("var") || at("in")))) {
                int before = index;
                items.add(item.get());
                if (accept(",") || (braces && (accept(";") || (atLineBreak() && index > before)))) {
                    continue;
                }
                if (atClose() || peek().closes() || (atLineBreak() && !braces)) {
                    break;
                }
                expected("`,`", "");
                skip();
                skipTo(",");
                if (!accept(",") && !braces) {
                    break;
                }
            }
            return items;
        });
    }

    /** Reads statements or arms up to the end of the enclosing brackets. */
    <T> List<T> lines(Supplier<T> line, boolean commas) {
        List<T> lines = new ArrayList<>();
        while (!atClose()) {
            if (accept(";") || (commas && accept(","))) {
                continue;
            }
            resume();
            int before = index;
            if (!peek().closes()) {
                lines.add(line.get());
            }
            if (index == before || !(atClose() || atLineBreak() || at(";") || (commas && at(",")))) {
                unexpected();
                skip();
                skipTo(";");
            }
        }
        return lines;
    }

    private void unexpected() {
        if (peek().closes()) {
            report(peek().at(), "this " + peek().describe() + " closes nothing", "remove it, or add its partner");
        } else {
            expected("the end of the statement", "start a new line, or put `;` before this");
        }
    }

    void descend() {
        if (++nesting > mostNesting) {
            throw new TooDeep(
                    peek().at(),
                    String.format(Locale.ROOT, "the code is nested more than %,d levels deep", mostNesting));
        }
    }

    void ascend() {
        nesting--;
    }

    void checkChain(int length) {
        if (length > Parser.MOST_CHAINED) {
            throw new TooDeep(
                    peek().at(),
                    String.format(Locale.ROOT, "more than %,d operations are chained here", Parser.MOST_CHAINED));
        }
    }
}
