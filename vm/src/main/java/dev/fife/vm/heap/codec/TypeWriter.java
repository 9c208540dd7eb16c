package dev.fife.vm.heap.codec;

import dev.fife.vm.heap.page.ByteWriter;
import dev.fife.vm.types.Bound;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes types in prefix order, with a back reference for each node met before. A name or a variable is numbered when it
 * begins, so that its inside can refer to it; any other node when it ends.
 */
public final class TypeWriter {
    /** The first byte of a node. The order is part of the format. */
    enum Node {
        BASIC,
        AGAIN,
        NAMED,
        VARIABLE,
        OPTIONAL,
        TUPLE,
        LIST,
        MAP,
        STRUCT,
        VARIANT,
        PROC,
        ABSTRACT,
        OPAQUE,
        GENERIC,
        LOCATION
    }

    private final ByteWriter out;
    private final Map<Type, Integer> numbers = new IdentityHashMap<>();
    private int next;

    public TypeWriter(ByteWriter out) {
        this.out = out;
    }

    public void write(Type type) {
        Integer number = numbers.get(type);
        if (type instanceof Type.Basic basic) {
            begin(Node.BASIC).natural(basic.ordinal());
        } else if (number != null) {
            begin(Node.AGAIN).natural(number);
        } else if (type instanceof Type.Named named) {
            numbers.put(type, next++);
            begin(Node.NAMED).text(named.name());
            writeAll(named.arguments());
            write(named.body());
        } else if (type instanceof Type.Variable variable) {
            numbers.put(type, next++);
            begin(Node.VARIABLE).text(variable.name());
            out.flag(variable.bound() instanceof Bound.HasFields);
            if (variable.bound() instanceof Bound.HasFields bound) {
                write(bound.struct());
            } else {
                out.natural(((Bound.Basic) variable.bound()).ordinal());
            }
        } else {
            writeInside(type);
            numbers.put(type, next++);
        }
    }

    public void writeAll(List<? extends Type> types) {
        out.natural(types.size());
        types.forEach(this::write);
    }

    private void writeInside(Type type) {
        if (type instanceof Type.Optional optional) {
            begin(Node.OPTIONAL);
            write(optional.content());
        } else if (type instanceof Type.Tuple tuple) {
            begin(Node.TUPLE);
            writeAll(tuple.parts());
        } else if (type instanceof Type.ListOf list) {
            begin(Node.LIST);
            write(list.element());
        } else if (type instanceof Type.MapOf map) {
            begin(Node.MAP);
            write(map.key());
            write(map.value());
        } else if (type instanceof Type.Struct struct) {
            begin(Node.STRUCT);
            write(struct.fields());
        } else if (type instanceof Type.Variant variant) {
            begin(Node.VARIANT);
            write(variant.branches());
        } else if (type instanceof Type.Proc proc) {
            begin(Node.PROC);
            writeAll(proc.variables());
            writeAll(proc.params());
            write(proc.result());
        } else if (type instanceof Type.Abstract hidden) {
            begin(Node.ABSTRACT);
            write(hidden.witness());
            write(hidden.fields());
        } else if (type instanceof Type.Opaque opaque) {
            begin(Node.OPAQUE).text(opaque.name());
            out.text(opaque.identity());
            write(opaque.representation());
        } else if (type instanceof Type.Generic generic) {
            begin(Node.GENERIC);
            writeAll(generic.variables());
            write(generic.body());
        } else {
            begin(Node.LOCATION);
            write(((Type.Location) type).content());
        }
    }

    private void write(Fields fields) {
        out.natural(fields.size());
        for (Field field : fields.declared()) {
            out.text(field.name());
            write(field.type());
        }
    }

    private ByteWriter begin(Node node) {
        out.octet(node.ordinal());
        return out;
    }
}
