package dev.fife.vm.syntax;

import dev.fife.vm.syntax.Expr.Site.Place;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Parses quotes, holes, and names, for which a hole may stand. It knows which quote each hole belongs to. */
final class Quotes {
    private final Parser parser;
    private final Cursor cursor;
    private final Map<Expr.Hole, Place> places = new IdentityHashMap<>();

    /** The holes of each quote around the cursor, innermost first, and last those outside any quote. */
    private final Deque<List<Expr.Hole>> levels = new ArrayDeque<>();

    Quotes(Parser parser, Cursor cursor) {
        this.parser = parser;
        this.cursor = cursor;
        levels.push(new ArrayList<>());
    }

    List<Expr.Site> outermost() {
        return sites(levels.element());
    }

    private List<Expr.Site> sites(List<Expr.Hole> holes) {
        return holes.stream()
                .map(hole -> new Expr.Site(hole, places.getOrDefault(hole, Place.EXPRESSION)))
                .toList();
    }

    /** Notes the place of something that may be a hole and nothing more. */
    <T extends Statement> T standing(T whole, Place place) {
        if (whole instanceof Expr.Hole hole) {
            places.put(hole, place);
        }
        return whole;
    }

    Expr quote() {
        int start = cursor.advance().start();
        Expr.Quote.Form form = cursor.peek().isWord("arg")
                ? Expr.Quote.Form.ARGUMENT
                : cursor.peek().isWord("arm") ? Expr.Quote.Form.ARM : Expr.Quote.Form.CODE;
        if (form != Expr.Quote.Form.CODE) {
            cursor.advance();
        }
        if (!cursor.at("{")) {
            cursor.expected("`{`", "write `quote { … }`, `quote arg { … }` or `quote arm { … }`");
            return new Expr.Invalid(cursor.from(start));
        }
        int brace = cursor.peek().start();
        int first = cursor.peek(1).start();
        levels.push(new ArrayList<>());
        Expr body =
                switch (form) {
                    case CODE -> parser.statements.block();
                    case ARGUMENT -> parser.expressions.structLiteral(brace);
                    case ARM -> parser.controls.arms(brace, new Expr.Invalid(new Span(brace, brace)));
                };
        int last = cursor.peek(cursor.peek(-1).is("}") ? -2 : -1).end();
        Span text = new Span(Math.min(first, last), last);
        return new Expr.Quote(cursor.from(start), text, form, body, sites(levels.pop()));
    }

    Expr.Hole hole(Place place) {
        Token dollar = cursor.advance();
        // What is in a hole is outside its quote, so holes there belong to the next quote out.
        List<Expr.Hole> level = levels.pop();
        boolean outermost = levels.isEmpty();
        if (outermost) {
            levels.push(new ArrayList<>());
        }
        boolean adjacent = cursor.peek().start() == dollar.end();
        boolean location = cursor.at("(") && cursor.peek(1).is("&");
        Expr value;
        if (adjacent && cursor.at("(")) {
            value = cursor.enclosed(() -> {
                cursor.accept("&");
                return parser.expressions.expression();
            });
        } else if (adjacent && cursor.peek().isName()) {
            Token name = cursor.advance();
            value = new Expr.Reference(name.at(), name.text());
        } else {
            cursor.report(dollar.at(), "a hole needs a name or an expression", "write `$x` or `$(expression)`");
            value = new Expr.Invalid(cursor.gap());
        }
        if (outermost) {
            levels.pop();
        }
        Expr.Hole hole = new Expr.Hole(cursor.from(dollar.start()), value, location);
        level.add(hole);
        levels.push(level);
        return standing(hole, place);
    }

    /** The name of a variable, a procedure or a type. */
    Identifier name(String what) {
        Token token = cursor.peek();
        if (token.kind() == Token.Kind.KEYWORD && !token.newline()) {
            cursor.report(
                    token.at(), "`" + token.text() + "` is a keyword", "choose another name, or put it in backticks");
        }
        return label(what);
    }

    /** The name of a field, a method or a branch, which may be a keyword. */
    Identifier label(String what) {
        if (cursor.at("$")) {
            Expr.Hole hole = hole(Place.NAME);
            return new Identifier(hole.at(), "", hole);
        }
        if (cursor.peek().isLabel()) {
            Token token = cursor.advance();
            return new Identifier(token.at(), token.text(), null);
        }
        return missing(what);
    }

    Identifier missing(String what) {
        cursor.expected(what, "");
        return new Identifier(cursor.gap(), "", null);
    }
}
