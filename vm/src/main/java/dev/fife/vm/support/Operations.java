package dev.fife.vm.support;

import dev.fife.vm.library.Lists;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Display;
import dev.fife.vm.value.Equality;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.Location;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Order;
import dev.fife.vm.value.Packed;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Struct;
import dev.fife.vm.value.Tuple;

/** The operators on values other than unboxed scalars. */
public final class Operations {
    private Operations() {}

    public static String concatenate(String left, String right) {
        return left.concat(right);
    }

    public static String interpolate(Tuple pieces) {
        StringBuilder text = new StringBuilder();
        for (Object piece : pieces.parts()) {
            text.append((String) piece);
        }
        return text.toString();
    }

    public static String digits(long number) {
        return Long.toString(number);
    }

    public static String text(Run run, Any value) {
        return Display.text(run, value);
    }

    public static ListValue append(Run run, ListValue left, ListValue right) {
        ListValue both = Lists.copy(run, left);
        Lists.addAll(run, both, right);
        return both;
    }

    public static ListValue range(Run run, long from, long to, boolean inclusive) {
        ListValue numbers = Lists.range(run, from, to);
        if (inclusive && from <= to) {
            numbers.addInt(to);
        }
        return numbers;
    }

    public static boolean equal(Run run, Object left, Object right) {
        return Equality.equal(run, left, right);
    }

    public static boolean holdsNone(Any any) {
        return any.value() == None.NONE && Types.resolve(any.type()) instanceof Type.Optional;
    }

    public static boolean equalStrings(String left, String right) {
        return left.equals(right);
    }

    public static long compare(Object left, Object right) {
        return Order.compare(left, right);
    }

    public static long size(ListValue list) {
        return list.size();
    }

    public static Object lookUp(MapValue map, Object key) {
        return None.of(map.get(key));
    }

    public static void put(MapValue map, Object key, Object value) {
        map.put(key, value);
    }

    public static MapValue.Cursor cursor(MapValue map) {
        return map.cursor(null);
    }

    public static boolean advance(MapValue.Cursor cursor) {
        return cursor.next();
    }

    public static Tuple entry(MapValue.Cursor cursor) {
        return Tuple.of(cursor.key(), cursor.value());
    }

    public static Location fieldLocation(Struct struct, String name) {
        return new Location.OfField(struct, struct.layout.fields().slotOf(name));
    }

    public static Location elementLocation(ListValue list, long index) {
        if (index < 0 || index >= list.size()) {
            throw Fault.outOfBounds(index, list.size());
        }
        return new Location.OfElement(list, index);
    }

    public static Packed pack(Type representation, Struct fields) {
        return Packed.of(representation, fields);
    }

    public static Type witness(Packed value, String name) {
        return value.witness(name);
    }

    public static Struct unpack(Packed value) {
        return value.fields();
    }
}
