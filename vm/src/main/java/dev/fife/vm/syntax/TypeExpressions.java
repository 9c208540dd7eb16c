package dev.fife.vm.syntax;

import java.util.List;

/** Parses types. */
final class TypeExpressions {
    private final Parser parser;
    private final Cursor cursor;

    TypeExpressions(Parser parser, Cursor cursor) {
        this.parser = parser;
        this.cursor = cursor;
    }

    TypeSyntax type() {
        int start = cursor.peek().start();
        cursor.descend();
        TypeSyntax type = plain(start);
        cursor.ascend();
        if (cursor.atInLine("?")) {
            cursor.advance();
            return new TypeSyntax.Optional(cursor.from(start), type);
        }
        Token after = cursor.peek(1);
        if (cursor.atInLine("??") && (after.is("=") || after.is(",") || after.closes())) {
            cursor.report(cursor.advance().at(), "an optional of an optional needs brackets", "write `(T?)?`");
        }
        return type;
    }

    /** The type parameters in square brackets, if there are any. */
    List<TypeSyntax.Parameter> parameters() {
        if (!cursor.at("[")) {
            return List.of();
        }
        return cursor.items(() ->
                new TypeSyntax.Parameter(parser.quotes.name("a type parameter"), cursor.accept(":") ? type() : null));
    }

    private TypeSyntax plain(int start) {
        Token token = cursor.peek();
        if (token.isName()) {
            return applied(new Expr.Reference(cursor.advance().at(), token.text()));
        }
        if (token.kind() == Token.Kind.LINK) {
            return applied(new Expr.Linked(cursor.advance().at(), Integer.parseInt(token.text())));
        }
        switch (token.is(token.text()) ? token.text() : "") {
            case "$" -> {
                return applied(parser.quotes.hole(Expr.Site.Place.TYPE));
            }
            case "@" -> parser.expressions.unresolvedLink();
            case "(" -> {
                return parenthesised(start);
            }
            case "[" -> {
                return collection(start);
            }
            case "proc" -> {
                return procedure(start);
            }
            case "struct", "variant", "abstract" -> {
                return composite(cursor.advance());
            }
            default -> cursor.expected("a type", token.is("{") ? "a struct type is written `struct { … }`" : "");
        }
        return new TypeSyntax.Invalid(cursor.from(start));
    }

    private TypeSyntax applied(Expr head) {
        int start = head.at().start();
        if (cursor.atInLine("[") && cursor.peek(1).is("]")) {
            cursor.skip();
            cursor.report(cursor.from(start), "a list type has its element inside the brackets", "write `[T]`");
            return new TypeSyntax.Invalid(cursor.from(start));
        }
        List<TypeSyntax> arguments = cursor.atInLine("[") ? cursor.items(this::type) : List.of();
        return new TypeSyntax.Applied(cursor.from(start), head, arguments);
    }

    private TypeSyntax parenthesised(int start) {
        Token after = cursor.peek(cursor.past(0));
        boolean arrow = after.is("->");
        List<TypeSyntax> parts = cursor.items(this::type);
        if (arrow || parts.isEmpty()) {
            if (cursor.accept("->")) {
                type();
                cursor.report(cursor.from(start), "a procedure type starts with `proc`", "write `proc(A) -> R`");
            } else {
                cursor.report(
                        cursor.from(start),
                        "there is no type in these brackets",
                        "a procedure without a result has no `->`");
            }
            return new TypeSyntax.Invalid(cursor.from(start));
        }
        return parts.size() == 1 ? parts.get(0) : new TypeSyntax.Tuple(cursor.from(start), parts);
    }

    private TypeSyntax collection(int start) {
        List<TypeSyntax> parts = cursor.enclosed(() -> {
            TypeSyntax first = type();
            return cursor.accept(":") ? List.of(first, type()) : List.of(first);
        });
        return parts.size() == 1
                ? new TypeSyntax.ListOf(cursor.from(start), parts.get(0))
                : new TypeSyntax.MapOf(cursor.from(start), parts.get(0), parts.get(1));
    }

    private TypeSyntax procedure(int start) {
        cursor.advance();
        List<TypeSyntax.Parameter> typeParameters = parameters();
        if (!cursor.at("(")) {
            cursor.expected("`(`", "write `proc(A, B) -> R`");
            return new TypeSyntax.Invalid(cursor.from(start));
        }
        List<TypeSyntax> parameters = cursor.items(() -> {
            // A parameter's name may be given for the reader's sake, and is no part of the type.
            if (cursor.peek().isName() && cursor.peek(1).is(":")) {
                cursor.advance();
                cursor.advance();
            }
            return type();
        });
        TypeSyntax result = cursor.accept("->") ? type() : null;
        return new TypeSyntax.Proc(cursor.from(start), typeParameters, parameters, result);
    }

    private TypeSyntax composite(Token keyword) {
        Identifier witness = null;
        if (keyword.is("abstract")) {
            if (!cursor.at("[")) {
                cursor.expected("`[`", "write `abstract[W] { … }`");
                return new TypeSyntax.Invalid(keyword.at());
            }
            witness = cursor.enclosed(() -> parser.quotes.name("a name for the hidden type"));
        }
        if (!cursor.at("{")) {
            cursor.expected("`{`", "");
            return new TypeSyntax.Invalid(cursor.from(keyword.start()));
        }
        boolean variant = keyword.is("variant");
        List<TypeSyntax.Member> members = cursor.items(() -> member(variant));
        Span at = cursor.from(keyword.start());
        if (witness != null) {
            return new TypeSyntax.Abstract(at, witness, members);
        }
        return variant ? new TypeSyntax.Variant(at, members) : new TypeSyntax.Struct(at, members);
    }

    private TypeSyntax.Member member(boolean branch) {
        Identifier name = parser.quotes.label(branch ? "a branch" : "a field");
        if (cursor.accept(":")) {
            return new TypeSyntax.Member(name, type());
        }
        if (branch && cursor.atInLine("(")) {
            cursor.report(
                    cursor.peek().at(), "a branch's payload follows a colon", "write `" + name.text() + ": Type`");
            return new TypeSyntax.Member(name, type());
        }
        if (!branch && name.hole() == null) {
            cursor.expected("`:` and a type", "as in `" + name.text() + ": int`");
        }
        return new TypeSyntax.Member(name, branch ? null : new TypeSyntax.Invalid(cursor.gap()));
    }
}
