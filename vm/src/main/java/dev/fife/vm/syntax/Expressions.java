package dev.fife.vm.syntax;

import dev.fife.vm.syntax.Expr.Site.Place;
import dev.fife.vm.syntax.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses operators, calls and literals. */
final class Expressions {
    private static final Set<String> ASSIGNMENTS = Set.of("=", "+=", "-=", "*=", "/=", "%=");

    private record Entry(Expr key, @Nullable Expr value) {}

    private final Parser parser;
    private final Cursor cursor;

    Expressions(Parser parser, Cursor cursor) {
        this.parser = parser;
        this.cursor = cursor;
    }

    Expr expression() {
        cursor.descend();
        Expr left = binary(Precedence.OR);
        Token operator = cursor.peek();
        if (operator.kind() == Kind.SYMBOL && ASSIGNMENTS.contains(operator.text()) && !cursor.atLineBreak()) {
            cursor.advance();
            Expr value = expression();
            String before = operator.text().substring(0, operator.text().length() - 1);
            left = new Expr.Assign(cursor.from(left.at().start()), operator.at(), before, left, value);
        }
        cursor.ascend();
        return left;
    }

    private Expr binary(Precedence least) {
        Expr left = prefix();
        int start = left.at().start();
        for (int length = 1; !cursor.atLineBreak(); length++) {
            Token written = cursor.peek();
            String meant = Habits.operator(written);
            Token operator = meant == null
                    ? written
                    : new Token(Kind.SYMBOL, written.start(), written.end(), meant, false, false);
            Precedence precedence = Precedence.of(operator);
            if (!precedence.isAtLeast(least) || skipIncrement()) {
                break;
            }
            if (meant != null) {
                cursor.report(written.at(), "Fife has no `" + written.text() + "`", "write `" + meant + "`");
            }
            cursor.checkChain(length);
            cursor.advance();
            if (precedence == Precedence.AS) {
                TypeSyntax type = parser.types.type();
                left = new Expr.As(cursor.from(start), left, type);
            } else {
                Expr right = precedence == Precedence.FALLBACK ? fallback() : binary(precedence.tighter());
                left = new Expr.Binary(cursor.from(start), operator.at(), operator.text(), left, right);
            }
        }
        return left;
    }

    /** {@code ??} groups to the right, so that every operand but the last can be optional. */
    private Expr fallback() {
        cursor.descend();
        Expr right = binary(Precedence.FALLBACK);
        cursor.ascend();
        return right;
    }

    private boolean skipIncrement() {
        Token first = cursor.peek();
        Token second = cursor.peek(1);
        Token after = cursor.peek(2);
        boolean doubled = (first.is("+") || first.is("-")) && second.is(first.text()) && first.end() == second.start();
        if (!doubled || !(after.newline() || after.closes() || after.is(";") || after.kind() == Kind.END)) {
            return false;
        }
        cursor.report(
                first.at().to(second.at()),
                "Fife has no `" + first.text().repeat(2) + "`",
                "write `" + first.text() + "= 1`");
        cursor.advance();
        cursor.advance();
        return true;
    }

    private Expr prefix() {
        Token first = cursor.peek();
        Token second = cursor.peek(1);
        boolean not = first.isWord("not")
                && (second.isName() || second.is("true") || second.is("false"))
                && !second.newline();
        if (not) {
            cursor.report(first.at(), "Fife has no `not`", "write `!`");
        } else if (!first.is("-") && !first.is("!")) {
            return postfix(primary());
        }
        cursor.advance();
        if (first.is("-")
                && (second.kind() == Kind.INT || second.kind() == Kind.REAL)
                && !cursor.peek(1).is(".")) {
            return number(first.start(), "-");
        }
        cursor.descend();
        Expr operand = prefix();
        cursor.ascend();
        return new Expr.Unary(cursor.from(first.start()), not ? "!" : first.text(), operand);
    }

