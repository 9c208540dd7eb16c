package dev.fife.vm.value;

import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;

/** How a register, field or element holds a value of some type. */
public enum Kind {
    INT(long.class, Long.class),
    REAL(double.class, Double.class),
    BOOL(boolean.class, Boolean.class),
    /** Also holds the others, boxed, where the type is a variable. */
    REFERENCE(Object.class, Object.class);

    private final Class<?> carrier;
    private final Class<?> box;

    Kind(Class<?> carrier, Class<?> box) {
        this.carrier = carrier;
        this.box = box;
    }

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

    /** The kind of a Java parameter or result. */
    public static Kind of(Class<?> carrier) {
        if (carrier == long.class) {
            return INT;
        }
        if (carrier == double.class) {
            return REAL;
        }
        return carrier == boolean.class ? BOOL : REFERENCE;
    }

    /** The Java type of an unboxed value. */
    public Class<?> carrier() {
        return carrier;
    }

    public Class<?> box() {
        return box;
    }

    /** The letter that stands for the kind in the names of registers and generated classes. */
    public char letter() {
        return "irbo".charAt(ordinal());
    }
}
