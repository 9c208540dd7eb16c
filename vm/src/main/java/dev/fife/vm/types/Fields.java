package dev.fife.vm.types;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Fields or branches with distinct names. The declared order is for display only. A field's <em>slot</em> is its rank
 * by name, so equivalent types agree on it.
 */
public final class Fields {
    private final List<Field> declared;
    private final List<Field> bySlot;
    private final Map<String, Integer> slots = new HashMap<>();

    public Fields(List<Field> declared) {
        this.declared = List.copyOf(declared);
        List<Field> sorted = new ArrayList<>(declared);
        sorted.sort(Comparator.comparing(Field::name));
        this.bySlot = List.copyOf(sorted);
        for (Field field : bySlot) {
            if (slots.put(field.name(), slots.size()) != null) {
                throw new IllegalArgumentException("two fields are named " + field.name());
            }
        }
    }

    public static Fields of(Field... declared) {
        return new Fields(List.of(declared));
    }

    public List<Field> declared() {
        return declared;
    }

    public List<Field> bySlot() {
        return bySlot;
    }

    /** The names in declared order. */
    public List<String> names() {
        return declared.stream().map(Field::name).toList();
    }

    public int size() {
        return declared.size();
    }

    /** The slot of a name, or -1. */
    public int slotOf(String name) {
        return slots.getOrDefault(name, -1);
    }

    public Field at(int slot) {
        return bySlot.get(slot);
    }

    public @Nullable Type typeOf(String name) {
        int slot = slotOf(name);
        return slot < 0 ? null : at(slot).type();
    }

    /** The same names in the same order, with other types. */
    public Fields map(UnaryOperator<Type> change) {
        List<Field> changed = new ArrayList<>();
        for (Field field : declared) {
            changed.add(new Field(field.name(), change.apply(field.type())));
        }
        return new Fields(changed);
    }

    public boolean sameNames(Fields other) {
        return slots.keySet().equals(other.slots.keySet());
    }
}
