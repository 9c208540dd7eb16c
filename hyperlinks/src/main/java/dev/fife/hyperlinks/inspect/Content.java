package dev.fife.hyperlinks.inspect;

import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Env;
import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Struct;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A value and its type, with any optionals and {@code any}s around it taken off. */
public record Content(Type type, Object value) {
    public static Content of(Type type, Object value) {
        Type inner = type;
        Object held = value;
        while (true) {
            Type resolved = Types.resolve(inner);
            if (resolved == Type.ANY) {
                inner = ((Any) held).type();
                held = ((Any) held).value();
            } else if (resolved instanceof Type.Optional optional && held != None.NONE) {
                inner = optional.content();
                held = None.content(held);
            } else {
                return new Content(inner, held);
            }
        }
    }

    /** The type behind any names. */
    public Type shape() {
        return Types.resolve(type);
    }

    /** The value, if it is one that can be shared and changed, and may be looked into. */
    public @Nullable HeapObject identity() {
        boolean shared = value instanceof Struct
                || value instanceof ListValue
                || value instanceof MapValue
                || value instanceof Env
                || value instanceof Closure;
        return shared && !(shape() instanceof Type.Opaque) ? (HeapObject) value : null;
    }

    /** A word for what the value is, such as {@code int}, {@code struct} or {@code none}. */
    public String kind() {
        return shape() instanceof Type.Optional ? "none" : kindOf(type);
    }

    static String kindOf(Type type) {
        Type shape = Types.resolve(type);
        if (shape instanceof Type.Basic basic) {
            return basic.spelling();
        } else if (shape instanceof Type.ListOf) {
            return "list";
        } else if (shape instanceof Type.MapOf) {
            return "map";
        }
        return shape.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }
}
