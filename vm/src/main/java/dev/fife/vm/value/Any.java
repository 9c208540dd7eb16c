package dev.fife.vm.value;

import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value with its closed type, which is never {@code any} itself. Like a {@link Variant}, it may be stored apart. */
public final class Any extends HeapObject {
    private Type type = Type.UNKNOWN;
    private @Nullable Object value;

    /** A hollow one. */
    public Any() {}

    public static Any of(Type type, Object value) {
        if (Types.resolve(type) == Type.ANY) {
            return (Any) value;
        }
        Any any = new Any();
        any.fill(type, value);
        return any;
    }

    public Type type() {
        beforeRead();
        return type;
    }

    public Object value() {
        beforeRead();
        return Objects.requireNonNull(value);
    }

    public void fill(Type type, Object value) {
        this.type = type;
        this.value = value;
    }

    @Override
    public void clear() {
        value = null;
    }
}