    private Expr postfix(Expr operand) {
        Expr left = operand;
        int start = left.at().start();
        for (int length = 0; ; length++) {
            cursor.checkChain(length);
            if (cursor.at(".") || cursor.at("?.")) {
                boolean safe = cursor.advance().is("?.");
                Identifier name = memberName();
                left = new Expr.Member(cursor.from(start), left, name, safe);
            } else if (cursor.atInLine("(")) {
                List<Expr.Argument> arguments = cursor.items(this::argument);
                left = new Expr.Call(cursor.from(start), left, arguments);
            } else if (cursor.atInLine("[")) {
                Expr index = cursor.enclosed(this::expression);
                left = new Expr.Index(cursor.from(start), left, index);
            } else if (cursor.atInLine("!")) {
                cursor.advance();
                left = new Expr.Force(cursor.from(start), left);
            } else {
                return left;
            }
        }
    }

    private Identifier memberName() {
        if (cursor.atLineBreak()) {
            return parser.quotes.missing("a field or a method");
        }
        if (cursor.peek().kind() == Kind.INT) {
            Token digits = cursor.advance();
            return new Identifier(digits.at(), digits.text(), null);
        }
        return parser.quotes.label("a field or a method");
    }

    private Expr.Argument argument() {
        if ((cursor.peek().isLabel() || cursor.at("$"))
                && cursor.peek(cursor.pastName()).is(":")) {
            Identifier label = parser.quotes.label("a label");
            cursor.advance();
            return new Expr.Argument(label, expression());
        }
        return new Expr.Argument(null, parser.quotes.standing(expression(), Place.ARGUMENT));
    }

    private Expr primary() {
        if (parser.statements.atLambda()) {
            return parser.statements.lambda();
        }
        Expr literal = literal();
        if (literal != null) {
            return literal;
        }
        Token token = cursor.peek();
        if (token.isName()) {
            String meant = Habits.keyword(token);
            Token next = cursor.peek(1);
            boolean operand = next.isName() || next.kind() == Kind.STRING;
            if (meant != null && operand && !next.newline() && Habits.operator(next) == null) {
                cursor.report(token.at(), "Fife has no `" + token.text() + "`", "write `" + meant + "`");
            }
            return new Expr.Reference(cursor.advance().at(), token.text());
        }
        if (token.kind() == Kind.STRING_HEAD) {
            return interpolation();
        }
        return switch (token.is(token.text()) ? token.text() : "") {
            case "(" -> parenthesised();
            case "[" -> collection();
            case "{" -> parser.statements.block();
            case "$" -> parser.quotes.hole(Place.EXPRESSION);
            case "@" -> unresolvedLink();
            case "quote" -> parser.quotes.quote();
            case "struct" -> structLiteral(cursor.advance().start());
            case "proc", "generator" -> parser.statements.procedure(cursor.advance());
            case "type" -> typeLiteral();
            default -> parser.controls.control();
        };
    }

    /** A literal or a link, if one is next. */
    @Nullable
    Expr literal() {
        Token token = cursor.peek();
        if (token.kind() == Kind.INT || token.kind() == Kind.REAL) {
            return number(token.start(), "");
        }
        if (token.kind() == Kind.STRING) {
            return new Expr.Literal(cursor.advance().at(), token.text());
        }
        if (token.kind() == Kind.LINK) {
            return new Expr.Linked(cursor.advance().at(), Integer.parseInt(token.text()));
        }
        if (token.is("true") || token.is("false")) {
            return new Expr.Literal(cursor.advance().at(), token.is("true"));
        }
        return token.is("none") ? new Expr.NoneLiteral(cursor.advance().at()) : null;
    }

    Expr number(int start, String sign) {
        Token token = cursor.advance();
        Span at = cursor.from(start);
        String digits = token.text().toLowerCase(Locale.ROOT);
        if (token.kind() == Kind.REAL) {
            double value = Double.parseDouble(sign + digits);
            if (Double.isInfinite(value)) {
                cursor.report(at, "this number is too large for a real", "the largest is about 1.8e308");
            }
            return new Expr.Literal(at, value);
        }
        int radix = digits.startsWith("0x") ? 16 : digits.startsWith("0b") ? 2 : 10;
        try {
            return new Expr.Literal(at, Long.parseLong(sign + digits.substring(radix == 10 ? 0 : 2), radix));
        } catch (NumberFormatException tooLarge) {
            cursor.report(at, "this number is too large for an int", "the largest is " + Long.MAX_VALUE);
            return new Expr.Invalid(at);
        }
    }

