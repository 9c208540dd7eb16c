package dev.fife.vm.heap.codec;

import dev.fife.vm.types.Type;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Source;
import dev.fife.vm.value.Struct;
import dev.fife.vm.value.Variant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an evolution does to each thing in the store. The hooks see the store as it was. Whatever they give may still
 * hold old values under old types, which are then migrated in their turn.
 */
public interface Migration {
    /** Changes nothing. */
    Migration NONE = new Migration() {};

    /**
     * A procedure's new code.
     *
     * @param definition in terms of the new types
     * @param held for each wire, the type of the value that is now in its slot
     */
    record Recoded(Definition definition, @Nullable Object[] slots, List<Type> held) {}

    /** The type that takes this one's place: the same instance if it is unaffected. */
    default Type type(Type type) {
        return type;
    }

    /** Whether the values of this struct or variant type themselves change. */
    default boolean converts(Type type) {
        return false;
    }

    /** A struct with the new field names, whose content is stored under the old one's id. */
    default Struct struct(Struct old) {
        return old;
    }

    /** A variant with its type, which has the new branch names. */
    default Any variant(Variant old, Type type) {
        return Any.of(type, old);
    }

    /** Null leaves the code as it is. */
    default @Nullable Recoded closure(Closure old) {
        return null;
    }

    default Source source(Source old) {
        return old;
    }

    /** The new name of a field that a link leads to. */
    default String field(Type struct, String name) {
        return name;
    }

    /** Tells which stored object the next hooks are called for. */
    default void visiting(long id) {}
}
