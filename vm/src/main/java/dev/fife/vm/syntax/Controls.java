package dev.fife.vm.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses the expressions that steer a program: choices, loops, jumps and handlers. */
final class Controls {
    private record Condition(@Nullable Pattern pattern, Expr value) {}

    private record Branch(int start, Condition condition, Expr.Block body) {}

    private final Parser parser;
    private final Cursor cursor;

    Controls(Parser parser, Cursor cursor) {
        this.parser = parser;
        this.cursor = cursor;
    }

    /** The last thing that an expression can be. */
    Expr control() {
        Token token = cursor.peek();
        return switch (token.kind() == Token.Kind.KEYWORD ? token.text() : "") {
            case "if" -> choice();
            case "while" -> whileLoop(cursor.advance().start());
            case "for" -> forLoop(cursor.advance().start());
            case "match" -> arms(cursor.advance().start(), parser.expressions.expression());
            case "try" -> attempt(cursor.advance());
            case "use" -> use(cursor.advance().start());
            case "open" -> open(cursor.advance().start());
            case "raise", "return" -> leave(cursor.advance());
            case "break" -> new Expr.Break(cursor.advance().at());
            case "continue" -> new Expr.Continue(cursor.advance().at());
            default -> missing(token);
        };
    }

    private Expr missing(Token token) {
        if (token.newline() && Precedence.of(token) != Precedence.OPEN) {
            cursor.report(
                    token.at(),
                    "a line cannot start with `" + token.text() + "`",
                    "move it to the end of the line before");
        } else if (token.is("else") || token.is("catch") || token.is("finally")) {
            String owner = token.is("else") ? "an `if`" : "a `try`";
            cursor.report(token.at(), "`" + token.text() + "` must follow the `}` of " + owner, "");
        } else if (token.is(".") && cursor.peek(1).kind() == Token.Kind.INT) {
            cursor.report(
                    token.at(),
                    "a number cannot start with a dot",
                    "write `0." + cursor.peek(1).text() + "`");
        } else {
            cursor.expected("an expression", "");
        }
        return new Expr.Invalid(cursor.gap());
    }

    private Expr choice() {
        List<Branch> branches = new ArrayList<>();
        Expr otherwise = null;
        do {
            cursor.checkChain(branches.size());
            branches.add(new Branch(cursor.advance().start(), condition(), parser.statements.block()));
            if (!cursor.accept("else")) {
                break;
            }
            otherwise = cursor.at("if") ? null : parser.statements.block();
        } while (otherwise == null);
        int i = branches.size();
        do {
            Branch branch = branches.get(--i);
            Condition condition = branch.condition();
            otherwise = new Expr.If(
                    cursor.from(branch.start()), condition.pattern(), condition.value(), branch.body(), otherwise);
        } while (i > 0);
        return otherwise;
    }

    private Condition condition() {
        Pattern pattern = null;
        if (cursor.accept("let")) {
            boolean tests = cursor.peek(1).is("(") && !cursor.at("(") && !cursor.at("$")
                    || cursor.peek(1).is(":");
            pattern = tests ? parser.patterns.pattern() : parser.patterns.binding();
            cursor.expect("=", "write `let name = optional`");
        }
        if (cursor.at("{")
                && !cursor.peek(cursor.past(0)).is("{")
                && Precedence.of(cursor.peek(cursor.past(0))) == Precedence.OPEN
                && !cursor.peek(cursor.past(0)).is(".")) {
            cursor.expected("a condition", "");
            return new Condition(pattern, new Expr.Invalid(cursor.gap()));
        }
        Expr value = parser.expressions.expression();
        Expr bare = value instanceof Expr.Group group ? group.inner() : value;
        if (bare instanceof Expr.Assign assign && assign.operator().isEmpty()) {
            cursor.report(assign.operatorAt(), "`=` assigns, and gives no condition", "compare with `==`");
            value = new Expr.Invalid(value.at());
        }
        return new Condition(pattern, value);
    }

    private Expr whileLoop(int start) {
        Condition condition = condition();
        Expr.Block body = parser.statements.block();
        return new Expr.While(cursor.from(start), condition.pattern(), condition.value(), body);
    }

