package dev.fife.hyperlinks.link;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Finds where a link may begin: at an {@code @} or a token in code. In a string both are just text. In a comment a token
 * still counts, so that code which is commented out keeps its links.
 */
public final class LinkSites {
    private enum Inside {
        BRACES,
        STRING,
        LONG_STRING,
        BACKTICKS,
        LINE_COMMENT,
        COMMENT
    }

    private final String text;
    private final Deque<Inside> open = new ArrayDeque<>();
    private int at;

    public LinkSites(String text) {
        this.text = text;
    }

    void resumeAt(int offset) {
        at = offset;
    }

    /** Whether an offset, which is past any asked about before, lies in a long string or a comment. */
    public boolean isQuotedAt(int offset) {
        while (at < offset) {
            next(offset);
        }
        return open.contains(Inside.LONG_STRING) || open.contains(Inside.COMMENT);
    }

    /** The next offset, or -1 at the end. */
    int next() {
        return next(text.length());
    }

    private int next(int end) {
        while (at < end) {
            Inside inside = open.isEmpty() ? Inside.BRACES : open.peek();
            char next = text.charAt(at);
            boolean comment = inside == Inside.COMMENT || inside == Inside.LINE_COMMENT;
            if (inside == Inside.BRACES ? next == '@' || next == Token.OPEN : comment && next == Token.OPEN) {
                return at++;
            }
            boolean moved =
                    switch (inside) {
                        case BRACES -> code();
                        case STRING -> escape() || opens("${", Inside.BRACES) || closes("\"") || closes("\n");
                        case LONG_STRING ->
                            escape() || opens("${", Inside.BRACES) || (!sees("\"\"\"\"") && closes("\"\"\""));
                        case BACKTICKS -> escape() || closes("`") || closes("\n");
                        case LINE_COMMENT -> closes("\n");
                        case COMMENT -> closes("*/") || opens("/*", Inside.COMMENT);
                    };
            at += moved ? 0 : 1;
        }
        return -1;
    }

    private boolean code() {
        return opens("{", Inside.BRACES)
                || closes("}")
                || opens("\"\"\"", Inside.LONG_STRING)
                || opens("\"", Inside.STRING)
                || opens("`", Inside.BACKTICKS)
                || opens("//", Inside.LINE_COMMENT)
                || opens("/*", Inside.COMMENT);
    }

    private boolean sees(String mark) {
        return text.startsWith(mark, at);
    }

    private boolean escape() {
        boolean seen = sees("\\");
        at += seen ? 2 : 0;
        return seen;
    }

    private boolean opens(String mark, Inside inside) {
        boolean seen = sees(mark);
        if (seen) {
            open.push(inside);
            at += mark.length();
        }
        return seen;
    }

    private boolean closes(String mark) {
        boolean seen = sees(mark);
        if (seen) {
            open.poll();
            at += mark.length();
        }
        return seen;
    }
}
