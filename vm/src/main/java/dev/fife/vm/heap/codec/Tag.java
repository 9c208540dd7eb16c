package dev.fife.vm.heap.codec;

import dev.fife.vm.heap.page.Malformed;

/** The first byte of a value. The comments give its operands; "then" marks further tagged values. */
final class Tag {
    /** A slot with nothing in it: a cut binding in a copy. */
    static final int EMPTY = 0;

    static final int UNIT = 1;
    static final int FALSE = 2;
    static final int TRUE = 3;
    static final int NONE = 4;

    /** The depth. */
    static final int INNER_NONE = 5;

    static final int INT = 6;

    /** Eight bytes. */
    static final int REAL = 7;

    /** A real as a whole number of hundredths, where that is exact. */
    static final int HUNDREDTHS = 8;

    static final int STRING = 9;

    /** Days since 1970. */
    static final int DATE = 10;

    /** Seconds since 1970, and nanoseconds. */
    static final int DATETIME = 11;

    /** Then a string. */
    static final int NAME = 12;

    /** Then the count and the parts. */
    static final int TUPLE = 13;

    /** Then the branch's slot and the payload. */
    static final int VARIANT = 14;

    /** Then the type and the value. */
    static final int ANY = 15;

    /** Then the text, the form, the count of links, each one's start, end, form, label, type and target, the origins and the provenance. */
    static final int SOURCE = 16;

    /** Then the witness's identity, its representation, and the struct. */
    static final int PACKED = 17;

    /** Then the struct and the field's name. */
    static final int FIELD = 18;

    /** Then the list and the position. */
    static final int ELEMENT = 19;

    /** Then the object's record kind and its name in the library. */
    static final int LIBRARY = 20;

    /** Which one. */
    static final int BASIC_TYPE = 21;

    /** A struct of the same type as the last one referred to: its distance. */
    static final int SIMILAR_STRUCT = 22;

    /** The same, at distance 1. */
    static final int NEXT_STRUCT = 23;

    /**
     * Plus the record kind. A type or a definition has its id. An object has its distance from the last object referred
     * to, or at first from the record's own id; a struct also has its type's id, so that it can be made hollow.
     */
    static final int REFERENCE = 32;

    /** Plus the length, up to 63: an ASCII string. */
    static final int SHORT_STRING = 64;

    /** Plus the value, up to 127. */
    static final int SMALL_INT = 128;

    /** How deeply values may lie within one record. */
    static final int DEEPEST = 1000;

    private Tag() {}

    static Malformed unknown(int tag) {
        return new Malformed("a value has the unknown tag " + tag);
    }
}
