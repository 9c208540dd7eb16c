package dev.fife.generators.exchange;

import static java.util.Objects.requireNonNull;

import dev.fife.vm.types.Type;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Env;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The stored types that a file must be read as.
 *
 * @param types by table name; the name of a file's only table is empty
 * @param exact whether the file is taken to be an export, in which {@code ""} is an empty string and not a missing one
 */
record Expectation(Map<String, Type> types, boolean exact) {
    static final Expectation NONE = new Expectation(Map.of(), false);

    static Expectation of(Cell binding, boolean exact) {
        if (binding.role() == Cell.Role.TYPE) {
            return new Expectation(Map.of("", (Type) binding.get()), exact);
        }
        if (!(binding.get() instanceof Env env)) {
            return new Expectation(Map.of("", binding.type()), exact);
        }
        Map<String, Type> types = new HashMap<>();
        for (String name : env.names()) {
            Cell member = requireNonNull(env.find(name));
            if (member.role() != Cell.Role.TYPE) {
                types.put(name, member.type());
            }
        }
        return new Expectation(types, exact);
    }

    @Nullable
    Type of(String table) {
        return types.get(table);
    }

    boolean isEnvironment() {
        return !types.isEmpty() && !types.containsKey("");
    }
}
