package dev.fife.vm.heap.codec;

import dev.fife.vm.heap.page.ByteWriter;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Builtin;
import dev.fife.vm.value.Bulk;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Chunk;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Env;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.Layout;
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
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes one record at a time. It never follows a reference: it asks for the id, and its caller keeps the queue. */
public final class Encoder {
    /** Gives ids to what records refer to. */
    public interface Names {
        /** The object's id, or 0 to leave an empty slot. The type matters for a variant, which does not know its own. */
        long idOf(HeapObject object, Type type);

        long idOf(Type type);

        long idOf(Definition definition);
    }

    private static final double HUNDREDTHS_LIMIT = 1e12;

    private final ByteWriter out = new ByteWriter();
    private final Names names;
    private final Migration migration;
    private long previous;
    private long previousType;
    private int depth;
    private @Nullable Layout lastLayout;
    private long lastLayoutId;

    public Encoder(Names names, Migration migration) {
        this.names = names;
        this.migration = migration;
    }

    /** The record of an object, valid until the next call. A list or a map must have been divided. */
    public ByteWriter record(long id, HeapObject object, Type type) {
        begin(id);
        RecordKind kind = RecordKind.of(object);
        out.octet(kind.ordinal());
        object.beforeRead();
        switch (kind) {
            case STRUCT -> struct((Struct) object);
            case LIST -> list((ListValue) object);
            case MAP -> map((MapValue) object);
            case CHUNK -> chunk((Chunk) object);
            case ENV -> env((Env) object);
            case CELL -> cell((Cell) object);
            case CLOSURE -> closure((Closure) object);
            case VARIANT -> {
                type(type);
                variant((Variant) object, type);
            }
            default -> any((Any) object);
        }
        return out;
    }

    /**
     * Ends the record of a list or a map that has chunks. Without the revision there, it would often keep its bytes when
     * a chunk changes, and a comparison of records would pass it over.
     */
    public void stamp(long revision) {
        integer(revision);
    }

    public static boolean hasChunks(HeapObject object) {
        return object instanceof MapValue || (object instanceof ListValue list && list.top() != null);
    }

    /** A program, which is a value on its own rather than a record. */
    public byte[] program(Source program) {
        begin(0);
        source(program);
        return out.toArray();
    }

    /** Readies a new or changed object for {@link #record}, and guesses the record's size. */
    public static long prepare(HeapObject object) {
        long bulk = 4;
        if (object instanceof Struct struct) {
            // One that is still being built refuses this, and so is never stored.
            struct.beforeRead();
            for (int slot = struct.layout.fields().size() - 1; slot >= 0; slot--) {
                bulk += Bulk.of(struct.peek(slot));
            }
        } else if (object instanceof Chunk chunk) {
            bulk += chunk.bulk();
        } else if (object instanceof ListValue list) {
            list.divide();
            for (long i = 0; list.top() == null && i < list.size(); i++) {
                bulk += Bulk.of(list.peek(i));
            }
        } else if (object instanceof MapValue map) {
            map.divide();
        } else if (object instanceof Cell cell) {
            bulk += Bulk.of(cell.peek());
        } else if (object instanceof Closure closure) {
            for (Object slot : closure.slots()) {
                bulk += Bulk.of(slot);
            }
        } else if (object instanceof Env env) {
            bulk += 16L * env.names().size();
        } else {
            bulk += Bulk.of(object instanceof Variant variant ? variant.payload() : ((Any) object).value());
        }
        return bulk;
    }

    private void begin(long id) {
        out.reset();
        previous = id;
        previousType = 0;
        depth = 0;
    }

    // A hook may load objects, and so hollow the one being written. Hence each beforeRead in the loops below.

    private void struct(Struct old) {
        out.octet(Tag.REFERENCE + RecordKind.TYPE.ordinal());
        out.natural(idOf(old.layout));
        Struct struct = migration.converts(old.layout.type()) ? migration.struct(old) : old;
        Fields fields = struct.layout.fields();
        for (int slot = 0; slot < fields.size(); slot++) {
            struct.beforeRead();
            value(struct.peek(slot), fields.at(slot).type());
        }
    }

    private void list(ListValue list) {
        Type element = list.element();
        type(element);
        integer(list.size());
        Chunk top = list.top();
        if (top != null) {
            reference(top, Type.UNKNOWN);
        }
        for (long i = 0; top == null && i < list.size(); i++) {
            value(list.peek(i), element);
        }
    }

