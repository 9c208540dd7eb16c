package dev.fife.hyperlinks.link;

import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Tuple;
import org.jspecify.annotations.Nullable;

/** The language's implicit conversions, for a value whose type is known only while a program runs. */
public final class Conversion {
    private Conversion() {}

    /** The value as one of the expected type, or null if a program could not give it there. */
    public static @Nullable Object to(Type expected, Any given) {
        return Types.resolve(expected) == Type.ANY ? given : to(expected, given.type(), given.value());
    }

    /** Whether every value of one type is accepted where the other is expected. */
    public static boolean accepts(Type expected, Type found) {
        Type shape = Types.resolve(expected);
        return shape == Type.ANY
                || Types.equivalent(expected, found)
                || (shape == Type.REAL && Types.resolve(found) == Type.INT)
                || (shape instanceof Type.Optional optional && accepts(optional.content(), found));
    }

    private static @Nullable Object to(Type expected, Type found, Object value) {
        Type shape = Types.resolve(expected);
        Type given = Types.resolve(found);
        if (Types.equivalent(expected, found)) {
            return value;
        } else if (shape == Type.ANY) {
            return Any.of(found, value);
        } else if (shape == Type.REAL && given == Type.INT) {
            return ((Long) value).doubleValue();
        } else if (shape instanceof Type.Optional optional) {
            if (given instanceof Type.Optional bare && bare.content() == Type.NEVER) {
                return None.NONE;
            }
            Object content = to(optional.content(), found, value);
            return content == null ? null : None.some(content);
        }
        return literal(shape, given, value);
    }

    /** A tuple, {@code []} or {@code [:]} would have taken its type from its place, had that been known. */
    private static @Nullable Object literal(Type shape, Type given, Object value) {
        if (shape instanceof Type.ListOf list && given instanceof Type.ListOf bare && bare.element() == Type.NEVER) {
            return new ListValue(list.element());
        } else if (shape instanceof Type.MapOf map && given instanceof Type.MapOf bare && bare.value() == Type.NEVER) {
            return new MapValue(map.key(), map.value());
        } else if (shape instanceof Type.Tuple tuple
                && given instanceof Type.Tuple parts
                && tuple.parts().size() == parts.parts().size()) {
            Object[] converted = new Object[tuple.parts().size()];
            for (int i = 0; i < converted.length; i++) {
                Object part = to(tuple.parts().get(i), parts.parts().get(i), ((Tuple) value).get(i));
                if (part == null) {
                    return null;
                }
                converted[i] = part;
            }
            return new Tuple(converted);
        }
        return null;
    }
}
