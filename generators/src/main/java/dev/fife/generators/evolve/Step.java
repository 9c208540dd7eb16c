package dev.fife.generators.evolve;

import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Closure;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** What a plan says about one type, as it was said. */
record Step(Type from, Type to, List<Rename> renames, Map<String, Closure> derivations, Set<String> discards) {
    record Rename(String from, String to) {}

    Fields before() {
        return Objects.requireNonNull(Types.fields(from));
    }

    Fields after() {
        return Objects.requireNonNull(Types.fields(to));
    }

    boolean isVariant() {
        return Types.resolve(from) instanceof Type.Variant;
    }

    /** What the type's parts are called. */
    String noun() {
        return isVariant() ? "branch" : "field";
    }
}