    private Expr interpolation() {
        int start = cursor.peek().start();
        List<Expr> parts = new ArrayList<>();
        while (true) {
            Token piece = cursor.advance();
            if (!piece.text().isEmpty()) {
                parts.add(new Expr.Literal(piece.at(), piece.text()));
            }
            if (piece.kind() != Kind.STRING_HEAD && piece.kind() != Kind.STRING_MIDDLE) {
                return new Expr.Interpolation(cursor.from(start), parts);
            }
            parts.add(cursor.interpolated(this::expression));
        }
    }

    private Expr parenthesised() {
        int start = cursor.peek().start();
        List<Expr> parts = cursor.items(() -> parser.quotes.standing(expression(), Place.ELEMENT));
        Span at = cursor.from(start);
        if (parts.isEmpty()) {
            cursor.report(at, "there is nothing in these brackets", "an empty block is `{ }`");
            return new Expr.Invalid(at);
        }
        return parts.size() == 1 ? new Expr.Group(at, parts.get(0)) : new Expr.TupleLiteral(at, parts);
    }

    private Expr collection() {
        int start = cursor.peek().start();
        if (cursor.peek(1).is(":") && cursor.peek(2).is("]")) {
            cursor.skip();
            return new Expr.MapLiteral(cursor.from(start), List.of(), List.of());
        }
        List<Entry> entries = cursor.items(() -> {
            Expr key = expression();
            return cursor.accept(":")
                    ? new Entry(key, expression())
                    : new Entry(parser.quotes.standing(key, Place.ELEMENT), null);
        });
        List<Expr> keys = entries.stream().map(Entry::key).toList();
        if (entries.stream().allMatch(entry -> entry.value() == null)) {
            return new Expr.ListLiteral(cursor.from(start), keys);
        }
        List<Expr> values = new ArrayList<>();
        for (Entry entry : entries) {
            Expr value = entry.value();
            if (value == null) {
                cursor.report(entry.key().at(), "this entry of a map has no value", "write `key: value`");
            }
            values.add(value != null ? value : new Expr.Invalid(entry.key().at()));
        }
        return new Expr.MapLiteral(cursor.from(start), keys, values);
    }

    /** The fields in the braces at the cursor. */
    Expr structLiteral(int start) {
        if (!cursor.at("{")) {
            cursor.expected("`{`", "declare a type with `type Name = struct { … }`");
            return new Expr.Invalid(cursor.from(start));
        }
        List<Expr.Argument> fields = cursor.items(this::field);
        return new Expr.StructLiteral(cursor.from(start), fields);
    }

    private Expr.Argument field() {
        Expr.Argument field = argument();
        if (field.label() != null || field.value() instanceof Expr.Hole) {
            return field;
        }
        Span at = field.value().at();
        cursor.report(at, "a field needs a name and a value", "write `name: value`");
        return new Expr.Argument(new Identifier(new Span(at.start(), at.start()), "", null), field.value());
    }

    private Expr typeLiteral() {
        Token keyword = cursor.advance();
        if (!cursor.at("(")) {
            cursor.report(
                    keyword.at(),
                    "`type` is a keyword",
                    "write `type(T)` or `type Name = …`; as a name it needs backticks");
            return new Expr.Invalid(keyword.at());
        }
        TypeSyntax type = cursor.enclosed(parser.types::type);
        return new Expr.TypeLiteral(cursor.from(keyword.start()), type);
    }

    Expr unresolvedLink() {
        Token sign = cursor.advance();
        if (cursor.peek().start() == sign.end()
                && (cursor.peek().isLabel() || "(=&#".contains(cursor.peek().text()))
                && !cursor.atClose()) {
            if (cursor.at("=") || cursor.at("&") || cursor.at("#")) {
                cursor.advance();
            }
            if (!cursor.atClose()) {
                cursor.skip();
            }
            cursor.report(
                    cursor.from(sign.start()),
                    "an `@` path is not resolved here",
                    "put the value into a hole of a quote instead");
        } else {
            cursor.report(sign.at(), "a link needs a path", "as in `@lab.people`");
        }
        return new Expr.Invalid(cursor.from(sign.start()));
    }
}
