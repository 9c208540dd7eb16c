package dev.fife.vm.code;

import dev.fife.vm.checked.Procedure;
import dev.fife.vm.checked.Variable;
import dev.fife.vm.code.Operand.Register;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Kind;
import dev.fife.vm.value.Layout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where a procedure keeps its variables and type variables, and the code that reaches them. */
final class Bindings {
    private final Assembler out;
    private final Map<Variable, Register> registers = new HashMap<>();
    private final Map<Variable, Integer> slots = new HashMap<>();
    private final Map<Type.Variable, Register> typeRegisters = new HashMap<>();
    private final Map<Type.Variable, Integer> typeSlots = new HashMap<>();
    private final Set<Type.Variable> typeVariables = new LinkedHashSet<>();
    private @Nullable Scope scope;

    /** Gives the first registers to the procedure's arguments. */
    Bindings(Assembler out, Procedure procedure) {
        this.out = out;
        for (Variable free : procedure.free()) {
            slots.put(free, slots.size());
        }
        for (Type.Variable outer : procedure.definition().context().variables()) {
            typeSlots.put(outer, procedure.free().size() + typeSlots.size());
            typeVariables.add(outer);
        }
        for (Type.Variable parameter : procedure.typeParameters()) {
            bind(parameter, out.register(Kind.REFERENCE));
        }
        List<Register> arguments = new ArrayList<>();
        for (Variable parameter : procedure.parameters()) {
            arguments.add(out.register(Kind.of(parameter.type())));
        }
        for (int i = 0; i < arguments.size(); i++) {
            Variable parameter = procedure.parameters().get(i);
            if (isIndirect(parameter)) {
                declare(parameter, arguments.get(i));
            } else {
                name(parameter, arguments.get(i));
            }
        }
    }

    @Nullable
    Scope scope() {
        return scope;
    }

    /** Hides from the debugger what was declared since the scope was taken. */
    void restore(@Nullable Scope earlier) {
        scope = earlier;
    }

    /** The kind of value that declaring the variable takes. */
    static Kind kindOf(Variable variable) {
        return isIndirect(variable) ? Kind.REFERENCE : Kind.of(variable.type());
    }

    /** Whether the variable is read and assigned through a location. */
    private static boolean isIndirect(Variable variable) {
        return variable.form() == Variable.Form.LOCATION
                || (variable.form() == Variable.Form.MUTABLE && variable.isShared());
    }

    void declare(Variable variable, Operand value) {
        boolean needsCell = variable.form() == Variable.Form.MUTABLE && variable.isShared();
        Operand held = needsCell ? out.apply(Primitive.NEW_CELL, type(variable.type()), value) : value;
        Register known = registers.get(variable);
        Register register = known != null ? known : out.register(kindOf(variable));
        out.move(register, held);
        name(variable, register);
    }

    private void name(Variable variable, Register register) {
        registers.put(variable, register);
        if (!variable.name().isEmpty()) {
            scope = new Scope.Value(variable.name(), variable.type(), register, isIndirect(variable), scope);
        }
    }

    /** Whether {@link #read} gives a register that later code may assign. */
    boolean mayChange(Variable variable) {
        return variable.form() == Variable.Form.MUTABLE && !isIndirect(variable);
    }

    Operand read(Variable variable) {
        if (!isIndirect(variable)) {
            return held(variable);
        }
        Primitive load =
                switch (Kind.of(variable.type())) {
                    case INT -> Primitive.LOAD_INT;
                    case REAL -> Primitive.LOAD_REAL;
                    case BOOL, REFERENCE -> Data.isOpen(variable.type()) ? Primitive.LOAD : Primitive.LOAD_REFERENCE;
                };
        return out.apply(load, held(variable));
    }

    void assign(Variable variable, Operand value) {
        if (isIndirect(variable)) {
            Primitive store =
                    switch (Kind.of(variable.type())) {
                        case INT -> Primitive.STORE_INT;
                        case REAL -> Primitive.STORE_REAL;
                        case BOOL, REFERENCE -> Primitive.STORE;
                    };
            out.apply(store, held(variable), value);
        } else {
            out.move(held(variable), value);
        }
    }

    /** What a closure captures of the variable: its location if it has one, and otherwise its value. */
    Register held(Variable variable) {
        Register register = registers.get(variable);
        return register != null ? register : slot(slots.get(variable), variable.name());
    }

    void bind(Type.Variable variable, Register register) {
        typeRegisters.put(variable, register);
        typeVariables.add(variable);
        scope = new Scope.TypeVariable(variable, register, scope);
    }

    void unbind(Type.Variable variable) {
        typeRegisters.remove(variable);
        typeVariables.remove(variable);
    }

    /** The closed type that a type stands for when the code runs. */
    Operand type(Type type) {
        if (type instanceof Type.Variable variable) {
            Register register = typeRegisters.get(variable);
            return register != null ? register : slot(typeSlots.get(variable), variable.name());
        }
        return derive(List.of(type), closed -> closed.get(0));
    }

    Operand layout(Type struct) {
        return derive(List.of(struct), closed -> Layout.of(closed.get(0)));
    }

    /** What a rule makes of some types: a constant if they are closed. */
    Operand derive(List<Type> templates, Function<List<Type>, Object> rule) {
        List<Type.Variable> mentioned = new ArrayList<>();
        List<Operand> arguments = new ArrayList<>();
        for (Type.Variable variable : typeVariables) {
            if (templates.stream().anyMatch(template -> Types.mentions(template, node -> node == variable))) {
                mentioned.add(variable);
                arguments.add(type(variable));
            }
        }
        if (mentioned.isEmpty()) {
            return Operand.reference(rule.apply(templates));
        }
        Operand derivation = Operand.reference(new Derivation(templates, mentioned, rule));
        return arguments.size() == 1
                ? out.apply(Primitive.DERIVE_ONE, derivation, arguments.get(0))
                : out.apply(Primitive.DERIVE, derivation, out.gather(arguments));
    }

    private Register slot(@Nullable Integer slot, String name) {
        if (slot == null) {
            throw new IllegalStateException("`" + name + "` is neither declared nor captured");
        }
        Register result = out.temporary(Kind.REFERENCE);
        out.emit(new Instruction.GetSlot(result, slot));
        return result;
    }
}
