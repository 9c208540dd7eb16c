package dev.fife.vm.value;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A struct with too many fields for a class of its own. */
final class WideStruct extends Struct {
    private final @Nullable Object[] slots;

    WideStruct(Layout layout) {
        super(layout);
        slots = new Object[layout.fields().size()];
    }

    @Override
    public @Nullable Object peek(int slot) {
        return slots[slot];
    }

    @Override
    public void poke(int slot, @Nullable Object value) {
        slots[slot] = value;
    }

    @Override
    Struct another(Layout layout) {
        return new WideStruct(layout);
    }

    @Override
    public void clear() {
        Arrays.fill(slots, null);
    }
}
