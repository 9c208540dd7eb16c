package dev.fife.vm.code;

import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.Layout;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.Location;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Raised;
import dev.fife.vm.value.Struct;
import dev.fife.vm.value.Tuple;
import dev.fife.vm.value.Variant;

/** What each {@link Primitive} does. These are small so that the JIT inlines them into translated code. */
public final class Operations {
    private Operations() {}

    public static Object newCell(Type type, Object value) {
        return new Cell(Cell.Role.VARIABLE, type, value);
    }

    public static Object load(Object location) {
        return location instanceof Cell cell ? cell.get() : ((Location) location).get();
    }

    public static long loadInt(Object location) {
        return location instanceof Cell cell ? cell.getInt() : (Long) load(location);
    }

    public static double loadReal(Object location) {
        return location instanceof Cell cell ? cell.getReal() : (Double) load(location);
    }

    public static Object loadReference(Object location) {
        return location instanceof Cell cell ? cell.getReference() : load(location);
    }

    public static void storeInt(Object location, long value) {
        if (location instanceof Cell cell) {
            cell.setInt(value);
        } else {
            store(location, value);
        }
    }

    public static void storeReal(Object location, double value) {
        if (location instanceof Cell cell) {
            cell.setReal(value);
        } else {
            store(location, value);
        }
    }

    public static void store(Object location, Object value) {
        if (location instanceof Cell cell) {
            cell.set(value);
        } else {
            ((Location) location).set(value);
        }
    }

    /** Fills a slot of a closure that has just been made, to let closures capture each other. */
    public static void tie(Closure closure, long slot, Object value) {
        closure.rewire((int) slot, value);
    }

    /** For a struct whose shape is not known, as are the next two. */
    public static Object newStruct(Layout layout, Object[] fields) {
        Struct struct = layout.create();
        for (int slot = 0; slot < fields.length; slot++) {
            struct.poke(slot, fields[slot]);
        }
        return struct;
    }

    public static Object readField(Struct struct, long slot) {
        return struct.get((int) slot);
    }

    public static void writeField(Struct struct, long slot, Object value) {
        struct.set((int) slot, value);
    }

    public static Object newTuple(Object[] parts) {
        return new Tuple(parts);
    }

    public static Object part(Tuple tuple, long index) {
        return tuple.get((int) index);
    }

    public static Object newVariant(long tag, Object payload) {
        return new Variant((int) tag, payload);
    }

    public static long tag(Variant variant) {
        return variant.tag();
    }

    public static Object payload(Variant variant) {
        return variant.payload();
    }

    public static Object newList(Type element) {
        return new ListValue(element);
    }

    public static void append(ListValue list, Object value) {
        list.add(value);
    }

    public static void appendInt(ListValue list, long value) {
        list.addInt(value);
    }

    public static void appendReal(ListValue list, double value) {
        list.addReal(value);
    }

    public static Object get(ListValue list, long index) {
        return list.get(index);
    }

    public static long getInt(ListValue list, long index) {
        return list.getInt(index);
    }

    public static double getReal(ListValue list, long index) {
        return list.getReal(index);
    }

    public static boolean getBool(ListValue list, long index) {
        return list.getBool(index);
    }

    public static Object getReference(ListValue list, long index) {
        return list.getReference(index);
    }

    public static void set(ListValue list, long index, Object value) {
        list.set(index, value);
    }

    public static void setInt(ListValue list, long index, long value) {
        list.setInt(index, value);
    }

    public static void setReal(ListValue list, long index, double value) {
        list.setReal(index, value);
    }

    public static void setBool(ListValue list, long index, boolean value) {
        list.setBool(index, value);
    }

    public static void setReference(ListValue list, long index, Object value) {
        list.setReference(index, value);
    }

    public static Object newMap(Type key, Type value) {
        return new MapValue(key, value);
    }

    public static void put(MapValue map, Object key, Object value) {
        map.put(key, value);
    }

    public static Object some(Object value) {
        return None.some(value);
    }

    /** The content of an optional whose content cannot be an optional. */
    public static Object present(Object optional) {
        if (optional == None.NONE) {
            throw absent();
        }
        return optional;
    }

    public static Object content(Object optional) {
        return None.content(present(optional));
    }

    private static Raised absent() {
        return Fault.NONE_VALUE.raise("the value is none");
    }

    public static Object inject(Type type, Object value) {
        return Any.of(type, value);
    }

    public static boolean holds(TypeTest test, Any any, Type type) {
        return test.passes(any.type(), type);
    }

    public static Object project(TypeTest test, Any any, Type type) {
        if (!test.passes(any.type(), type)) {
            throw Fault.wrongType(type, any.type());
        }
        return Types.resolve(type) == Type.ANY ? any : any.value();
    }

    public static Object derive(Derivation derivation, Object[] types) {
        return derivation.from(types);
    }

    public static Object deriveOne(Derivation derivation, Object type) {
        return derivation.fromOne(type);
    }

    public static Object raised(Any value) {
        return new Raised(value);
    }

    public static Object caught(Raised exception) {
        return exception.value();
    }

    public static Object unreachable() {
        return new IllegalStateException("code of type never has ended normally");
    }
}
