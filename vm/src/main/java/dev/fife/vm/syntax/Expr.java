package dev.fife.vm.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression. Loops and assignments are expressions without a value. */
public sealed interface Expr extends Statement {
    /** A {@code Long}, {@code Double}, {@code Boolean} or {@code String}. A minus before a number is part of it. */
    record Literal(Span at, Object value) implements Expr {}

    record NoneLiteral(Span at) implements Expr {}

    /** A string with expressions in it; its fixed pieces are literals. */
    record Interpolation(Span at, List<Expr> parts) implements Expr {}

    record Reference(Span at, String name) implements Expr {}

    /** The link with this index among those of the text. */
    record Linked(Span at, int index) implements Expr {}

    /** {@code $x}, {@code $(value)} or, with {@code location}, {@code $(&value)}. */
    record Hole(Span at, Expr value, boolean location) implements Expr {}

    /**
     * A quote.
     *
     * @param text from its first token inside the braces to its last
     * @param body a {@link Block}; for an argument, a {@link StructLiteral}; for an arm, a {@link Match} on an
     *     {@link Invalid}
     * @param holes its own holes in order of position, not those of quotes inside it
     */
    record Quote(Span at, Span text, Form form, Expr body, List<Site> holes) implements Expr {
        public enum Form {
            CODE,
            ARGUMENT,
            ARM
        }
    }

    /** A hole with the kind of place that it stands in, which decides how it is filled. */
    record Site(Hole hole, Place place) {
        public enum Place {
            /** Part of a larger expression, or where exactly one is needed. */
            EXPRESSION,
            STATEMENT,
            /** A whole argument of a call or a struct literal. */
            ARGUMENT,
            /** A whole element of a list or a tuple. */
            ELEMENT,
            /** A whole arm of a match. */
            ARM,
            PATTERN,
            TYPE,
            NAME
        }
    }

    record Group(Span at, Expr inner) implements Expr {}

    /** The operator is {@code -} or {@code !}. */
    record Unary(Span at, String operator, Expr operand) implements Expr {}

    /** The operator as it is written; ranges and {@code ??} too. */
    record Binary(Span at, Span operatorAt, String operator, Expr left, Expr right) implements Expr {}

    /** The operator is empty for {@code =}, and otherwise what stands before it, such as {@code +}. */
    record Assign(Span at, Span operatorAt, String operator, Expr target, Expr value) implements Expr {}

    record As(Span at, Expr value, TypeSyntax type) implements Expr {}

    /** {@code value!} */
    record Force(Span at, Expr value) implements Expr {}

    /** {@code target.name} or, if {@code safe}, {@code target?.name}. A tuple's part has its digits as its name. */
    record Member(Span at, Expr target, Identifier name, boolean safe) implements Expr {}

    record Index(Span at, Expr target, Expr index) implements Expr {}

    record Call(Span at, Expr callee, List<Argument> arguments) implements Expr {}

    record Argument(@Nullable Identifier label, Expr value) {}

    record TupleLiteral(Span at, List<Expr> parts) implements Expr {}

    record ListLiteral(Span at, List<Expr> elements) implements Expr {}

    record MapLiteral(Span at, List<Expr> keys, List<Expr> values) implements Expr {}

    /** An argument has no label only where it is a hole. */
    record StructLiteral(Span at, List<Argument> fields) implements Expr {}

    /** {@code type(T)} */
    record TypeLiteral(Span at, TypeSyntax type) implements Expr {}

    /** A procedure in any form. In a declaration, its span runs from the keyword to the end. */
    record Procedure(
            Span at,
            Form form,
            List<TypeSyntax.Parameter> typeParameters,
            List<Parameter> parameters,
            @Nullable TypeSyntax result,
            Expr body)
            implements Expr {
        public enum Form {
            PROC,
            GENERATOR,
            LAMBDA
        }
    }

    /** Only a lambda's may lack a type. */
    record Parameter(Identifier name, @Nullable TypeSyntax type) {}

    record Block(Span at, List<Statement> statements) implements Expr {}

    /** With a pattern, this is {@code if let pattern = condition}. */
    record If(
            Span at,
            @Nullable Pattern pattern,
            Expr condition,
            Block then,
            @Nullable Expr otherwise) implements Expr {}

    /** With a pattern, this is {@code while let pattern = condition}. */
    record While(Span at, @Nullable Pattern pattern, Expr condition, Block body) implements Expr {}

    record For(Span at, Pattern pattern, Expr sequence, Block body) implements Expr {}

    record Match(Span at, Expr subject, List<Arm> arms) implements Expr {}

    /** A hole that stands for whole arms has no patterns, and is the body. */
    record Arm(Span at, List<Pattern> patterns, Expr body) {}

    record Try(
            Span at,
            Block body,
            List<Catch> catches,
            @Nullable Block cleanup) implements Expr {}

    record Catch(@Nullable Identifier name, @Nullable TypeSyntax type, Block body) {}

    record Raise(Span at, Expr value) implements Expr {}

    record Return(Span at, @Nullable Expr value) implements Expr {}

    record Break(Span at) implements Expr {}

    record Continue(Span at) implements Expr {}

    record Use(Span at, Expr env, List<Parameter> bindings, Block body) implements Expr {}

    record Open(Span at, Identifier name, Expr value, Block body) implements Expr {}

    /** Stands where the parser has reported a problem. */
    record Invalid(Span at) implements Expr {}
}
