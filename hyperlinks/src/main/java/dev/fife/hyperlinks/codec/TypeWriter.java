package dev.fife.hyperlinks.codec;

import dev.fife.vm.types.Bound;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Writes types. A node that has been written before is given by its number, which also ties recursive knots. */
public final class TypeWriter {
    private final Encoder out;
    private final Map<Type, Integer> numbers = new IdentityHashMap<>();
    private int written;

    TypeWriter(Encoder out) {
        this.out = out;
    }

    public void write(Type type) {
        Integer seen = numbers.get(type);
        if (seen != null) {
            out.number(Tags.SEEN);
            out.number(seen);
        } else if (type instanceof Type.Basic) {
            out.number(Tags.BASIC);
            out.number(Tags.BASICS.indexOf(type));
        } else if (type instanceof Type.Named named) {
            begin(Tags.NAMED, named.name());
            writeAll(named.arguments());
            number(type);
            write(named.body());
        } else if (type instanceof Type.Variable variable) {
            begin(Tags.VARIABLE, variable.name());
            number(type);
            if (variable.bound() instanceof Bound.HasFields bound) {
                out.number(Tags.BOUNDS.size());
                write(bound.struct());
            } else {
                out.number(Tags.BOUNDS.indexOf(variable.bound()));
            }
        } else {
            structure(type);
            number(type);
        }
    }

    public void writeAll(List<? extends Type> types) {
        out.number(types.size());
        types.forEach(this::write);
    }

    // A node that is met again inside itself, before it has its number, is written and counted twice.
    private void number(Type type) {
        numbers.put(type, written++);
    }

    private void begin(int tag, String name) {
        out.number(tag);
        out.text(name);
    }

    private void structure(Type type) {
        if (type instanceof Type.Optional optional) {
            out.number(Tags.OPTIONAL);
            write(optional.content());
        } else if (type instanceof Type.Tuple tuple) {
            out.number(Tags.TUPLE);
            writeAll(tuple.parts());
        } else if (type instanceof Type.ListOf list) {
            out.number(Tags.LIST);
            write(list.element());
        } else if (type instanceof Type.MapOf map) {
            out.number(Tags.MAP);
            write(map.key());
            write(map.value());
        } else if (type instanceof Type.Struct struct) {
            out.number(Tags.STRUCT);
            fields(struct.fields());
        } else if (type instanceof Type.Variant variant) {
            out.number(Tags.VARIANT);
            fields(variant.branches());
        } else if (type instanceof Type.Proc proc) {
            out.number(Tags.PROC);
            writeAll(proc.variables());
            writeAll(proc.params());
            write(proc.result());
        } else if (type instanceof Type.Abstract hidden) {
            out.number(Tags.ABSTRACT);
            write(hidden.witness());
            fields(hidden.fields());
        } else if (type instanceof Type.Opaque opaque) {
            begin(Tags.OPAQUE, opaque.name());
            out.text(opaque.identity());
            write(opaque.representation());
        } else {
            Type.Generic generic = (Type.Generic) type;
            out.number(Tags.GENERIC);
            writeAll(generic.variables());
            write(generic.body());
        }
    }

    private void fields(Fields fields) {
        out.number(fields.size());
        for (Field field : fields.declared()) {
            out.text(field.name());
            write(field.type());
        }
    }
}