    private void map(MapValue map) {
        type(map.keyType());
        type(map.valueType());
        integer(map.size());
        reference(map.top(), Type.UNKNOWN);
    }

    private void chunk(Chunk chunk) {
        int count = chunk.count();
        type(chunk.element());
        integer((chunk.isKeyed() ? 1 : 0) + (chunk.isBranch() ? 2 : 0));
        integer(count);
        for (int at = 0; at < count; at++) {
            chunk.beforeRead();
            if (chunk.isKeyed()) {
                value(chunk.key(at), Type.UNKNOWN);
            }
            value(chunk.item(at), chunk.element());
            if (chunk.isBranch()) {
                integer(chunk.before(at + 1) - chunk.before(at));
            }
        }
    }

    private void env(Env env) {
        for (String name : env.names()) {
            string(name);
            value(env.find(name), Type.UNKNOWN);
        }
    }

    private void cell(Cell cell) {
        type(cell.type());
        integer(cell.role().ordinal());
        value(cell.peek(), cell.type());
    }

    private void closure(Closure closure) {
        Migration.Recoded recoded = migration.closure(closure);
        Definition definition = recoded == null ? closure.definition() : recoded.definition();
        @Nullable Object[] slots = recoded == null ? closure.slots() : recoded.slots();
        out.octet(Tag.REFERENCE + RecordKind.DEFINITION.ordinal());
        out.natural(names.idOf(definition));
        integer(slots.length);
        for (int i = 0; i < slots.length; i++) {
            Type type = Type.UNKNOWN;
            if (slots[i] instanceof Variant || slots[i] instanceof Tuple) {
                type = recoded == null
                        ? closure.close(definition.wires().get(i).type())
                        : recoded.held().get(i);
            }
            value(slots[i], type);
        }
        value(closure.provenance(), Type.ANY);
    }

    private void variant(Variant old, Type oldType) {
        Variant variant = old;
        Type type = oldType;
        if (migration.converts(type)) {
            Any converted = migration.variant(old, type);
            variant = (Variant) converted.value();
            type = converted.type();
        }
        integer(variant.tag());
        value(
                variant.payload(),
                Types.representation(type) instanceof Type.Variant shape
                        ? shape.branches().at(variant.tag()).type()
                        : Type.UNKNOWN);
    }

    private void any(Any any) {
        type(any.type());
        value(any.value(), any.type());
    }

    private void value(@Nullable Object value, Type type) {
        if (value instanceof Long number) {
            integer(number);
        } else if (value instanceof String text) {
            string(text);
        } else if (value instanceof Double number) {
            real(number);
        } else if (value instanceof Struct struct) {
            reference(struct, type);
        } else if (value == null) {
            out.octet(Tag.EMPTY);
        } else if (value instanceof Boolean truth) {
            out.octet(truth ? Tag.TRUE : Tag.FALSE);
        } else if (value instanceof None none) {
            out.octet(none.depth() == 0 ? Tag.NONE : Tag.INNER_NONE);
            if (none.depth() > 0) {
                out.natural(none.depth());
            }
        } else if (value instanceof LocalDate date) {
            out.octet(Tag.DATE);
            out.signed(date.toEpochDay());
        } else if (value instanceof LocalDateTime time) {
            out.octet(Tag.DATETIME);
            out.signed(time.toEpochSecond(ZoneOffset.UTC));
            out.natural(time.get(ChronoField.NANO_OF_SECOND));
        } else if (value == Unit.VALUE) {
            out.octet(Tag.UNIT);
        } else if (depth++ < Tag.DEEPEST) {
            compound(value, type);
            depth--;
        } else {
            throw Fault.TOO_DEEP.raise("tuples and quotes nested over " + Tag.DEEPEST + " deep cannot be stored");
        }
    }

