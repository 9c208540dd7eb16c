package dev.fife.vm.heap.codec;

import dev.fife.vm.heap.page.ByteReader;
import dev.fife.vm.heap.page.Malformed;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Chunk;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Env;
import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.Struct;
import dev.fife.vm.value.Variant;

/** The first byte of a record, and part of each reference to it. The order is part of the format. */
public enum RecordKind {
    STRUCT,
    LIST,
    MAP,
    CHUNK,
    ENV,
    CELL,
    CLOSURE,
    VARIANT,
    ANY,
    TYPE,
    DEFINITION;

    private static final RecordKind[] ALL = values();

    public static RecordKind of(int code) {
        return ALL[ByteReader.within(code, ALL.length)];
    }

    public static RecordKind of(HeapObject object) {
        if (object instanceof Struct) {
            return STRUCT;
        } else if (object instanceof Chunk) {
            return CHUNK;
        } else if (object instanceof ListValue) {
            return LIST;
        } else if (object instanceof MapValue) {
            return MAP;
        } else if (object instanceof Cell) {
            return CELL;
        } else if (object instanceof Closure) {
            return CLOSURE;
        } else if (object instanceof Env) {
            return ENV;
        }
        return object instanceof Variant ? VARIANT : ANY;
    }

    /** Whether records of this kind become objects. */
    public boolean isObject() {
        return this != TYPE && this != DEFINITION;
    }

    /** An object that is still to be filled. A struct is made by its layout instead. */
    public HeapObject blank() {
        return switch (this) {
            case LIST -> new ListValue();
            case MAP -> new MapValue();
            case CHUNK -> new Chunk();
            case ENV -> new Env();
            case CELL -> new Cell();
            case CLOSURE -> new Closure();
            case VARIANT -> new Variant();
            case ANY -> new Any();
            case STRUCT, TYPE, DEFINITION -> throw new Malformed("a reference is to a record of the wrong kind");
        };
    }
}