    private Expr forLoop(int start) {
        if (cursor.at("(") && cursor.peek(cursor.past(0)).is("{")) {
            int bracket = cursor.peek().start();
            cursor.skip();
            cursor.report(
                    cursor.from(bracket),
                    "the head of a `for` takes no brackets",
                    "write `for x in xs` or `for i in 0..<n`");
            cursor.skip();
            return new Expr.Invalid(cursor.from(start));
        }
        Pattern pattern = parser.patterns.binding();
        Expr sequence = cursor.expect("in", "write `for x in xs` or `for (key, value) in map`")
                ? parser.expressions.expression()
                : new Expr.Invalid(cursor.gap());
        Expr.Block body = parser.statements.block();
        return new Expr.For(cursor.from(start), pattern, sequence, body);
    }

    /** The arms in the braces at the cursor. */
    Expr arms(int start, Expr subject) {
        if (!cursor.at("{")) {
            cursor.expected("`{`", "write `match value { pattern => result }`");
            return new Expr.Block(cursor.from(start), List.of(subject, new Expr.Invalid(cursor.gap())));
        }
        List<Expr.Arm> arms = cursor.enclosed(() -> cursor.lines(this::arm, true));
        return new Expr.Match(cursor.from(start), subject, arms);
    }

    private Expr.Arm arm() {
        int start = cursor.peek().start();
        Token after = cursor.peek(cursor.pastName());
        if (cursor.at("$") && !after.is("=>") && (after.newline() || after.is(";") || after.is("}"))) {
            Expr.Hole hole = parser.quotes.hole(Expr.Site.Place.ARM);
            return new Expr.Arm(hole.at(), List.of(), hole);
        }
        List<Pattern> patterns = new ArrayList<>();
        do {
            patterns.add(parser.patterns.pattern());
        } while (cursor.accept(",") && !cursor.at("=>"));
        String advice = cursor.at("if")
                ? "an arm has no guard: put the `if` after `=>`"
                : cursor.at("|") ? "divide several patterns with commas" : "an arm is written `pattern => result`";
        Expr body = cursor.expect("=>", advice) ? parser.expressions.expression() : new Expr.Invalid(cursor.gap());
        return new Expr.Arm(cursor.from(start), patterns, body);
    }

    private Expr attempt(Token keyword) {
        Expr.Block body = parser.statements.block();
        List<Expr.Catch> catches = new ArrayList<>();
        while (cursor.accept("catch")) {
            if (cursor.at("(")) {
                cursor.report(
                        cursor.peek().at(),
                        "`catch` takes no brackets",
                        "write `catch e: Type { … }` or `catch e { … }`");
            }
            Identifier name = cursor.at("{") || cursor.at(":") ? null : parser.quotes.name("a name");
            TypeSyntax type = cursor.accept(":") ? parser.types.type() : null;
            catches.add(new Expr.Catch(name, type, parser.statements.block()));
        }
        Expr.Block cleanup = cursor.accept("finally") ? parser.statements.block() : null;
        if (catches.isEmpty() && cleanup == null) {
            cursor.expected("`catch` or `finally`", "");
        }
        return new Expr.Try(cursor.from(keyword.start()), body, catches, cleanup);
    }

    private Expr use(int start) {
        Expr env = parser.expressions.expression();
        List<Expr.Parameter> bindings = new ArrayList<>();
        if (cursor.expect("with", "write `use env with name: Type { … }`")) {
            do {
                bindings.add(parser.statements.typedParameter());
            } while (cursor.accept(",") && !cursor.at("{"));
        }
        Expr.Block body = parser.statements.block();
        return new Expr.Use(cursor.from(start), env, bindings, body);
    }

    private Expr open(int start) {
        Identifier name = parser.quotes.name("a name");
        Expr value = cursor.expect("=", "write `open name = value { … }`")
                ? parser.expressions.expression()
                : new Expr.Invalid(cursor.gap());
        Expr.Block body = parser.statements.block();
        return new Expr.Open(cursor.from(start), name, value, body);
    }

    private Expr leave(Token keyword) {
        if (keyword.is("return") && (cursor.atLineBreak() || cursor.atClose() || cursor.at(";") || cursor.at(","))) {
            return new Expr.Return(keyword.at(), null);
        }
        Expr value = parser.expressions.expression();
        Span at = cursor.from(keyword.start());
        return keyword.is("return") ? new Expr.Return(at, value) : new Expr.Raise(at, value);
    }
}
