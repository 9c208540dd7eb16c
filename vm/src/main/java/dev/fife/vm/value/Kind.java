package dev.fife.vm.value;

import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;

/** How a register, field or element holds a value of some type. */
public enum Kind {
    INT,
    REAL,
    BOOL,
    /** Also holds the others, boxed, where the type is a variable. */
    REFERENCE;

    public static Kind of(Type type) {
        Type representation = Types.representation(type);
        if (representation == Type.INT) {
            return INT;
        }
        if (representation == Type.REAL) {
            return REAL;
        }
        return representation == Type.BOOL ? BOOL : REFERENCE;
    }
}
