package dev.fife.backend.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fife.vm.heap.View;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Order;
import dev.fife.vm.value.Struct;
import dev.fife.vm.value.Tuple;
import dev.fife.vm.value.Variant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;

/** A graph of {@link Nodes} in plain Java, by key, which makes each random change to itself and to a view alike. */
final class Model {
    private static final class Node {
        String label;
        Long next;
        List<Long> kids = new ArrayList<>();
        TreeMap<Long, Long> table = new TreeMap<>();
        List<Long> trail = new ArrayList<>();

        Node copy() {
            Node copy = new Node();
            copy.label = label;
            copy.next = next;
            copy.kids.addAll(kids);
            copy.table.putAll(table);
            copy.trail.addAll(trail);
            return copy;
        }
    }

    private final Map<String, Long> roots = new TreeMap<>(Order::compare);
    private final Map<Long, Node> nodes = new HashMap<>();

    Model copy() {
        Model copy = new Model();
        copy.roots.putAll(roots);
        nodes.forEach((key, node) -> copy.nodes.put(key, node.copy()));
        return copy;
    }

    void change(View view, Random random) {
        Struct struct = pick(view, random);
        Node node = nodes.get(key(struct));
        ListValue kids = (ListValue) struct.get("kids");
        MapValue table = (MapValue) struct.get("table");
        int times = random.nextInt(8) == 0 ? random.nextInt(700) : 1;
        String name = "n" + random.nextInt(5);
        switch (random.nextInt(12)) {
            case 0, 1 -> {
                Nodes.bind(view, name, Nodes.NODE, struct);
                roots.put(name, key(struct));
            }
            case 2 -> {
                if (roots.remove(name) != null) {
                    view.root().drop(name);
                }
            }
            case 3 -> {
                node.label = label(random);
                struct.set("label", node.label);
            }
            case 4 -> {
                Struct next = random.nextInt(4) == 0 ? null : pick(view, random);
                node.next = next == null ? null : key(next);
                struct.set("next", None.of(next));
            }
            case 5, 6 ->
                repeat(times, () -> {
                    Struct kid = pick(view, random);
                    int at = random.nextBoolean() ? node.kids.size() : random.nextInt(node.kids.size() + 1);
                    node.kids.add(at, key(kid));
                    kids.insert(at, kid);
                });
            case 7 ->
                repeat(Math.min(times, node.kids.size()), () -> {
                    int at = random.nextInt(node.kids.size());
                    assertThat(key(kids.removeAt(at))).isEqualTo(node.kids.remove(at));
                });
            case 8 ->
                repeat(times, () -> {
                    Struct value = pick(view, random);
                    long key = random.nextInt(1000);
                    node.table.put(key, key(value));
                    table.put(key, value);
                });
            case 9 ->
                repeat(times, () -> {
                    long key = random.nextInt(1000);
                    Object removed = table.remove(key);
                    assertThat(removed == null ? null : key(removed)).isEqualTo(node.table.remove(key));
                });
            case 10 -> {
                Struct step = pick(view, random);
                node.trail.add(0, key(step));
                struct.set("trail", new Variant(1, Tuple.of(step, struct.get("trail"))));
            }
            default ->
                repeat(Math.min(times, node.kids.size()), () -> {
                    Struct kid = pick(view, random);
                    int at = random.nextInt(node.kids.size());
                    node.kids.set(at, key(kid));
                    kids.set(at, kid);
                });
        }
    }

    /** Asserts that the view holds this graph, with one object for each key, and gives the number of nodes. */
    int check(View view) {
        Map<Long, Struct> seen = new HashMap<>();
        Deque<Struct> pending = new ArrayDeque<>();
        Function<Object, Long> visit = value -> {
            Struct earlier = seen.putIfAbsent(key(value), (Struct) value);
            if (earlier == null) {
                pending.add((Struct) value);
            } else if (earlier != value) {
                throw new AssertionError("two objects for the node " + key(value));
            }
            return key(value);
        };
        assertThat(view.root().names()).isEqualTo(List.copyOf(roots.keySet()));
        roots.forEach(
                (name, key) -> assertThat(visit.apply(Nodes.struct(view, name))).isEqualTo(key));
        while (!pending.isEmpty()) {
            Struct struct = pending.removeFirst();
            Node node = nodes.get(key(struct));
            Map<Object, Long> table = new LinkedHashMap<>();
            for (MapValue.Cursor at = ((MapValue) struct.get("table")).cursor(null); at.next(); ) {
                table.put(at.key(), visit.apply(at.value()));
            }
            List<Long> trail = new ArrayList<>();
            for (Variant at = (Variant) struct.get("trail");
                    at.payload() instanceof Tuple step;
                    at = (Variant) step.get(1)) {
                trail.add(visit.apply(step.get(0)));
            }
            Long next = struct.get("next") == None.NONE ? null : visit.apply(struct.get("next"));
            List<Long> kids = ((ListValue) struct.get("kids"))
                    .toList().stream().map(visit).toList();
            assertThat(Arrays.asList(struct.get("label"), next, kids, List.copyOf(table.entrySet()), trail))
                    .isEqualTo(Arrays.asList(
                            node.label, node.next, node.kids, List.copyOf(node.table.entrySet()), node.trail));
        }
        return seen.size();
    }

    /** A new node, or one at the end of a short random walk. */
    private Struct pick(View view, Random random) {
        if (roots.isEmpty() || random.nextInt(5) == 0) {
            Node node = new Node();
            node.label = label(random);
            long key = random.nextLong();
            nodes.put(key, node);
            return Nodes.node(key, node.label);
        }
        Struct at = Nodes.struct(view, List.copyOf(roots.keySet()).get(random.nextInt(roots.size())));
        while (random.nextBoolean() && at.get("kids") instanceof ListValue kids && kids.size() > 0) {
            at = (Struct) kids.get(random.nextLong(kids.size()));
        }
        return at;
    }

    private static String label(Random random) {
        return "é" + random.nextInt(100) + "x".repeat(random.nextInt(40) == 0 ? 3000 : random.nextInt(20));
    }

    private static long key(Object node) {
        return (Long) ((Struct) node).get("key");
    }

    private static void repeat(int times, Runnable action) {
        for (int i = 0; i < times; i++) {
            action.run();
        }
    }
}
