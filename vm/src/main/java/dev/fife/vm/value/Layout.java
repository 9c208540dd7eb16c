package dev.fife.vm.value;

import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A closed struct type with the way its instances are laid out. Making one is slow, so keep it. */
public final class Layout {
    private final Type type;
    private final Fields fields;
    private final List<Kind> kinds;
    private final int[] declaredSlots;
    private @Nullable Struct prototype;

    private Layout(Type type) {
        this.type = type;
        this.fields = ((Type.Struct) Types.representation(type)).fields();
        this.kinds = Shape.kindsOf(fields);
        this.declaredSlots = new int[fields.size()];
        for (int i = 0; i < declaredSlots.length; i++) {
            declaredSlots[i] = fields.slotOf(fields.declared().get(i).name());
        }
    }

    public static Layout of(Type type) {
        return new Layout(type);
    }

    public Type type() {
        return type;
    }

    public Fields fields() {
        return fields;
    }

    /** An instance whose slots are still to be filled. */
    public Struct create() {
        Struct known = prototype;
        if (known == null) {
            Shape shape = Shape.of(kinds);
            known = shape == null ? new WideStruct(this) : shape.prototype();
            prototype = known;
        }
        return known.another(this);
    }

    public Kind kind(int slot) {
        return kinds.get(slot);
    }

    /** An instance from values in declared order. */
    public Struct construct(Object... values) {
        Struct struct = create();
        for (int i = 0; i < values.length; i++) {
            struct.poke(declaredSlots[i], values[i]);
        }
        return struct;
    }
}
