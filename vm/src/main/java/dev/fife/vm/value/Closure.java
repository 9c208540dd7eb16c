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

    private @Nullable Any provenance;
    private @Nullable Definition definition;
    private @Nullable Object[] slots = NO_SLOTS;
    private @Nullable Entry entry;

    /** A hollow one. */
    public Closure() {}

    public Closure(Definition definition, @Nullable Object[] slots) {
        fill(definition, slots);
    }

    /** One whose fastest code is known already, unless that is null. */
    public Closure(Definition definition, @Nullable Object[] slots, @Nullable Entry entry) {
        this.definition = definition;
        this.slots = slots;
        this.entry = entry;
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

    /** The generator call that made this procedure, if one did. */
    public @Nullable Any provenance() {
        beforeRead();
        return provenance;
    }

    public void setProvenance(@Nullable Any call) {
        beforeWrite();
        provenance = call;
    }

    /** Sets the provenance without telling the closure's home. */
    public void fillProvenance(@Nullable Any call) {
        provenance = call;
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
        entry = null;
    }

    /** What a slot holds now. Code reads it at every use, since it can be rewired. */
    public Object slot(int index) {
        @Nullable Object[] held = slots;
        Object value = index < held.length ? held[index] : null;
        return value != null ? value : missingSlot(index);
    }

    private Object missingSlot(int index) {
        Object value = slots()[index];
        if (value == null) {
            throw Fault.UNRESOLVED.raise(
                    "the binding `" + definition().wires().get(index).name() + "` is cut");
        }
        return value;
    }

    /** The fastest form of the closure's code. */
    public Entry entry(Run run) {
        Entry known = entry;
        return known != null ? known : link(run);
    }

    private Entry link(Run run) {
        Entry fastest = compiled(run).fastest();
        entry = fastest;
        return fastest;
    }

    /** The definition's code, compiled now if need be. */
    public Entry compiled(Run run) {
        Definition code = definition();
        Entry compiled = code.compiled;
        return compiled != null ? compiled : run.host().compile(code);
    }

    /** Calls with boxed arguments. A polymorphic procedure takes its type arguments first. */
    public Object call(Run run, Object... arguments) {
        int depth = run.depth;
        boolean outermost = run.begin();
        try {
            return (run.isInterpreted() ? compiled(run) : entry(run)).call(run, this, arguments);
        } catch (StackOverflowError error) {
            throw Raised.from(error);
        } finally {
            run.depth = depth;
            if (outermost) {
                run.end();
            }
        }
    }

    public Object call0(Run run) {
        return call(run);
    }

    public Object call1(Run run, Object a) {
        if (!run.isTranslating()) {
            return call(run, a);
        }
        int depth = run.depth;
        try {
            return entry(run).call1(run, this, depth, a);
        } finally {
            run.depth = depth;
        }
    }

    public Object call2(Run run, Object a, Object b) {
        if (!run.isTranslating()) {
            return call(run, a, b);
        }
        int depth = run.depth;
        try {
            return entry(run).call2(run, this, depth, a, b);
        } finally {
            run.depth = depth;
        }
    }

    public Object call3(Run run, Object a, Object b, Object c) {
        return call(run, a, b, c);
    }

    @Override
    public void clear() {
        provenance = null;
        definition = null;
        slots = NO_SLOTS;
        entry = null;
    }
}
