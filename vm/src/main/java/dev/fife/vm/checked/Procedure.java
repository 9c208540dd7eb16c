package dev.fife.vm.checked;

import dev.fife.vm.types.Type;
import dev.fife.vm.value.Definition;
import java.util.List;

/**
 * A checked procedure, or a whole program.
 *
 * @param start where the definition's text begins; a term's position less this is its offset in that text
 * @param typeParameters passed as {@code Type} values before the other arguments
 * @param free what its slots hold, matching the definition's wires: the value of a constant, and otherwise a location.
 *     The slots after these hold the types of the definition's context variables
 * @param body of the signature's result type, or {@code never}
 */
public record Procedure(
        Definition definition,
        int start,
        List<Type.Variable> typeParameters,
        List<Variable> parameters,
        List<Variable> free,
        Term body) {}