    private void compound(Object value, Type type) {
        if (value instanceof Variant variant) {
            if (variant.home == null && isShallow(variant.payload())) {
                out.octet(Tag.VARIANT);
                variant(variant, content(type));
            } else {
                reference(variant, content(type));
            }
        } else if (value instanceof Any any && any.home == null && isShallow(any.value())) {
            out.octet(Tag.ANY);
            any(any);
        } else if (value instanceof HeapObject object) {
            reference(object, type);
        } else if (value instanceof Tuple tuple) {
            out.octet(Tag.TUPLE);
            integer(tuple.size());
            List<Type> parts = Types.resolve(content(type)) instanceof Type.Tuple shape ? shape.parts() : List.of();
            for (int i = 0; i < tuple.size(); i++) {
                value(tuple.get(i), i < parts.size() ? parts.get(i) : Type.UNKNOWN);
            }
        } else if (value instanceof Type held) {
            type(held);
        } else if (value instanceof Source source) {
            source(migration.source(source));
        } else if (value instanceof Name name) {
            out.octet(Tag.NAME);
            string(name.text());
        } else if (value instanceof Packed packed) {
            out.octet(Tag.PACKED);
            string(packed.identity());
            type(packed.representation());
            value(packed.fields(), Type.UNKNOWN);
        } else if (value instanceof Location.OfField field) {
            Layout layout = field.struct().layout;
            out.octet(Tag.FIELD);
            value(field.struct(), Type.UNKNOWN);
            string(migration.field(
                    layout.type(), layout.fields().at(field.slot()).name()));
        } else {
            Location.OfElement element = (Location.OfElement) value;
            out.octet(Tag.ELEMENT);
            value(element.list(), Type.UNKNOWN);
            integer(element.index());
        }
    }

    /** Whether a variant or an any with this content stays inside its holder, since no chain can pass through it. */
    private static boolean isShallow(Object content) {
        return !(content instanceof Variant
                || content instanceof Any
                || content instanceof Tuple
                || content instanceof Source);
    }

    /** The type of what is really held, under any optionals and opaque wrappers. */
    static Type content(Type type) {
        Type inner = type;
        while (true) {
            Type resolved = Types.resolve(inner);
            if (resolved instanceof Type.Optional optional) {
                inner = optional.content();
            } else if (resolved instanceof Type.Opaque opaque) {
                inner = opaque.representation();
            } else {
                return inner;
            }
        }
    }

    private void source(Source source) {
        out.octet(Tag.SOURCE);
        string(source.text());
        integer(source.form().ordinal());
        integer(source.links().size());
        for (Source.Placed placed : source.links()) {
            Link link = placed.link();
            integer(placed.start());
            integer(placed.end());
            integer(link.form().ordinal());
            string(link.label());
            type(link.type());
            value(link.target(), link.type());
        }
        string(source.origins().encode());
        value(source.provenance(), Type.ANY);
    }

    private void reference(HeapObject object, Type type) {
        if (object.home instanceof Builtin builtin) {
            out.octet(Tag.LIBRARY);
            integer(RecordKind.of(object).ordinal());
            string(builtin.name());
            return;
        }
        long typeId = object instanceof Struct struct ? idOf(struct.layout) : 0;
        long id = names.idOf(object, type);
        if (id == 0) {
            out.octet(Tag.EMPTY);
            return;
        }
        if (typeId == 0 || typeId != previousType) {
            out.octet(Tag.REFERENCE + RecordKind.of(object).ordinal());
            out.signed(id - previous);
            if (typeId != 0) {
                out.natural(typeId);
                previousType = typeId;
            }
        } else if (id == previous + 1) {
            out.octet(Tag.NEXT_STRUCT);
        } else {
            out.octet(Tag.SIMILAR_STRUCT);
            out.signed(id - previous);
        }
        previous = id;
    }

    private long idOf(Layout layout) {
        if (layout != lastLayout) {
            lastLayoutId = names.idOf(layout.type());
            lastLayout = layout;
        }
        return lastLayoutId;
    }

    private void type(Type type) {
        if (type instanceof Type.Basic basic) {
            out.octet(Tag.BASIC_TYPE);
            out.natural(basic.ordinal());
        } else {
            out.octet(Tag.REFERENCE + RecordKind.TYPE.ordinal());
            out.natural(names.idOf(type));
        }
    }

    private void integer(long value) {
        if (value >= 0 && value < Tag.SMALL_INT) {
            out.octet(Tag.SMALL_INT + (int) value);
        } else {
            out.octet(Tag.INT);
            out.signed(value);
        }
    }

    private void real(double value) {
        long hundredths = Math.round(value * 100);
        if (Math.abs(value) < HUNDREDTHS_LIMIT && Double.compare(hundredths / 100.0, value) == 0) {
            out.octet(Tag.HUNDREDTHS);
            out.signed(hundredths);
        } else {
            out.octet(Tag.REAL);
            out.fixed(Double.doubleToLongBits(value));
        }
    }

    private void string(String text) {
        if (text.length() >= Tag.SHORT_STRING || !out.ascii(Tag.SHORT_STRING + text.length(), text)) {
            out.octet(Tag.STRING);
            out.text(text);
        }
    }
}
