package dev.fife.vm.syntax;

import dev.fife.vm.syntax.Token.Kind;
import java.util.List;
import java.util.function.Supplier;

/** Parses patterns. */
final class Patterns {
    private final Parser parser;
    private final Cursor cursor;

    Patterns(Parser parser, Cursor cursor) {
        this.parser = parser;
        this.cursor = cursor;
    }

    /** A pattern that always fits: a name, {@code _}, or a tuple of such. */
    Pattern binding() {
        if (cursor.at("(")) {
            return parts(this::binding);
        }
        if (cursor.peek().isWord("_")) {
            return new Pattern.Wildcard(cursor.advance().at());
        }
        if (cursor.atLineBreak() && cursor.peek().kind() == Kind.KEYWORD) {
            return word(parser.quotes.missing("a name"));
        }
        return word(parser.quotes.name("a name"));
    }

    /** A pattern of a match arm. */
    Pattern pattern() {
        Token first = cursor.peek();
        Kind second = cursor.peek(1).kind();
        if (first.is("(")) {
            return parts(this::pattern);
        }
        Expr literal = first.is("-") && (second == Kind.INT || second == Kind.REAL)
                ? parser.expressions.number(cursor.advance().start(), "-")
                : parser.expressions.literal();
        if (literal != null) {
            return new Pattern.Equal(literal.at(), literal);
        }
        Pattern inner =
                first.isWord("_") ? new Pattern.Wildcard(cursor.advance().at()) : named();
        if (cursor.accept(":")) {
            TypeSyntax type = parser.types.type();
            return new Pattern.Typed(cursor.from(first.start()), inner, type);
        }
        return inner;
    }

    private Pattern named() {
        if (cursor.peek().isName() && cursor.peek(1).is(".")) {
            Span owner = cursor.advance().at().to(cursor.advance().at());
            cursor.report(owner, "a pattern names a branch without its type", "remove this");
        }
        Identifier name = parser.quotes.label("a pattern");
        if (cursor.atInLine("(")) {
            Pattern payload = parts(this::pattern);
            return new Pattern.Branch(cursor.from(name.at().start()), name, payload);
        }
        Expr.Hole hole = name.hole();
        if (hole != null && !cursor.at(":")) {
            parser.quotes.standing(hole, Expr.Site.Place.PATTERN);
        }
        return word(name);
    }

    private static Pattern word(Identifier name) {
        return name.hole() == null && !name.isKnown()
                ? new Pattern.Wildcard(name.at())
                : new Pattern.Word(name.at(), name);
    }

    private Pattern parts(Supplier<Pattern> part) {
        int start = cursor.peek().start();
        cursor.descend();
        List<Pattern> parts = cursor.items(part);
        cursor.ascend();
        Span at = cursor.from(start);
        if (parts.isEmpty()) {
            cursor.report(at, "there is no pattern in these brackets", "remove them, or write `_`");
            return new Pattern.Wildcard(at);
        }
        return parts.size() == 1 ? parts.get(0) : new Pattern.Parts(at, parts);
    }
}
