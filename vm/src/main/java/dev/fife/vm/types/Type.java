package dev.fife.vm.types;

import java.util.List;

/**
 * A Fife type. Call {@link Types#resolve} before asking what kind of type it is, and compare with
 * {@link Types#equivalent}: {@code equals} tells apart what the language does not, such as names and field order.
 */
public sealed interface Type {
    // A default method here would make these constants and those of Basic initialise each other.
    Type INT = Basic.INT;
    Type REAL = Basic.REAL;
    Type BOOL = Basic.BOOL;
    Type STRING = Basic.STRING;
    Type DATE = Basic.DATE;
    Type DATETIME = Basic.DATETIME;
    Type ANY = Basic.ANY;
    Type ENV = Basic.ENV;
    Type TYPE = Basic.TYPE;
    Type SOURCE = Basic.SOURCE;
    Type NAME = Basic.NAME;

    /** What a procedure without a result gives, and what a branch without a payload holds. */
    Type UNIT = Basic.UNIT;

    /** The type of code that never ends normally, and of the elements of {@code []} when nothing says more. */
    Type NEVER = Basic.NEVER;

    /** Stands in for a type that an error or a hole hides. It is never stored. */
    Type UNKNOWN = Basic.UNKNOWN;

    /** A type without parts. */
    enum Basic implements Type {
        INT("int"),
        REAL("real"),
        BOOL("bool"),
        STRING("string"),
        DATE("date"),
        DATETIME("datetime"),
        ANY("any"),
        ENV("env"),
        TYPE("Type"),
        SOURCE("source"),
        NAME("Name"),
        UNIT("unit"),
        NEVER("never"),
        UNKNOWN("_");

        private final String spelling;

        Basic(String spelling) {
            this.spelling = spelling;
        }

        public String spelling() {
            return spelling;
        }
    }

    record Optional(Type content) implements Type {}

    record Tuple(List<Type> parts) implements Type {}

    record ListOf(Type element) implements Type {}

    record MapOf(Type key, Type value) implements Type {}

    record Struct(Fields fields) implements Type {}

    /** A branch without a payload has the type {@link #UNIT}. A value's tag is its branch's slot. */
    record Variant(Fields branches) implements Type {}

    record Proc(List<Variable> variables, List<Type> params, Type result) implements Type {
        public Proc(List<Type> params, Type result) {
            this(List.of(), params, result);
        }
    }

    record Abstract(Variable witness, Fields fields) implements Type {}

    /**
     * A type equal only to those of the same identity, whose values look like those of its representation but may not
     * be looked into: the witness of one abstract value, or a library type such as {@code Octopus}.
     */
    record Opaque(String name, String identity, Type representation) implements Type {}

    /** What a declaration with parameters names. No value has this type until it is applied to arguments. */
    record Generic(List<Variable> variables, Type body) implements Type {}

    /** The type of a location that holds a {@code content}. Programs cannot write it. */
    record Location(Type content) implements Type {}

    /** A type parameter or an opened witness, known by its identity. */
    final class Variable implements Type {
        private final String name;
        private Bound bound = Bound.Basic.NONE;

        public Variable(String name) {
            this.name = name;
        }

        public String name() {
            return name;
        }

        public Bound bound() {
            return bound;
        }

        /** Set after construction, since a bound may mention its own variable. */
        public void bind(Bound bound) {
            this.bound = bound;
        }

        @Override
        public String toString() {
            return name;
        }
    }

    /** A declared name for its body, kept for display and to tie recursive knots. */
    final class Named implements Type {
        private final String name;
        private final List<Type> arguments;
        private Type body = Basic.UNKNOWN;

        public Named(String name, List<Type> arguments) {
            this.name = name;
            this.arguments = arguments;
        }

        public static Named of(String name, Type body) {
            Named named = new Named(name, List.of());
            named.define(body);
            return named;
        }

        public String name() {
            return name;
        }

        public List<Type> arguments() {
            return arguments;
        }

        public Type body() {
            return body;
        }

        /** Set once, after construction, since the body may mention this node. */
        public void define(Type body) {
            this.body = body;
        }

        @Override
        public String toString() {
            return name;
        }
    }
}
