package dev.fife.vm.code;

import dev.fife.vm.value.Kind;
import dev.fife.vm.value.Unit;

/** What an instruction reads. */
public sealed interface Operand {
    Literal UNIT = new Literal(Kind.REFERENCE, Unit.VALUE);

    Kind kind();

    /** Holds values of one kind for the whole of a call. */
    record Register(Kind kind, int index) implements Operand {}

    /** A constant, boxed here whatever its kind. */
    record Literal(Kind kind, Object value) implements Operand {}

    static Literal reference(Object value) {
        return new Literal(Kind.REFERENCE, value);
    }

    static Literal integer(long value) {
        return new Literal(Kind.INT, value);
    }
}
