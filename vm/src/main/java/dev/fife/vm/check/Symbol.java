package dev.fife.vm.check;

import dev.fife.vm.checked.Variable;
import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.types.Type;
import org.jspecify.annotations.Nullable;

/** What a name stands for. Its owner is the procedure that declares it; none, for what lies outside the text. */
sealed interface Symbol {
    /** @param declaration the procedure that the name was declared as, for messages about its arguments */
    record Value(
            Variable variable,
            @Nullable Frame owner,
            @Nullable Span at,
            Expr.@Nullable Procedure declaration) implements Symbol {}

    record TypeName(
            Type type, @Nullable Frame owner, @Nullable Span at) implements Symbol {}

    /** A type whose run of declarations is still being read. */
    record Pending(TypeDeclarations.Entry entry) implements Symbol {}

    /** In a quote, a name that a hole may have declared again. */
    enum Veiled implements Symbol {
        NAME
    }
}
