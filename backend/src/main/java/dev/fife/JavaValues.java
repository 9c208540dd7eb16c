package dev.fife;

import dev.fife.vm.types.Field;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Display;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Struct;
import dev.fife.vm.value.Tuple;
import dev.fife.vm.value.Unit;
import dev.fife.vm.value.Variant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Carries values between Java and Fife, as {@link Result} describes. */
final class JavaValues {
    private static final Map<Class<?>, Type> SCALARS = Map.of(
            Long.class, Type.INT,
            Double.class, Type.REAL,
            Boolean.class, Type.BOOL,
            String.class, Type.STRING,
            LocalDate.class, Type.DATE,
            LocalDateTime.class, Type.DATETIME);

    private final Run run;
    private final Map<Object, Object> copies = new IdentityHashMap<>();

    /** Containers are made empty and filled from here, so that a long chain needs no deep stack. */
    private final Deque<Runnable> unfilled = new ArrayDeque<>();

    private JavaValues(Run run) {
        this.run = run;
    }

    static Link link(String name, @Nullable Object given) {
        Object value = given instanceof Integer small ? Long.valueOf(small) : given;
        Type type = value == null ? null : SCALARS.get(value.getClass());
        if (value == null || type == null) {
            throw new IllegalArgumentException("the constant `" + name + "` is "
                    + (value == null ? "null" : "a " + value.getClass().getName()) + ", and not one of Fife's scalars");
        }
        return new Link(Link.Form.VALUE, name, type, value);
    }

    static @Nullable Object copy(Any value, Run run) {
        JavaValues values = new JavaValues(run);
        Object copy = values.copy(value.type(), value.value());
        while (!values.unfilled.isEmpty()) {
            values.unfilled.remove().run();
        }
        return copy;
    }

    private @Nullable Object copy(Type declared, Object value) {
        run.poll();
        Type type = Types.resolve(declared);
        if (type instanceof Type.Optional optional) {
            return value instanceof None ? null : copy(optional.content(), value);
        } else if (type == Type.ANY) {
            return copy(((Any) value).type(), ((Any) value).value());
        } else if (type == Type.UNIT) {
            return null;
        } else if (SCALARS.containsValue(type)) {
            return value;
        } else if (copies.containsKey(value)) {
            return copies.get(value);
        } else if (type instanceof Type.ListOf of) {
            ListValue list = (ListValue) value;
            return list(value, copy -> list.toList().forEach(item -> copy.add(copy(of.element(), item))));
        } else if (type instanceof Type.Tuple of) {
            return list(
                    value,
                    copy -> IntStream.range(0, of.parts().size())
                            .forEach(i -> copy.add(copy(of.parts().get(i), ((Tuple) value).get(i)))));
        } else if (type instanceof Type.Struct of) {
            return map(
                    value,
                    copy -> of.fields()
                            .declared()
                            .forEach(field ->
                                    copy.put(field.name(), copy(field.type(), ((Struct) value).get(field.name())))));
        } else if (type instanceof Type.Variant of) {
            // Variants of different types may share an object, so theirs is no key for the copy.
            Field branch = of.branches().at(((Variant) value).tag());
            Object payload = ((Variant) value).payload();
            return map(
                    payload instanceof Unit ? new Object() : value,
                    copy -> copy.put(branch.name(), copy(branch.type(), payload)));
        } else if (type instanceof Type.MapOf of) {
            return map(value, copy -> {
                for (MapValue.Cursor entries = ((MapValue) value).cursor(null); entries.next(); ) {
                    copy.put(key(of.key(), entries.key()), copy(of.value(), entries.value()));
                }
            });
        }
        return Display.show(run, declared, value);
    }

    /** A key must be whole before it is hashed. */
    private @Nullable Object key(Type type, Object value) {
        return copy(Any.of(type, value), run);
    }

    private Object list(Object original, Consumer<List<@Nullable Object>> fill) {
        return later(original, new ArrayList<>(), fill);
    }

    private Object map(Object original, Consumer<Map<@Nullable Object, @Nullable Object>> fill) {
        return later(original, new LinkedHashMap<>(), fill);
    }

    private <T> T later(Object original, T copy, Consumer<T> fill) {
        copies.put(original, copy);
        unfilled.add(() -> fill.accept(copy));
        return copy;
    }
}
