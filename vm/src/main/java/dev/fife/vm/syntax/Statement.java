package dev.fife.vm.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of a block. */
public sealed interface Statement permits Expr, Statement.Let, Statement.Proc, Statement.TypeDeclaration {
    Span at();

    /** A {@code let} or {@code var}. Here and below, {@code env} is the E of {@code in E}. */
    record Let(
            Span at,
            @Nullable Expr env,
            boolean mutable,
            Pattern pattern,
            @Nullable TypeSyntax type,
            Expr value) implements Statement {}

    /** A {@code proc} or {@code generator} declaration. */
    record Proc(Span at, @Nullable Expr env, Identifier name, Expr.Procedure procedure) implements Statement {}

    record TypeDeclaration(
            Span at, @Nullable Expr env, Identifier name, List<TypeSyntax.Parameter> parameters, TypeSyntax body)
            implements Statement {}
}
