package dev.fife.vm.value;

import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;

/** A closed struct type with the way its instances are laid out. Making one is slow, so keep it. */
public final class Layout {
    private final Type type;
    private final Fields fields;

    private Layout(Type type) {
        this.type = type;
        this.fields = ((Type.Struct) Types.representation(type)).fields();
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
        return new WideStruct(this);
    }

    /** An instance from values in declared order. */
    public Struct construct(Object... values) {
        Struct struct = create();
        for (int i = 0; i < values.length; i++) {
            struct.poke(fields.slotOf(fields.declared().get(i).name()), values[i]);
        }
        return struct;
    }
}
