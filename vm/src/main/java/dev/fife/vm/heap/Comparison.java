package dev.fife.vm.heap;

import dev.fife.vm.heap.page.IdSet;
import dev.fife.vm.heap.page.Ids;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Display;
import dev.fife.vm.value.Env;
import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.Location;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Order;
import dev.fife.vm.value.Packed;
import dev.fife.vm.value.Source;
import dev.fife.vm.value.Struct;
import dev.fife.vm.value.Tuple;
import dev.fife.vm.value.Variant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The changes from one view to another, by path. Only objects that both have are compared, each by itself: a new object
 * shows as the new value of whatever holds it.
 */
final class Comparison {
    private static final int CHARACTERS = 200;

    /** A value in one of the views. A null value is an empty slot. */
    private record Held(Type type, @Nullable Object value) {}

    /** A change, with the steps to it from an object. */
    private record Local(
            long id,
            String steps,
            @Nullable String before,
            @Nullable String after) {}

    private final View before;
    private final View after;
    private final int limit;
    private final List<Local> found = new ArrayList<>();
    private long id;

    Comparison(View before, View after, int limit) {
        this.before = before;
        this.after = after;
        this.limit = limit;
    }

    /** Compares the objects of these ids. */
    List<Change> among(IdSet ids) {
        for (long page : ids.pages()) {
            if (!isFull()) {
                ids.forEachIn(page, this::compare);
            }
        }
        Set<Long> sought = found.stream().map(Local::id).collect(Collectors.toCollection(HashSet::new));
        if (sought.isEmpty()) {
            return List.of();
        }
        Trace trace = Trace.of(
                before.store().pages,
                before.revision(),
                List.of(Ids.ROOT),
                visited -> sought.remove(visited) && sought.isEmpty(),
                (damaged, failure) -> {
                    throw failure;
                });
        Census census = new Census(before, trace);
        List<Change> changes = new ArrayList<>();
        for (Local local : found) {
            String start = Objects.requireNonNullElse(census.pathTo(local.id), "@#" + local.id);
            String path = local.id == Ids.ROOT ? local.steps.substring(1) : start + local.steps;
            changes.add(new Change(path, local.before, local.after));
        }
        return changes;
    }

    private boolean isFull() {
        return found.size() >= limit;
    }

    private void compare(long changed) {
        HeapObject old = isFull() ? null : usable(before, changed);
        HeapObject now = old == null ? null : usable(after, changed);
        id = changed;
        if (old instanceof Struct a && now instanceof Struct b) {
            compare(parts(a), parts(b));
        } else if (old instanceof Env a && now instanceof Env b) {
            compareEnvs(a, b);
        } else if (old instanceof Cell a && now instanceof Cell b) {
            compare("", held(a), held(b));
        } else if (old instanceof ListValue a && now instanceof ListValue b) {
            compareLists(a, b);
        } else if (old instanceof MapValue a && now instanceof MapValue b) {
            compareMaps(a, b);
        } else if (old instanceof Closure a && now instanceof Closure b) {
            if (!a.definition().text().equals(b.definition().text())) {
                add("", a.definition().text(), b.definition().text());
            }
            compare(parts(a), parts(b));
        }
    }

    private static @Nullable HeapObject usable(View view, long id) {
        ObjectCache cache = view.cache();
        boolean absent =
                id >= cache.entry.nextId() || view.store().stale(view.epoch()).contains(id);
        return absent ? null : cache.find(id);
    }

    private void compare(Map<String, Held> old, Map<String, Held> now) {
        Set<String> names = new LinkedHashSet<>(old.keySet());
        names.addAll(now.keySet());
        names.forEach(name -> compare(Parts.field(name), old.get(name), now.get(name)));
    }

    private void compareEnvs(Env old, Env now) {
        Set<String> names = new TreeSet<>(old.names());
        names.addAll(now.names());
        for (String name : names) {
            Cell a = old.find(name);
            Cell b = now.find(name);
            if (!isFull() && !same(a, b)) {
                add(Parts.field(name), a == null ? null : brief(held(a)), b == null ? null : brief(held(b)));
            }
        }
    }

    /** Leaves out what the lists have in common at both ends, so that an insertion is one change. */
    private void compareLists(ListValue old, ListValue now) {
        long oldEnd = old.size();
        long end = now.size();
        long start = 0;
        while (start < oldEnd && start < end && same(old.peek(start), now.peek(start))) {
            start++;
        }
        while (oldEnd > start && end > start && same(old.peek(oldEnd - 1), now.peek(end - 1))) {
            oldEnd--;
            end--;
        }
        for (long i = start; i < Math.max(oldEnd, end) && !isFull(); i++) {
            compare(
                    "[" + i + "]",
                    i < oldEnd ? new Held(old.element(), old.peek(i)) : null,
                    i < end ? new Held(now.element(), now.peek(i)) : null);
        }
    }

