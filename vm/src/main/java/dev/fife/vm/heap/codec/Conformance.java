package dev.fife.vm.heap.codec;

import dev.fife.vm.heap.page.Malformed;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Chunk;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Env;
import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.Location;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.Name;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Packed;
import dev.fife.vm.value.Source;
import dev.fife.vm.value.Struct;
import dev.fife.vm.value.Tuple;
import dev.fife.vm.value.Unit;
import dev.fife.vm.value.Variant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Checks that what an object holds is of the types that the object itself declares. Where it refers to another object,
 * only that one's declared types are compared; so once each object of a graph has passed, the whole is well typed.
 */
public final class Conformance {
    private static final int MOST_PAIRS = 10_000;

    private final Function<HeapObject, @Nullable Type> recordTypes;
    private final Map<Type, Type> agreed = new IdentityHashMap<>();
    private boolean complete;

    /**
     * @param recordTypes for a variant with a record of its own, the type there; for an any with one, anything; null for
     *     those that lie inside their holders
     */
    public Conformance(Function<HeapObject, @Nullable Type> recordTypes) {
        this.recordTypes = recordTypes;
    }

    /**
     * @return whether every slot has something in it
     * @throws Malformed if a value is not of its type
     */
    public boolean check(HeapObject object) {
        complete = true;
        object.beforeRead();
        if (object instanceof Struct struct) {
            Fields fields = struct.layout.fields();
            for (int slot = 0; slot < fields.size(); slot++) {
                struct.beforeRead();
                value(struct.peek(slot), fields.at(slot).type());
            }
        } else if (object instanceof ListValue list) {
            Chunk top = list.top();
            require(top == null || sizeOf(top) == list.size(), "a list's size is wrong");
            for (long i = 0; i < list.size(); i++) {
                value(list.peek(i), list.element());
            }
        } else if (object instanceof MapValue map) {
            map(map);
        } else if (object instanceof Cell cell) {
            require(cell.role() != Cell.Role.TYPE || cell.type() == Type.TYPE, "a type's cell holds no type");
            value(cell.peek(), cell.type());
        } else if (object instanceof Closure closure) {
            closure(closure);
        } else if (object instanceof Variant variant) {
            variant(variant, Objects.requireNonNull(recordTypes.apply(variant)));
        } else if (object instanceof Any any) {
            any(any);
        }
        return complete;
    }

    private static long sizeOf(Chunk chunk) {
        chunk.beforeRead();
        return chunk.size();
    }

    private void map(MapValue map) {
        require(Types.isOrdered(withoutOpaque(map.keyType())), "a map's keys have no order");
        require(sizeOf(map.top()) == map.size(), "a map's size is wrong");
        long index = 0;
        for (MapValue.Cursor cursor = map.cursor(null); cursor.next(); index++) {
            value(cursor.key(), map.keyType());
            value(cursor.peek(), map.valueType());
            require(map.rank(cursor.key()) == index, "a map's keys are out of order");
        }
    }

    private void closure(Closure closure) {
        List<Definition.Wire> wires = closure.definition().wires();
        List<Type.Variable> variables = closure.definition().context().variables();
        @Nullable Object[] slots = closure.slots();
        require(slots.length == wires.size() + variables.size(), "a procedure has the wrong number of bindings");
        for (int i = wires.size(); i < slots.length; i++) {
            require(slots[i] instanceof Type, "a procedure lacks a type argument");
        }
        for (int i = 0; i < wires.size(); i++) {
            Type type = closure.close(wires.get(i).type());
            value(slots[i], wires.get(i).location() ? new Type.Location(type) : type);
        }
    }

    private void variant(Variant variant, Type type) {
        if (!(Types.representation(type) instanceof Type.Variant shape)
                || variant.tag() >= shape.branches().size()) {
            throw mismatch(type);
        }
        value(variant.payload(), shape.branches().at(variant.tag()).type());
    }

    private void any(Any any) {
        require(Types.resolve(any.type()) != Type.ANY, "an any holds an any");
        value(any.value(), any.type());
    }

    private void value(@Nullable Object value, Type type) {
        if (value == null) {
            complete = false;
        } else if (!fits(value, type)) {
            throw mismatch(type);
        }
    }

