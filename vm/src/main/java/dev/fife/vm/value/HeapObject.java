package dev.fife.vm.value;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value that can have a place of its own in the store. Its accessors test one flag: a read of a hollow object loads
 * it first, and a write to a clean one tells its home. An object belongs to one view, and so to one thread at a time.
 */
public abstract class HeapObject {
    /** Not stored yet, or already known to have changed: free to read and write. */
    public static final byte WRITABLE = 0;

    /** As it is in the store. */
    public static final byte CLEAN = 1;

    /** Stored, with its content not in memory. */
    public static final byte HOLLOW = 2;

    // Public because translated code and the heap use them directly.
    public byte state;
    public short slot;
    public @Nullable Home home;

    public final void beforeRead() {
        if (state == HOLLOW) {
            Objects.requireNonNull(home).load(this);
        }
    }

    public final void beforeWrite() {
        if (state != WRITABLE) {
            Objects.requireNonNull(home).touch(this);
        }
    }

    /** Lets go of the content, as the heap does when it makes an object hollow. */
    public abstract void clear();
}