    private void compareMaps(MapValue old, MapValue now) {
        MapValue.Cursor a = old.cursor(null);
        MapValue.Cursor b = now.cursor(null);
        boolean inOld = a.next();
        boolean inNew = b.next();
        while ((inOld || inNew) && !isFull()) {
            int order = inOld && inNew ? Order.compare(a.key(), b.key()) : inOld ? -1 : 1;
            if (order != 0 || !same(a.peek(), b.peek())) {
                add(
                        Parts.key(old, order <= 0 ? a.key() : b.key()),
                        order <= 0 ? brief(new Held(old.valueType(), a.peek())) : null,
                        order >= 0 ? brief(new Held(now.valueType(), b.peek())) : null);
            }
            inOld = order <= 0 ? a.next() : inOld;
            inNew = order >= 0 ? b.next() : inNew;
        }
    }

    private void compare(String steps, @Nullable Held old, @Nullable Held now) {
        if (!isFull() && (old == null || now == null || !same(old.value, now.value))) {
            add(steps, old == null ? null : brief(old), now == null ? null : brief(now));
        }
    }

    private void add(String steps, @Nullable String old, @Nullable String now) {
        found.add(new Local(id, steps, old, now));
    }

    private static String brief(Held held) {
        if (held.value == null) {
            return "(cut)";
        }
        Object value = held.value instanceof Location location ? location.get() : held.value;
        return Display.brief(held.type, value, CHARACTERS);
    }

    private static Held held(Cell cell) {
        return new Held(cell.type(), cell.peek());
    }

    private static Map<String, Held> parts(Struct struct) {
        Map<String, Held> parts = new LinkedHashMap<>();
        Fields fields = struct.layout.fields();
        struct.beforeRead();
        for (Field field : fields.declared()) {
            parts.put(field.name(), new Held(field.type(), struct.peek(fields.slotOf(field.name()))));
        }
        return parts;
    }

    private static Map<String, Held> parts(Closure closure) {
        Map<String, Held> parts = new LinkedHashMap<>();
        List<Definition.Wire> wires = closure.definition().wires();
        for (int slot = 0; slot < wires.size(); slot++) {
            parts.put(
                    wires.get(slot).name(),
                    new Held(closure.close(wires.get(slot).type()), closure.slots()[slot]));
        }
        return parts;
    }

    /** Compares a value of the older view with one of the newer. The recursion stays within one record of the older. */
    private static boolean same(@Nullable Object a, @Nullable Object b) {
        if (a instanceof HeapObject x && b instanceof HeapObject y && x.home != null) {
            return x == y || (ObjectCache.idOf(x) != 0 && ObjectCache.idOf(x) == ObjectCache.idOf(y));
        } else if (a instanceof Variant x && b instanceof Variant y) {
            return x.tag() == y.tag() && same(x.payload(), y.payload());
        } else if (a instanceof Any x && b instanceof Any y) {
            return Types.equivalent(x.type(), y.type()) && same(x.value(), y.value());
        } else if (a instanceof Tuple x && b instanceof Tuple y) {
            return x.size() == y.size() && IntStream.range(0, x.size()).allMatch(i -> same(x.get(i), y.get(i)));
        } else if (a instanceof None x && b instanceof None y) {
            return x.depth() == y.depth();
        } else if (a instanceof Type x && b instanceof Type y) {
            return Types.equivalent(x, y);
        } else if (a instanceof Packed x && b instanceof Packed y) {
            return same(x.fields(), y.fields());
        } else if (a instanceof Location.OfField x && b instanceof Location.OfField y) {
            return x.slot() == y.slot() && same(x.struct(), y.struct());
        } else if (a instanceof Location.OfElement x && b instanceof Location.OfElement y) {
            return x.index() == y.index() && same(x.list(), y.list());
        } else if (a instanceof Source x && b instanceof Source y) {
            return x.text().equals(y.text())
                    && x.links().size() == y.links().size()
                    && IntStream.range(0, x.links().size())
                            .allMatch(i -> same(
                                    x.links().get(i).link().target(),
                                    y.links().get(i).link().target()));
        }
        return Objects.equals(a, b);
    }
}