    private boolean fits(Object value, Type type) {
        Type shape = Types.representation(type);
        if (shape instanceof Type.Basic basic) {
            return fitsBasic(value, basic);
        } else if (shape instanceof Type.Optional optional) {
            return value == None.NONE || fits(None.content(value), optional.content());
        } else if (value instanceof Struct struct) {
            return agree(struct.layout.type(), type);
        } else if (value instanceof ListValue list) {
            return shape instanceof Type.ListOf wanted && agree(list.element(), wanted.element());
        } else if (value instanceof MapValue map) {
            return shape instanceof Type.MapOf wanted
                    && agree(map.keyType(), wanted.key())
                    && agree(map.valueType(), wanted.value());
        } else if (value instanceof Closure closure) {
            return agree(closure.close(closure.definition().signature()), type);
        } else if (value instanceof Variant variant) {
            Type recorded = recordTypes.apply(variant);
            if (recorded == null) {
                variant(variant, type);
            }
            return recorded == null || agree(recorded, type);
        } else if (value instanceof Tuple tuple) {
            return shape instanceof Type.Tuple wanted
                    && wanted.parts().size() == tuple.size()
                    && IntStream.range(0, tuple.size())
                            .allMatch(i -> fits(tuple.get(i), wanted.parts().get(i)));
        } else if (value instanceof Packed packed && shape instanceof Type.Abstract hidden) {
            Type fields = new Type.Struct(hidden.fields());
            return fits(
                    packed.fields(),
                    Types.substitute(fields, List.of(hidden.witness()), List.of(packed.representation())));
        }
        return value instanceof Location location
                && shape instanceof Type.Location wanted
                && agree(contentOf(location), wanted.content());
    }

    private boolean fitsBasic(Object value, Type.Basic type) {
        if (value instanceof Any any && recordTypes.apply(any) == null) {
            any(any);
        } else if (value instanceof Source source) {
            source(source);
        }
        return switch (type) {
            case INT -> value instanceof Long;
            case REAL -> value instanceof Double;
            case BOOL -> value instanceof Boolean;
            case STRING -> value instanceof String;
            case DATE -> value instanceof LocalDate;
            case DATETIME -> value instanceof LocalDateTime;
            case ANY -> value instanceof Any;
            case ENV -> value instanceof Env;
            case TYPE -> value instanceof Type;
            case SOURCE -> value instanceof Source;
            case NAME -> value instanceof Name;
            case UNIT -> value == Unit.VALUE;
            case NEVER, UNKNOWN -> false;
        };
    }

    private void source(Source source) {
        for (Source.Placed placed : source.links()) {
            Link link = placed.link();
            if (link.isLocation() || link.form() == Link.Form.VALUE) {
                value(link.target(), link.isLocation() ? new Type.Location(link.type()) : link.type());
            }
        }
    }

    private static Type contentOf(Location location) {
        if (location instanceof Location.OfField field) {
            return field.struct().layout.fields().at(field.slot()).type();
        }
        return location instanceof Location.OfElement element ? element.list().element() : ((Cell) location).type();
    }

    /** Code inside an abstract value makes things of its representation, which code outside knows by the witness. */
    private boolean agree(Type found, Type wanted) {
        if (found == wanted || agreed.get(found) == wanted) {
            return true;
        }
        if (!Types.equivalent(found, wanted) && !Types.equivalent(withoutOpaque(found), withoutOpaque(wanted))) {
            return false;
        }
        if (agreed.size() > MOST_PAIRS) {
            agreed.clear();
        }
        agreed.put(found, wanted);
        return true;
    }

    private static Type withoutOpaque(Type type) {
        Type plain = type;
        for (int layers = 0; layers < Tag.DEEPEST && Types.mentions(plain, Type.Opaque.class::isInstance); layers++) {
            plain = Types.replace(plain, node -> node instanceof Type.Opaque opaque ? opaque.representation() : null);
        }
        return plain;
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new Malformed(otherwise);
        }
    }

    private static Malformed mismatch(Type type) {
        return new Malformed("a value that should be of type " + TypeText.show(type) + " is not");
    }
}
