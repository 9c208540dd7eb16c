package dev.fife.vm.value;

import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A procedure value: a definition and its slots. There is one slot for each wire, holding a value or a {@link Location},
 * and after those one for each of the context's type variables, holding its {@code Type}.
 *
 * <p>Translated code reads the first few slots from fields. A closure that it makes, and that has no more than those,
 * gets an array only when one is asked for; in any other, the fields are copies, made at the first call.
 */
public final class Closure extends HeapObject {
    /** How many slots have a field. */
    public static final int NEAR_SLOTS = 3;

    private static final Object[] NO_SLOTS = {};

    private @Nullable Any provenance;
    private @Nullable Definition definition;
    private @Nullable Object @Nullable [] slots;
    private @Nullable Entry entry;
    private @Nullable Object slot0;
    private @Nullable Object slot1;
    private @Nullable Object slot2;
    private boolean interpreting;

    /** A hollow one. */
    public Closure() {}

    public Closure(Definition definition, @Nullable Object[] slots) {
        fill(definition, slots);
    }

    /**
     * One that translated code makes.
     *
     * @param entry the fastest code, if it is known
     * @param slots null if the three that follow are all there are
     */
    public Closure(
            Definition definition,
            @Nullable Entry entry,
            Object @Nullable [] slots,
            @Nullable Object slot0,
            @Nullable Object slot1,
            @Nullable Object slot2) {
        this.definition = definition;
        this.entry = entry;
        this.slots = slots;
        this.slot0 = slot0;
        this.slot1 = slot1;
        this.slot2 = slot2;
    }

    public Definition definition() {
        beforeRead();
        return Objects.requireNonNull(definition);
    }

    /** The slots themselves, to be changed only through {@link #rewire}. */
    public @Nullable Object[] slots() {
        beforeRead();
        if (slots == null) {
            slots = Arrays.copyOf(
                    new @Nullable Object[] {slot0, slot1, slot2},
                    definition().context().slots());
        }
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
        @Nullable Object[] all = slots();
        for (int i = definition().wires().size(); i < all.length; i++) {
            arguments.add((Type) Objects.requireNonNull(all[i]));
        }
        return arguments;
    }

    /** One of the definition's types, under this closure's type arguments. */
    public Type close(Type type) {
        return Types.substitute(type, definition().context().variables(), typeArguments());
    }

    public void rewire(int slot, Object target) {
        beforeWrite();
        slots()[slot] = target;
        copyNear(slots());
    }

    /** Gives the closure other code, which all that hold it see. Raises {@code Invalid} while the old code runs. */
    public void install(Definition definition, @Nullable Object[] slots) {
        if (isRunning()) {
            throw Fault.INVALID.raise("a procedure's code cannot be replaced while it is running");
        }
        beforeWrite();
        fill(definition, slots);
    }

    /** The old code would go on with the new slots. Translated code leaves no mark, so its frames are looked for. */
    private boolean isRunning() {
        Entry compiled = definition().compiled;
        return interpreting || (compiled != null && compiled.isOnStack());
    }

    /** Notes whether the interpreter is running this closure, and gives the note that this replaces. */
    public boolean interpreting(boolean now) {
        boolean before = interpreting;
        interpreting = now;
        return before;
    }

    /** Sets everything without telling the closure's home. */
    public void fill(Definition definition, @Nullable Object[] slots) {
        this.definition = definition;
        this.slots = slots;
        entry = null;
        copyNear(NO_SLOTS);
    }

    /** What a slot holds now. Code reads it at every use, since it can be rewired. */
    public Object slot(int index) {
        @Nullable Object[] held = slots;
        Object value = held != null ? held[index] : null;
        return value != null ? value : missingSlot(index);
    }

    public Object slot0() {
        Object value = slot0;
        return value != null ? value : missingSlot(0);
    }

    public Object slot1() {
        Object value = slot1;
        return value != null ? value : missingSlot(1);
    }

    public Object slot2() {
        Object value = slot2;
        return value != null ? value : missingSlot(2);
    }

    private void copyNear(@Nullable Object[] all) {
        slot0 = all.length > 0 ? all[0] : null;
        slot1 = all.length > 1 ? all[1] : null;
        slot2 = all.length > 2 ? all[2] : null;
    }

    private Object missingSlot(int index) {
        @Nullable Object[] all = slots();
        copyNear(all);
        Object value = all[index];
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
        copyNear(slots());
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
        slots = null;
        copyNear(NO_SLOTS);
        entry = null;
    }
}
