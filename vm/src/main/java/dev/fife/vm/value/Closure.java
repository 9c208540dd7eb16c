package dev.fife.vm.value;

import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A procedure value: a definition and its slots. There is one slot for each wire, holding a value or a {@link Location},
 * and after those one for each of the context's type variables, holding its {@code Type}.
 */
public final class Closure extends HeapObject {
    private static final Object[] NO_SLOTS = {};

    private @Nullable Definition definition;
    private @Nullable Object[] slots = NO_SLOTS;

    /** A hollow one. */
    public Closure() {}

    public Closure(Definition definition, @Nullable Object[] slots) {
        fill(definition, slots);
    }

    public Definition definition() {
        beforeRead();
        return Objects.requireNonNull(definition);
    }

    /** The slots themselves, to be changed only through {@link #rewire}. */
    public @Nullable Object[] slots() {
        beforeRead();
        return slots;
    }

    /** The types that the context's variables stand for. */
    public List<Type> typeArguments() {
        List<Type> arguments = new ArrayList<>();
        for (int i = definition().wires().size(); i < slots.length; i++) {
            arguments.add((Type) Objects.requireNonNull(slots[i]));
        }
        return arguments;
    }

    /** One of the definition's types, under this closure's type arguments. */
    public Type close(Type type) {
        return Types.substitute(type, definition().context().variables(), typeArguments());
    }

    public void rewire(int slot, Object target) {
        beforeWrite();
        slots[slot] = target;
    }

    /** Gives the closure other code, which all that hold it see. */
    public void install(Definition definition, @Nullable Object[] slots) {
        beforeWrite();
        fill(definition, slots);
    }

    /** Sets everything without telling the closure's home. */
    public void fill(Definition definition, @Nullable Object[] slots) {
        this.definition = definition;
        this.slots = slots;
    }

    /** Calls with boxed arguments. A polymorphic procedure takes its type arguments first. */
    public Object call(Run run, Object... arguments) {
        Definition code = definition();
        Entry entry = code.compiled;
        return (entry != null ? entry : run.host().compile(code)).call(run, this, arguments);
    }

    public Object call0(Run run) {
        return call(run);
    }

    public Object call1(Run run, Object a) {
        return call(run, a);
    }

    public Object call2(Run run, Object a, Object b) {
        return call(run, a, b);
    }

    @Override
    public void clear() {
        definition = null;
        slots = NO_SLOTS;
    }
}
