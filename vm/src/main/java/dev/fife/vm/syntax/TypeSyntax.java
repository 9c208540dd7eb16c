package dev.fife.vm.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type as it is written. */
public sealed interface TypeSyntax {
    Span at();

    /** A name, link or hole, with any type arguments. */
    record Applied(Span at, Expr head, List<TypeSyntax> arguments) implements TypeSyntax {}

    record Optional(Span at, TypeSyntax content) implements TypeSyntax {}

    record Tuple(Span at, List<TypeSyntax> parts) implements TypeSyntax {}

    record ListOf(Span at, TypeSyntax element) implements TypeSyntax {}

    record MapOf(Span at, TypeSyntax key, TypeSyntax value) implements TypeSyntax {}

    record Struct(Span at, List<Member> fields) implements TypeSyntax {}

    record Variant(Span at, List<Member> branches) implements TypeSyntax {}

    record Abstract(Span at, Identifier witness, List<Member> fields) implements TypeSyntax {}

    record Proc(
            Span at,
            List<Parameter> typeParameters,
            List<TypeSyntax> parameters,
            @Nullable TypeSyntax result) implements TypeSyntax {}

    /** Stands where the parser has reported a problem. */
    record Invalid(Span at) implements TypeSyntax {}

    /** A field or branch. Only a branch may lack a type. */
    record Member(Identifier name, @Nullable TypeSyntax type) {}

    record Parameter(Identifier name, @Nullable TypeSyntax bound) {}
}
