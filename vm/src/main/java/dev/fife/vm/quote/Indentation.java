package dev.fife.vm.quote;

import dev.fife.vm.syntax.Precedence;
import dev.fife.vm.syntax.Scanner;
import dev.fife.vm.syntax.Token;
import dev.fife.vm.value.Source;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Lays out code that was pieced together: indents it, and breaks long blocks and lists. Only blank space changes. */
final class Indentation {
    private static final int WIDEST_GROUP = 72;
    private static final int DEEPEST = 24;

    /** A pair of brackets. */
    private static final class Group {
        final int opener;
        boolean listed;
        boolean spansLines;
        boolean broken;
        boolean inString;
        int level;

        Group(int opener) {
            this.opener = opener;
        }
    }

    private final Source source;
    private final List<Token> tokens;
    private final Map<Integer, Group> groups = new HashMap<>();

    private Indentation(Source source) {
        this.source = source;
        this.tokens = Scanner.scan(source.text(), source.linkSpans());
    }

    static Source apply(Source source) {
        Indentation indentation = new Indentation(source);
        indentation.measure();
        return indentation.indent();
    }

    private void measure() {
        Deque<Group> open = new ArrayDeque<>(List.of(new Group(-1)));
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            Group group = open.element();
            group.spansLines |= token.newline();
            group.listed |= token.is(",");
            if (token.opens()) {
                Group inner = new Group(i);
                inner.inString = group.inString || token.kind() == Token.Kind.STRING_HEAD;
                groups.put(i, inner);
                open.push(inner);
            } else if (token.closes() && open.size() > 1) {
                open.pop();
                Token opener = tokens.get(group.opener);
                boolean wide = token.end() - opener.start() > WIDEST_GROUP;
                group.broken = !group.inString
                        && (opener.is("{") ? wide || group.spansLines : wide && group.listed && !group.spansLines);
                open.element().spansLines |= group.spansLines || group.broken;
            }
        }
    }

    private Source indent() {
        Edits edits = new Edits(source);
        Group top = new Group(-1);
        top.level = -1;
        Deque<Group> open = new ArrayDeque<>(List.of(top));
        int level = 0;
        for (int i = 0; i < tokens.size() - 1; i++) {
            Token token = tokens.get(i);
            Group group = open.element();
            boolean closes = token.closes() && open.size() > 1;
            if (i > 0) {
                Token before = tokens.get(i - 1);
                boolean edge = closes || group.opener == i - 1 || before.is(";") || before.is(",");
                if (token.newline() || (group.broken && edge)) {
                    int inner = group.level + (continues(before, token) ? 2 : 1);
                    level = closes ? group.level : inner;
                    String gap = source.text().substring(before.end(), token.start());
                    edits.replace(token.start() - gap.length(), token.start(), lineBreak(gap, inner, level, !edge));
                }
            }
            if (closes) {
                level = open.pop().level;
            } else if (token.opens()) {
                Group inner = Objects.requireNonNull(groups.get(i));
                inner.level = level;
                open.push(inner);
            }
        }
        return edits.apply();
    }

    private static boolean continues(Token before, Token token) {
        return token.is(".")
                || token.is("?.")
                || before.is("=")
                || before.is("=>")
                || Precedence.of(before) != Precedence.OPEN;
    }

    /** A line end and a margin, after the gap's comments. */
    private static String lineBreak(String gap, int commentLevel, int level, boolean keepBlank) {
        if (gap.contains("/*")) {
            return gap;
        }
        String[] lines = gap.split("\n", -1);
        StringBuilder out = new StringBuilder(lines[0].stripTrailing());
        boolean blank = !keepBlank;
        for (int i = 1; i < lines.length - 1; i++) {
            if (!lines[i].isBlank()) {
                out.append('\n').append(margin(commentLevel)).append(lines[i].strip());
            } else if (!blank) {
                out.append('\n');
                blank = true;
            }
        }
        return out.append('\n').append(margin(level)).toString();
    }

    private static String margin(int level) {
        return "  ".repeat(Math.min(level, DEEPEST));
    }
}
