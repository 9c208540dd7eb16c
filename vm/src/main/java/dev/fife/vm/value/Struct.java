package dev.fife.vm.value;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An instance of a struct type. Each way of laying out fields has a subclass, which holds numbers unboxed. */
public abstract class Struct extends HeapObject {
    /** Never changed. A final field would end the constructor with a barrier, and slow the stores that follow it. */
    public Layout layout;

    protected Struct(Layout layout) {
        this.layout = layout;
    }

    public final Object get(int slot) {
        beforeRead();
        return Objects.requireNonNull(peek(slot));
    }

    public final Object get(String field) {
        return get(layout.fields().slotOf(field));
    }

    public final void set(int slot, Object value) {
        beforeWrite();
        poke(slot, value);
    }

    public final void set(String field, Object value) {
        set(layout.fields().slotOf(field), value);
    }

    /** Reads a slot without loading the object. */
    public abstract @Nullable Object peek(int slot);

    /** Writes a slot without telling the object's home. Null leaves an unboxed slot at zero. */
    public abstract void poke(int slot, @Nullable Object value);

    /** As {@link #peek}, for a slot of that {@link Kind}. */
    public long peekInt(int slot) {
        return (Long) Objects.requireNonNull(peek(slot));
    }

    public double peekReal(int slot) {
        return (Double) Objects.requireNonNull(peek(slot));
    }

    public void pokeInt(int slot, long value) {
        poke(slot, value);
    }

    public void pokeReal(int slot, double value) {
        poke(slot, value);
    }

    /** An empty instance of the same class. */
    abstract Struct another(Layout layout);
}
