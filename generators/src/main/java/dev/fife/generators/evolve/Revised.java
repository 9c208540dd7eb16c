package dev.fife.generators.evolve;

import dev.fife.vm.heap.codec.Migration;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Definition;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What becomes of a stored procedure's code. Closures that agree in code and types share one.
 *
 * @param definition in terms of the new types; it may run only if there are no problems
 * @param fillings for each wire, a {@link Definitions.Slot} of the old closure or the target of an added link
 * @param held for each wire, the old type of what fills it
 * @param text the new code, as far as it could be written
 * @param draft the same with names for its links, as a replacement would start
 */
record Revised(
        Definition definition,
        List<Object> fillings,
        List<Type> held,
        String text,
        String draft,
        List<CodeChange.Line> problems,
        List<CodeChange.Line> notes,
        boolean affected) {

    Migration.Recoded applyTo(Closure closure) {
        List<@Nullable Object> slots = new ArrayList<>();
        for (Object filling : fillings) {
            slots.add(filling instanceof Definitions.Slot slot ? closure.slots()[slot.index()] : filling);
        }
        if (!definition.context().variables().isEmpty()) {
            slots.addAll(closure.typeArguments());
        }
        return new Migration.Recoded(
                definition, slots.toArray(), held.stream().map(closure::close).toList());
    }
}
