package dev.fife.vm.code;

import dev.fife.vm.code.Operand.Register;
import dev.fife.vm.types.Type;
import org.jspecify.annotations.Nullable;

/** The innermost name in scope at a statement, with those declared before it. */
public sealed interface Scope {
    @Nullable
    Scope outer();

    Register register();

    /** If {@code indirect}, the register holds the variable's location. */
    record Value(
            String name,
            Type type,
            Register register,
            boolean indirect,
            @Nullable Scope outer) implements Scope {}

    record TypeVariable(
            Type.Variable variable,
            Register register,
            @Nullable Scope outer) implements Scope {}
}
