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

    /** The content, or the {@link Kind} of the number in {@code bits}: a counter is assigned without being boxed. */
    private @Nullable Object value;

    private long bits;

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
        return Objects.requireNonNull(peek());
    }

    public long getInt() {
        return value == Kind.INT ? bits : (Long) get();
    }

    public double getReal() {
        return value == Kind.REAL ? Double.longBitsToDouble(bits) : (Double) get();
    }

    /** For a cell whose type is known not to be that of a number. */
    public Object getReference() {
        Object known = value;
        return known != null ? known : get();
    }

    public void setInt(long number) {
        holdUnboxed(Kind.INT);
        bits = number;
    }

    public void setReal(double number) {
        holdUnboxed(Kind.REAL);
        bits = Double.doubleToRawLongBits(number);
    }

    private void holdUnboxed(Kind kind) {
        if (value != kind || state != WRITABLE) {
            set(kind);
        }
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
        if (value == Kind.INT) {
            return bits;
        }
        return value == Kind.REAL ? (Object) Double.longBitsToDouble(bits) : value;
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
