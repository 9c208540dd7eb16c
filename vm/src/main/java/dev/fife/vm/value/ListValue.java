package dev.fife.vm.value;

import dev.fife.vm.types.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * A growable list. Every method that takes a position raises {@code OutOfBounds} for a bad one. The typed accessors are
 * for lists of that {@link Kind} only; the others box, and serve any list.
 */
public final class ListValue extends HeapObject {
    private final Type element;
    private final List<Object> items = new ArrayList<>();

    public ListValue(Type element) {
        this.element = element;
    }

    public static ListValue of(Type element, Iterable<?> items) {
        ListValue list = new ListValue(element);
        items.forEach(list::add);
        return list;
    }

    public Type element() {
        return element;
    }

    public long size() {
        beforeRead();
        return items.size();
    }

    public Object get(long index) {
        return items.get(within(index, size()));
    }

    public long getInt(long index) {
        return (Long) get(index);
    }

    public double getReal(long index) {
        return (Double) get(index);
    }

    public boolean getBool(long index) {
        return (Boolean) get(index);
    }

    public Object getReference(long index) {
        return get(index);
    }

    public void set(long index, Object value) {
        int at = within(index, size());
        beforeWrite();
        items.set(at, value);
    }

    public void setInt(long index, long value) {
        set(index, value);
    }

    public void setReal(long index, double value) {
        set(index, value);
    }

    public void setBool(long index, boolean value) {
        set(index, value);
    }

    public void setReference(long index, Object value) {
        set(index, value);
    }

    public void add(Object value) {
        beforeWrite();
        items.add(value);
    }

    public void addInt(long value) {
        add(value);
    }

    public void addReal(double value) {
        add(value);
    }

    public void insert(long index, Object value) {
        int at = within(index, size() + 1);
        beforeWrite();
        items.add(at, value);
    }

    public Object removeAt(long index) {
        int at = within(index, size());
        beforeWrite();
        return items.remove(at);
    }

    /** A copy of all elements, boxed. */
    public List<Object> toList() {
        beforeRead();
        return new ArrayList<>(items);
    }

    private int within(long index, long limit) {
        if (index < 0 || index >= limit) {
            throw Fault.outOfBounds(index, size());
        }
        return (int) index;
    }

    @Override
    public void clear() {
        items.clear();
    }
}
