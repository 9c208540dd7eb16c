package dev.fife.vm.heap.codec;

import dev.fife.vm.heap.page.ByteReader;
import dev.fife.vm.heap.page.Malformed;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Chunk;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Env;
import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.Host;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.Location;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.Name;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Origins;
import dev.fife.vm.value.Packed;
import dev.fife.vm.value.Source;
import dev.fife.vm.value.Struct;
import dev.fife.vm.value.Tuple;
import dev.fife.vm.value.Unit;
import dev.fife.vm.value.Variant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fills one object at a time from its record. What the record refers to stays hollow. */
public final class Decoder {
    /** Finds what records refer to. */
    public interface Things {
        /** The object of an id, loaded or not. The type's id is given for a struct only. */
        HeapObject object(long id, RecordKind kind, long typeId);

        Type type(long id);

        Definition definition(long id);

        Host host();
    }

    private static final Type.Basic[] BASICS = Type.Basic.values();
    private static final Cell.Role[] ROLES = Cell.Role.values();

    private final Things things;
    private ByteReader in = new ByteReader(new byte[0]);
    private long previous;
    private long previousType;
    private int depth;

    public Decoder(Things things) {
        this.things = things;
    }

    /** The id of the type that the record of a struct or a variant starts with, read after its kind. */
    public static long typeId(ByteReader record) {
        return record.hasMore() && record.octet() == Tag.REFERENCE + RecordKind.TYPE.ordinal() ? record.natural() : 0;
    }

    public void fill(long id, HeapObject object, ByteReader record) {
        begin(id, record);
        RecordKind kind = RecordKind.of(in.octet());
        if (kind != RecordKind.of(object)) {
            throw new Malformed("a reference is to a record of the wrong kind");
        }
        switch (kind) {
            case STRUCT -> struct((Struct) object);
            case LIST -> list((ListValue) object);
            case MAP -> ((MapValue) object).fill(type(), type(), integer(), next(Chunk.class));
            case CHUNK -> chunk((Chunk) object);
            case ENV -> env((Env) object);
            case CELL -> {
                Type type = type();
                ((Cell) object).fill(choose(ROLES), type, value());
            }
            case CLOSURE -> closure((Closure) object);
            case VARIANT -> {
                type();
                ((Variant) object).fill(below(Integer.MAX_VALUE), next(Object.class));
            }
            default -> ((Any) object).fill(type(), next(Object.class));
        }
        if (in.hasMore() && (kind == RecordKind.LIST || kind == RecordKind.MAP)) {
            // The stamp, which only serves to make the bytes differ.
            integer();
        }
        if (in.hasMore()) {
            throw new Malformed("a record goes on after its end");
        }
    }

    public Source program(byte[] program) {
        begin(0, new ByteReader(program));
        return next(Source.class);
    }

    private void begin(long id, ByteReader record) {
        in = record;
        previous = id;
        previousType = 0;
        depth = 0;
    }

    private void struct(Struct struct) {
        typeId(in);
        for (int slot = 0, size = struct.layout.fields().size(); slot < size; slot++) {
            struct.poke(slot, value());
        }
    }

    private void list(ListValue list) {
        Type element = type();
        long size = integer();
        if (in.hasMore() && in.peek() == Tag.REFERENCE + RecordKind.CHUNK.ordinal()) {
            list.fill(element, size, next(Chunk.class));
            return;
        }
        list.fill(element, ByteReader.within(size, in.remaining() + 1));
        for (int i = 0; i < size; i++) {
            list.poke(i, value());
        }
    }

    private void chunk(Chunk chunk) {
        Type element = type();
        int form = below(4);
        int count = count();
        chunk.fill(element, (form & 1) != 0, (form & 2) != 0, count);
        for (int at = 0; at < count; at++) {
            chunk.append(chunk.isKeyed() ? value() : null, value(), chunk.isBranch() ? integer() : 1);
        }
    }

    private void env(Env env) {
        env.clear();
        while (in.hasMore()) {
            env.fill(next(String.class), next(Cell.class));
        }
    }

    private void closure(Closure closure) {
        if (in.octet() != Tag.REFERENCE + RecordKind.DEFINITION.ordinal()) {
            throw new Malformed("a procedure has no source");
        }
        Definition definition = things.definition(in.natural());
        @Nullable Object[] slots = new Object[count()];
        for (int i = 0; i < slots.length; i++) {
            slots[i] = value();
        }
        closure.fill(definition, slots);
        closure.fillProvenance((Any) value());
    }

    private @Nullable Object value() {
        int tag = in.octet();
        if (tag >= Tag.SMALL_INT) {
            return (long) (tag - Tag.SMALL_INT);
        } else if (tag >= Tag.SHORT_STRING) {
            return in.ascii(tag - Tag.SHORT_STRING);
        }
        return switch (tag) {
            case Tag.INT -> in.signed();
            case Tag.REAL -> Double.longBitsToDouble(in.fixed());
            case Tag.HUNDREDTHS -> in.signed() / 100.0;
            case Tag.NEXT_STRUCT -> things.object(++previous, RecordKind.STRUCT, previousType);
            default -> rarer(tag);
        };
    }

