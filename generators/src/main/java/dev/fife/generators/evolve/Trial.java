package dev.fife.generators.evolve;

import dev.fife.vm.heap.View;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Env;
import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.Location;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.Packed;
import dev.fife.vm.value.Struct;
import dev.fife.vm.value.Tuple;
import dev.fife.vm.value.Variant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs derivations so that nothing comes of it. The store refuses any change meanwhile, and whatever else they can
 * reach, such as a counter of the program's own, is put back afterwards.
 */
final class Trial {
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<Object> waiting = new ArrayDeque<>();
    private final List<Runnable> restorers = new ArrayList<>();

    private Trial() {}

    static <T> T run(Mappings mappings, Supplier<T> work) {
        Trial trial = new Trial();
        mappings.all.forEach(mapping -> mapping.step.derivations().values().forEach(trial::reach));
        while (!trial.waiting.isEmpty()) {
            mappings.run.poll();
            trial.record(trial.waiting.remove());
        }
        try {
            return mappings.run.service(View.class).readOnly(work);
        } finally {
            trial.restorers.forEach(Runnable::run);
        }
    }

    private void reach(@Nullable Object value) {
        boolean holds = value instanceof HeapObject object
                ? object.home == null
                : value instanceof Tuple || value instanceof Packed || value instanceof Location;
        if (value != null && holds && seen.add(value)) {
            waiting.add(value);
        }
    }

    /** An object that has been given a place in the store meanwhile was guarded from then on. */
    private void restore(HeapObject object, Runnable restorer) {
        restorers.add(() -> {
            if (object.home == null) {
                restorer.run();
            }
        });
    }

    private void record(Object value) {
        if (value instanceof Cell cell) {
            Object held = cell.peek();
            reach(held);
            restore(cell, () -> cell.fill(cell.role(), cell.type(), held));
        } else if (value instanceof Struct struct) {
            for (int i = 0; i < struct.layout.fields().size(); i++) {
                int slot = i;
                Object held = struct.peek(slot);
                reach(held);
                restore(struct, () -> struct.poke(slot, held));
            }
        } else if (value instanceof ListValue list) {
            List<Object> items = list.toList();
            items.forEach(this::reach);
            restore(list, () -> {
                while (list.size() > 0) {
                    list.removeAt(list.size() - 1);
                }
                items.forEach(list::add);
            });
        } else if (value instanceof MapValue map) {
            List<Tuple> entries = entries(map);
            entries.forEach(entry -> reach(entry.get(1)));
            restore(map, () -> {
                entries(map).forEach(entry -> map.remove(entry.get(0)));
                entries.forEach(entry -> map.put(entry.get(0), entry.get(1)));
            });
        } else if (value instanceof Env env) {
            Map<String, Cell> cells = new HashMap<>();
            env.names().forEach(name -> cells.put(name, env.find(name)));
            cells.values().forEach(this::reach);
            restore(env, () -> {
                env.clear();
                cells.forEach(env::fill);
            });
        } else {
            partsOf(value).forEach(this::reach);
        }
    }

    private static List<@Nullable Object> partsOf(Object value) {
        if (value instanceof Closure closure) {
            return Arrays.asList(closure.slots());
        } else if (value instanceof Tuple tuple) {
            return Arrays.asList(tuple.parts());
        } else if (value instanceof Variant variant) {
            return List.of(variant.payload());
        } else if (value instanceof Any any) {
            return List.of(any.value());
        } else if (value instanceof Packed packed) {
            return List.of(packed.fields());
        }
        return List.of(value instanceof Location.OfField field ? field.struct() : ((Location.OfElement) value).list());
    }

    private static List<Tuple> entries(MapValue map) {
        return java.util.stream.LongStream.range(0, map.size())
                .mapToObj(map::entryAt)
                .toList();
    }
}
