package dev.fife.vm.value;

import dev.fife.vm.types.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A captured variable, or what an environment keeps under a name. */
public final class Cell extends HeapObject implements Location {
    /** How the cell was declared. A {@code TYPE} cell has the type {@code Type}, and holds the declared type. */
    public enum Role {
        VARIABLE,
        CONSTANT,
        PROCEDURE,
        GENERATOR,
        TYPE
    }

    private Role role = Role.VARIABLE;
    private Type type = Type.UNKNOWN;
    private @Nullable Object value;

    /** A hollow one. */
    public Cell() {}

    public Cell(Role role, Type type, @Nullable Object value) {
        fill(role, type, value);
    }

    public Role role() {
        beforeRead();
        return role;
    }

    public Type type() {
        beforeRead();
        return type;
    }

    @Override
    public Object get() {
        beforeRead();
        return Objects.requireNonNull(value);
    }

    @Override
    public void set(Object value) {
        if (role() == Role.CONSTANT || role == Role.TYPE) {
            throw Fault.READ_ONLY.raise("this binding is a constant; declare it with `var` to assign to it");
        }
        beforeWrite();
        this.value = value;
    }

    /** The content without loading the cell. */
    public @Nullable Object peek() {
        return value;
    }

    /** Sets everything without telling the cell's home. */
    public void fill(Role role, Type type, @Nullable Object value) {
        this.role = role;
        this.type = type;
        this.value = value;
    }

    @Override
    public void clear() {
        value = null;
    }
}