    private @Nullable Object rarer(int tag) {
        return switch (tag) {
            case Tag.EMPTY -> null;
            case Tag.UNIT -> Unit.VALUE;
            case Tag.FALSE -> false;
            case Tag.TRUE -> true;
            case Tag.NONE -> None.NONE;
            case Tag.INNER_NONE -> innerNone();
            case Tag.STRING -> in.text();
            case Tag.DATE -> LocalDate.ofEpochDay(in.signed());
            case Tag.DATETIME -> LocalDateTime.ofEpochSecond(in.signed(), (int) in.natural(), ZoneOffset.UTC);
            case Tag.BASIC_TYPE -> BASICS[in.below(BASICS.length)];
            case Tag.SIMILAR_STRUCT -> things.object(step(), RecordKind.STRUCT, previousType);
            default -> tag >= Tag.REFERENCE ? reference(RecordKind.of(tag - Tag.REFERENCE)) : compound(tag);
        };
    }

    private Object compound(int tag) {
        if (++depth > 2 * Tag.DEEPEST) {
            throw new Malformed("a value is nested too deeply");
        }
        Object value =
                switch (tag) {
                    case Tag.NAME -> new Name(next(String.class));
                    case Tag.TUPLE -> tuple();
                    case Tag.VARIANT -> new Variant(below(Integer.MAX_VALUE), next(Object.class));
                    case Tag.ANY -> Any.of(type(), next(Object.class));
                    case Tag.SOURCE -> source();
                    case Tag.PACKED -> new Packed(next(String.class), type(), next(Struct.class));
                    case Tag.FIELD -> field();
                    case Tag.ELEMENT -> new Location.OfElement(next(ListValue.class), integer());
                    case Tag.LIBRARY -> library(RecordKind.of(below(Integer.MAX_VALUE)), next(String.class));
                    default -> throw Tag.unknown(tag);
                };
        depth--;
        return value;
    }

    private Object reference(RecordKind kind) {
        if (kind == RecordKind.TYPE) {
            return things.type(in.natural());
        }
        long id = step();
        if (kind == RecordKind.STRUCT) {
            previousType = in.natural();
        }
        return things.object(id, kind, previousType);
    }

    private long step() {
        previous += in.signed();
        return previous;
    }

    private Object innerNone() {
        Object none = None.NONE;
        for (int left = in.below(Tag.DEEPEST); left > 0; left--) {
            none = None.some(none);
        }
        return none;
    }

    private Tuple tuple() {
        Object[] parts = new Object[count()];
        Arrays.setAll(parts, i -> next(Object.class));
        return new Tuple(parts);
    }

    private Source source() {
        String text = next(String.class);
        Source.Form form = choose(Source.Form.values());
        List<Source.Placed> links = new ArrayList<>();
        for (int left = count(), after = 0; left > 0; left--) {
            int start = below(text.length() + 1);
            int end = below(text.length() + 1);
            if (start < after || end < start) {
                throw new Malformed("a source's links are out of order");
            }
            after = end;
            Link.Form linkForm = choose(Link.Form.values());
            String label = next(String.class);
            Type type = type();
            Object target = value();
            Link link =
                    target == null ? Link.broken(label + " was left behind") : new Link(linkForm, label, type, target);
            links.add(new Source.Placed(start, end, link));
        }
        return new Source(text, List.copyOf(links), form, Origins.decode(next(String.class)), (Any) value());
    }

    private Location field() {
        Struct struct = next(Struct.class);
        Fields fields = struct.layout.fields();
        return new Location.OfField(struct, ByteReader.within(fields.slotOf(next(String.class)), fields.size()));
    }

    private HeapObject library(RecordKind kind, String name) {
        Host host = things.host();
        if (kind == RecordKind.ENV) {
            return host.standard();
        }
        HeapObject found = kind == RecordKind.CLOSURE
                ? host.libraryProcedure(name)
                : host.standard().find(name);
        if (found == null) {
            throw new Malformed("the library has no `" + name + "`");
        }
        return found;
    }

    private Type type() {
        return next(Type.class);
    }

    private long integer() {
        return next(Long.class);
    }

    private int below(int limit) {
        return ByteReader.within(integer(), limit);
    }

    private int count() {
        return ByteReader.within(integer(), in.remaining() + 1);
    }

    private <T> T choose(T[] choices) {
        return choices[below(choices.length)];
    }

    private <T> T next(Class<T> wanted) {
        return as(wanted, value());
    }

    static <T> T as(Class<T> wanted, @Nullable Object value) {
        if (value == null || !wanted.isInstance(value)) {
            throw new Malformed("a record holds a value of the wrong kind");
        }
        return wanted.cast(value);
    }
}
