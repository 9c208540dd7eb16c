package dev.fife.vm.syntax;

import java.util.List;

/** What a {@code let}, a loop or a match arm takes a value apart with. */
public sealed interface Pattern {
    Span at();

    /** {@code _}, and also what stands where the parser has reported a problem. */
    record Wildcard(Span at) implements Pattern {}

    /** A new name or, in a match, a branch: the subject's type decides. A hole in a pattern is one of these. */
    record Word(Span at, Identifier name) implements Pattern {}

    /** {@code name(payload)}. Several patterns in the brackets are one tuple. */
    record Branch(Span at, Identifier name, Pattern payload) implements Pattern {}

    /** {@code name: T} or {@code _: T}, in a match. */
    record Typed(Span at, Pattern inner, TypeSyntax type) implements Pattern {}

    /** A literal, {@code none} or a link. */
    record Equal(Span at, Expr value) implements Pattern {}

    record Parts(Span at, List<Pattern> parts) implements Pattern {}
}
