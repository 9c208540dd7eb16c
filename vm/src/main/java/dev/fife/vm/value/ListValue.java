package dev.fife.vm.value;

import dev.fife.vm.types.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A growable list. Every method that takes a position raises {@code OutOfBounds} for a bad one. The typed accessors are
 * for lists of that {@link Kind} only; the others box, and serve any list.
 *
 * <p>A list is one array until it is stored, when a long one becomes a tree of {@link Chunk}s. Access goes through a
 * window, which is the whole array or the leaf last used, and is empty while the list is hollow.
 */
public final class ListValue extends HeapObject {
    private Type element;
    private long size;
    private @Nullable Chunk top;

    private Object items;
    private long start;
    private int count;
    private @Nullable Chunk leaf;

    /** A hollow one. */
    public ListValue() {
        this(Type.UNKNOWN);
    }

    public ListValue(Type element) {
        this.element = element;
        this.items = Items.none(Kind.of(element));
    }

    public static ListValue of(Type element, Iterable<?> items) {
        ListValue list = new ListValue(element);
        items.forEach(list::add);
        return list;
    }

    public static ListValue filled(Type element, int size, Object value) {
        ListValue list = new ListValue(element);
        list.fill(element, size);
        Items.fill(list.items, value);
        return list;
    }

    public Type element() {
        beforeRead();
        return element;
    }

    public long size() {
        beforeRead();
        return size;
    }

    public Object get(long index) {
        return present(peek(index));
    }

    /** An element, or null for an empty slot. */
    public @Nullable Object peek(long index) {
        int at = readable(index);
        return Items.get(items, at);
    }

    public long getInt(long index) {
        int at = readable(index);
        return ((long[]) items)[at];
    }

    public double getReal(long index) {
        int at = readable(index);
        return ((double[]) items)[at];
    }

    public boolean getBool(long index) {
        int at = readable(index);
        return ((boolean[]) items)[at];
    }

    public Object getReference(long index) {
        int at = readable(index);
        return present(((Object[]) items)[at]);
    }

    public void set(long index, Object value) {
        int at = writable(index);
        Items.set(items, at, value);
    }

    /** Leaves nothing at a position, as for a cut binding in a copy. */
    public void empty(long index) {
        int at = writable(index);
        Items.set(items, at, null);
    }

    public void setInt(long index, long value) {
        int at = writable(index);
        ((long[]) items)[at] = value;
    }

    public void setReal(long index, double value) {
        int at = writable(index);
        ((double[]) items)[at] = value;
    }

    public void setBool(long index, boolean value) {
        int at = writable(index);
        ((boolean[]) items)[at] = value;
    }

    public void setReference(long index, Object value) {
        int at = writable(index);
        ((Object[]) items)[at] = value;
    }

    /** Null adds an empty slot. */
    public void add(@Nullable Object value) {
        if (items instanceof Object[] references && hasRoom(references.length)) {
            references[extend()] = value;
        } else {
            insert(size(), value);
        }
    }

    public void addInt(long value) {
        if (items instanceof long[] ints && hasRoom(ints.length)) {
            ints[extend()] = value;
        } else {
            insert(size(), value);
        }
    }

    public void addReal(double value) {
        if (items instanceof double[] reals && hasRoom(reals.length)) {
            reals[extend()] = value;
        } else {
            insert(size(), value);
        }
    }

    public void insert(long index, @Nullable Object value) {
        check(index, size() + 1);
        beforeWrite();
        if (top == null) {
            items = Items.open(items, count, (int) index);
            Items.set(items, (int) index, value);
            count++;
        } else {
            top = Tree.put(top, index, null, value);
            closeWindow();
        }
        size++;
    }

    public Object removeAt(long index) {
        Object removed = get(index);
        beforeWrite();
        if (top == null) {
            Items.close(items, count--, (int) index);
        } else {
            top = Tree.remove(top, index);
            closeWindow();
        }
        size--;
        return removed;
    }

    /** A copy of all elements, boxed. */
    public List<Object> toList() {
        long length = size();
        List<Object> copy = new ArrayList<>((int) length);
        for (long i = 0; i < length; i++) {
            copy.add(get(i));
        }
        return copy;
    }

    /** The tree that holds the elements, or null if the list holds them itself. */
    public @Nullable Chunk top() {
        beforeRead();
        return top;
    }

    /** Cuts a new or changed list into chunks that are small enough to store. */
    public void divide() {
        Chunk whole = top;
        if (whole == null) {
            whole = new Chunk().fill(element, false, false, 0);
            whole.items = items;
            whole.count = count;
            if (whole.endOfPiece(0) == count) {
                return;
            }
        }
        top = Tree.divide(whole);
        closeWindow();
    }

    /** Makes this a list of so many empty slots, without telling its home. */
    public void fill(Type element, int size) {
        fill(element, size, null);
        items = Items.copy(Items.none(Kind.of(element)), 0, size);
        count = size;
    }

    /** Sets an element after {@link #fill(Type, int)}, without telling the list's home. */
    public void poke(int index, @Nullable Object value) {
        Items.set(items, index, value);
    }

    /** Sets everything without telling the list's home. */
    public void fill(Type element, long size, @Nullable Chunk top) {
        this.element = element;
        this.size = size;
        this.top = top;
        closeWindow();
    }

    @Override
    public void clear() {
        top = null;
        closeWindow();
    }

    static Object present(@Nullable Object value) {
        if (value == null) {
            throw Fault.UNRESOLVED.raise("this element is a cut binding, with nothing behind it");
        }
        return value;
    }

    private boolean isOpenArray() {
        return state == WRITABLE && top == null;
    }

    private boolean hasRoom(int capacity) {
        return count < capacity && isOpenArray();
    }

    private int extend() {
        size++;
        return count++;
    }

    private int readable(long index) {
        long at = index - start;
        return at >= 0 && at < count ? (int) at : seek(index, false);
    }

    private int writable(long index) {
        return index >= 0 && index < count && isOpenArray() ? (int) index : seek(index, true);
    }

    /** Moves the window over a position, and gives its place there. */
    private int seek(long index, boolean writing) {
        if (writing && leaf != null && leaf.state == WRITABLE && index >= start && index - start < count) {
            return (int) (index - start);
        }
        check(index, size());
        if (writing) {
            beforeWrite();
        }
        Chunk chunk = top;
        if (chunk == null) {
            return (int) index;
        }
        long first = 0;
        while (true) {
            if (writing) {
                chunk.beforeWrite();
            } else {
                chunk.beforeRead();
            }
            if (!chunk.isBranch()) {
                break;
            }
            int at = chunk.childAt(index - first);
            first += chunk.before(at);
            chunk = chunk.child(at);
        }
        // Loading a chunk may have hollowed the list. It must not be left hollow with a window that nothing would
        // close.
        Object found = chunk.items;
        int length = chunk.count;
        beforeRead();
        leaf = chunk;
        items = found;
        count = length;
        start = first;
        return (int) (index - first);
    }

    private void closeWindow() {
        items = Items.none(Kind.REFERENCE);
        leaf = null;
        start = 0;
        count = 0;
    }

    private void check(long index, long limit) {
        if (index < 0 || index >= limit) {
            throw Fault.outOfBounds(index, size);
        }
    }
}
