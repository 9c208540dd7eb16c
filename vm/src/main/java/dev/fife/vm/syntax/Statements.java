package dev.fife.vm.syntax;

import dev.fife.vm.syntax.Expr.Procedure.Form;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses blocks, declarations and procedures. */
final class Statements {
    private final Parser parser;
    private final Cursor cursor;

    Statements(Parser parser, Cursor cursor) {
        this.parser = parser;
        this.cursor = cursor;
    }

    List<Statement> sequence() {
        return cursor.lines(this::statement, false);
    }

    Expr.Block block() {
        if (!cursor.at("{")) {
            cursor.expected("`{`", "a body always goes in braces");
            while (!cursor.atClose() && !cursor.atLineBreak() && !cursor.at("{") && !cursor.at(";")) {
                cursor.skip();
            }
            if (!cursor.atInLine("{")) {
                return new Expr.Block(cursor.gap(), List.of(new Expr.Invalid(cursor.gap())));
            }
        }
        int start = cursor.peek().start();
        List<Statement> statements = cursor.enclosed(this::sequence);
        return new Expr.Block(cursor.from(start), statements);
    }

    private Statement statement() {
        int start = cursor.peek().start();
        Expr env = cursor.accept("in") ? parser.expressions.expression() : null;
        Token first = cursor.peek();
        Token second = cursor.peek(1);
        boolean named = !second.newline() && (second.isLabel() || second.is("$"));
        String keyword = first.kind() == Token.Kind.KEYWORD ? first.text() : "";
        String meant = named ? Habits.keyword(first) : null;
        if (meant != null && List.of("let", "proc", "type").contains(meant) && !second.is("as") && !second.is("div")) {
            cursor.report(first.at(), "Fife has no `" + first.text() + "`", "write `" + meant + "`");
            keyword = meant;
        }
        if (keyword.equals("let") || keyword.equals("var")) {
            return let(start, env);
        }
        if (named && (keyword.equals("proc") || keyword.equals("generator"))) {
            cursor.advance();
            Identifier name = parser.quotes.name("a name");
            cursor.descend();
            Expr.Procedure procedure = procedure(first);
            cursor.ascend();
            return new Statement.Proc(cursor.from(start), env, name, procedure);
        }
        if (named && keyword.equals("type")) {
            return typeDeclaration(start, env);
        }
        if (env != null) {
            cursor.expected("a declaration", "`in E` goes before `let`, `var`, `proc`, `generator` or `type`");
            return env;
        }
        return parser.quotes.standing(parser.expressions.expression(), Expr.Site.Place.STATEMENT);
    }

    private Statement let(int start, @Nullable Expr env) {
        boolean mutable = cursor.advance().is("var");
        if (cursor.peek().isWord("mut") && cursor.peek(1).isName()) {
            cursor.report(cursor.advance().at(), "Fife has no `mut`", "declare a variable with `var`");
            mutable = true;
        }
        Pattern pattern = parser.patterns.binding();
        TypeSyntax type = cursor.accept(":") ? parser.types.type() : null;
        Expr value = cursor.expect("=", "a declaration needs a value") || cursor.accept(":=")
                ? parser.expressions.expression()
                : new Expr.Invalid(cursor.gap());
        return new Statement.Let(cursor.from(start), env, mutable, pattern, type, value);
    }

    private Statement typeDeclaration(int start, @Nullable Expr env) {
        cursor.advance();
        Identifier name = parser.quotes.name("a name");
        List<TypeSyntax.Parameter> parameters = parser.types.parameters();
        TypeSyntax body = cursor.expect("=", "write `type Name = struct { … }`")
                ? parser.types.type()
                : new TypeSyntax.Invalid(cursor.gap());
        return new Statement.TypeDeclaration(cursor.from(start), env, name, parameters, body);
    }

    /** What follows the keyword and any name. */
    Expr.Procedure procedure(Token keyword) {
        List<TypeSyntax.Parameter> typeParameters = parser.types.parameters();
        List<Expr.Parameter> parameters = List.of();
        if (cursor.at("(")) {
            parameters = cursor.items(this::typedParameter);
        } else {
            cursor.expected("`(`", "the parameters go in brackets, even if there are none");
        }
        if (cursor.at(":")) {
            cursor.report(cursor.peek().at(), "a result type follows `->`, not `:`", "write `->`");
        }
        TypeSyntax result = cursor.accept("->") || cursor.accept(":") ? parser.types.type() : null;
        Expr body = block();
        Form form = keyword.is("generator") ? Form.GENERATOR : Form.PROC;
        return new Expr.Procedure(cursor.from(keyword.start()), form, typeParameters, parameters, result, body);
    }

    Expr.Parameter typedParameter() {
        Expr.Parameter parameter = parameter();
        if (parameter.type() != null) {
            return parameter;
        }
        if (parameter.name().hole() == null) {
            cursor.expected("`:` and a type", "as in `" + parameter.name().text() + ": int`");
        }
        return new Expr.Parameter(parameter.name(), new TypeSyntax.Invalid(cursor.gap()));
    }

    private Expr.Parameter parameter() {
        Identifier name = parser.quotes.name("a parameter");
        return new Expr.Parameter(name, cursor.accept(":") ? parser.types.type() : null);
    }

    boolean atLambda() {
        if (cursor.at("(")) {
            return cursor.peek(cursor.past(0)).is("=>");
        }
        return (cursor.peek().isName() || cursor.at("$"))
                && cursor.peek(cursor.pastName()).is("=>");
    }

    Expr lambda() {
        int start = cursor.peek().start();
        List<Expr.Parameter> parameters = cursor.at("(") ? cursor.items(this::parameter) : List.of(parameter());
        cursor.expect("=>", "");
        Expr body = parser.expressions.expression();
        return new Expr.Procedure(cursor.from(start), Form.LAMBDA, List.of(), parameters, null, body);
    }
}
