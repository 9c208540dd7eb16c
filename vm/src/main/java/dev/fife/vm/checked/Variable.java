package dev.fife.vm.checked;

import dev.fife.vm.types.Type;

/** A named or temporary value of a procedure. Inner procedures that capture it refer to this same object. */
public final class Variable {
    public enum Form {
        CONSTANT,
        /** Assignable. It lives in a cell if it is {@link #isShared() shared}, and otherwise in a register. */
        MUTABLE,
        /** Holds a {@code Location}, through which it is read and assigned. */
        LOCATION
    }

    private final String name;
    private final Type type;
    private final Form form;
    private boolean shared;

    public Variable(String name, Type type, Form form) {
        this.name = name;
        this.type = type;
        this.form = form;
    }

    /** Empty for a temporary. */
    public String name() {
        return name;
    }

    /** The type of the value that reading it gives. */
    public Type type() {
        return type;
    }

    public Form form() {
        return form;
    }

    /** Whether a closure captures it or its address is taken. Final only once the whole program is checked. */
    public boolean isShared() {
        return shared;
    }

    public void share() {
        shared = true;
    }
}
