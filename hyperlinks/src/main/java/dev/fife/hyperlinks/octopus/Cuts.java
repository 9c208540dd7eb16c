package dev.fife.hyperlinks.octopus;

import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.Struct;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Octopuses and their bindings know a field by its name, so they must follow when an evolution changes that. */
public final class Cuts {
    /** The new name of a field or branch of a type; null if it goes. */
    public interface Successors {
        @Nullable
        String of(Type type, String name);
    }

    private Cuts() {}

    /** Whether this struct type is what an Octopus or a binding is made of. */
    public static boolean areHeldBy(Type type) {
        return isBinding(type) || Types.equivalent(type, Types.representation(Octopus.TYPE));
    }

    /** The state of an Octopus or a binding with the new names: the same struct if none changes. */
    public static Struct renamed(Struct state, Successors successors) {
        boolean binding = isBinding(state.layout.type());
        Type type = new Octopus(binding ? (Struct) state.get("octopus") : state)
                .content()
                .type();
        if (Types.fields(type) == null) {
            return state;
        }
        Struct copy = state.layout.create();
        boolean changed = false;
        for (int slot = 0; slot < state.layout.fields().size(); slot++) {
            Object held = state.get(slot);
            Object now = held instanceof MapValue keys ? renamed(keys, type, successors) : held;
            if (binding && held instanceof Any key) {
                String name = Port.nameOf(key);
                String successor = Objects.requireNonNullElse(successors.of(type, name), name + " (discarded)");
                now = successor.equals(name) ? key : Any.of(Type.STRING, successor);
            }
            changed |= now != held;
            copy.poke(slot, now);
        }
        return changed ? copy : state;
    }

    private static MapValue renamed(MapValue keys, Type type, Successors successors) {
        MapValue renamed = new MapValue(keys.keyType(), keys.valueType());
        boolean changed = false;
        for (long i = 0; i < keys.size(); i++) {
            String name = (String) keys.entryAt(i).get(0);
            String successor = successors.of(type, name);
            changed |= !name.equals(successor);
            if (successor != null) {
                renamed.put(successor, Any.of(Type.STRING, successor));
            }
        }
        return changed ? renamed : keys;
    }

    private static boolean isBinding(Type type) {
        return Types.equivalent(type, Octopuses.BINDING_STATE);
    }
}
