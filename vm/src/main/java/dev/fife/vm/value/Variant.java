package dev.fife.vm.value;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A branch with its payload. It is immutable and has no identity, but may be stored as an object of its own, so that
 * long chains load piece by piece and shared trees stay shared.
 */
public final class Variant extends HeapObject {
    private int tag;
    private @Nullable Object payload;

    /** A hollow one. */
    public Variant() {}

    public Variant(int tag, Object payload) {
        this.tag = tag;
        this.payload = payload;
    }

    /** The slot of the branch in its type. */
    public int tag() {
        beforeRead();
        return tag;
    }

    public Object payload() {
        beforeRead();
        return Objects.requireNonNull(payload);
    }

    public void fill(int tag, Object payload) {
        this.tag = tag;
        this.payload = payload;
    }

    @Override
    public void clear() {
        payload = null;
    }
}
