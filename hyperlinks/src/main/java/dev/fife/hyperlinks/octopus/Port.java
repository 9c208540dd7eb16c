package dev.fife.hyperlinks.octopus;

import dev.fife.vm.types.Type;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Display;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One binding of a value, as it is now.
 *
 * @param key a name, a position or a map's key
 * @param writer null if the binding cannot be changed
 */
public record Port(
        Any key,
        Type type,
        Supplier<Object> reader,
        @Nullable Consumer<Object> writer) {
    public static String nameOf(Any key) {
        return Display.show(key.type(), key.value());
    }

    public String name() {
        return nameOf(key);
    }

    public Object get() {
        return reader.get();
    }
}
