package dev.fife.vm.heap.codec;

import dev.fife.vm.heap.page.ByteReader;
import dev.fife.vm.heap.page.Ids;
import dev.fife.vm.types.Type;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.LongConsumer;

/** Finds a record's references without making any object. One scan serves for many records in turn. */
public final class Scan {
    private RecordKind kind = RecordKind.ENV;
    private long[] references = new long[Ids.SLOTS];
    private int count;
    private final BitSet types = new BitSet();
    private final long[] subjects = new long[2];
    private int subjectCount;
    private boolean holdsSource;
    private boolean holdsShapes;

    public Scan record(long id, ByteReader in) {
        kind = RecordKind.of(in.octet());
        return values(id, kind.isObject() ? in : new ByteReader(new byte[0]));
    }

    public Scan program(byte[] program) {
        return values(0, new ByteReader(program));
    }

    public RecordKind kind() {
        return kind;
    }

    /** Gives the id of each object, type and definition that is referred to. */
    public void forEach(LongConsumer action) {
        for (int i = 0; i < count; i++) {
            action.accept(references[i]);
        }
    }

    /** Gives the id of each type that is referred to. */
    public void forEachType(LongConsumer action) {
        for (int i = types.nextSetBit(0); i >= 0; i = types.nextSetBit(i + 1)) {
            action.accept(references[i]);
        }
    }

    public long[] toArray() {
        return Arrays.copyOf(references, count);
    }

    public boolean refersTo(long id) {
        for (int i = 0; i < count; i++) {
            if (references[i] == id) {
                return true;
            }
        }
        return false;
    }

    /**
     * One of the first two types or definitions in the record: those say what it is. A type without parts has no id, and
     * is given as a negative number for {@link #basic}.
     */
    public long subject(int which) {
        return which < subjectCount ? subjects[which] : 0;
    }

    public static Type basic(long subject) {
        return Type.Basic.values()[ByteReader.within(-subject - 1, Type.Basic.values().length)];
    }

    public boolean holdsSource() {
        return holdsSource;
    }

    /** Whether the record itself holds something that depends on a type's fields or branches. */
    public boolean holdsShapes() {
        return holdsShapes;
    }

    private Scan values(long id, ByteReader in) {
        count = 0;
        types.clear();
        subjectCount = 0;
        holdsSource = false;
        holdsShapes = false;
        long previous = id;
        while (in.hasMore()) {
            int tag = in.octet();
            if (tag >= Tag.SHORT_STRING) {
                in.skip(tag >= Tag.SMALL_INT ? 0 : tag - Tag.SHORT_STRING);
            } else if (tag >= Tag.REFERENCE + RecordKind.TYPE.ordinal()) {
                types.set(count, tag == Tag.REFERENCE + RecordKind.TYPE.ordinal());
                note(add(in.natural()));
            } else if (tag >= Tag.SIMILAR_STRUCT) {
                previous = add(previous + (tag == Tag.NEXT_STRUCT ? 1 : in.signed()));
                if (tag == Tag.REFERENCE + RecordKind.STRUCT.ordinal()) {
                    types.set(count);
                    add(in.natural());
                }
            } else {
                skip(tag, in);
            }
        }
        return this;
    }

    private void skip(int tag, ByteReader in) {
        switch (tag) {
            case Tag.INNER_NONE, Tag.INT, Tag.HUNDREDTHS, Tag.DATE -> in.natural();
            case Tag.REAL -> in.skip(Long.BYTES);
            case Tag.STRING -> in.skipText();
            case Tag.DATETIME -> {
                in.natural();
                in.natural();
            }
            case Tag.BASIC_TYPE -> note(-in.natural() - 1);
            case Tag.SOURCE -> holdsSource = true;
            case Tag.VARIANT, Tag.FIELD -> holdsShapes = true;
            default -> {}
        }
    }

    private void note(long subject) {
        if (subjectCount < subjects.length) {
            subjects[subjectCount++] = subject;
        }
    }

    private long add(long id) {
        if (count == references.length) {
            references = Arrays.copyOf(references, 2 * count);
        }
        references[count++] = id;
        return id;
    }
}
