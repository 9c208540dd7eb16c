package dev.fife.hyperlinks.octopus;

import dev.fife.vm.types.Fields;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Builtin;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Env;
import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.Location;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.Packed;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Source;
import dev.fife.vm.value.Struct;
import dev.fife.vm.value.Tuple;
import dev.fife.vm.value.Variant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Copies all that a hoisted value reaches, short of its cut bindings. Sharing and cycles are kept. */
final class Copier {
    private final Run run;
    private final Octopus original;
    private final Object top;
    private final Map<String, Any> cuts;
    private final Map<HeapObject, HeapObject> copies = new IdentityHashMap<>();
    private final Map<Tuple, Tuple> tuples = new IdentityHashMap<>();
    private final Deque<HeapObject> unfilled = new ArrayDeque<>();

    private Copier(Run run, Octopus original) {
        this.run = run;
        this.original = original;
        this.top = original.content().value();
        this.cuts = original.cuts();
    }

    static Octopus copy(Run run, Octopus original) {
        Copier copier = new Copier(run, original);
        Octopus copy = Octopus.lacking((Any) copier.whole(original.value()), List.copyOf(copier.cuts.values()));
        Env standIn = original.standIn();
        if (standIn != null && copier.copies.get(standIn) instanceof Env reached) {
            copy.awaitRoot(
                    reached,
                    original.rootHolders().toList().stream()
                            .map(Any.class::cast)
                            .filter(holder -> copier.copies.containsKey(holder.value()))
                            .map(holder -> (Any) copier.whole(holder))
                            .toList());
        }
        return copy;
    }

    private Object whole(Object value) {
        Object copy = of(value);
        while (!unfilled.isEmpty()) {
            run.poll();
            HeapObject next = unfilled.remove();
            fill(next, Objects.requireNonNull(copies.get(next)));
        }
        return copy;
    }

    /** A copy whose objects may still be empty. */
    private Object of(Object value) {
        if (value instanceof HeapObject object) {
            return object.home instanceof Builtin ? object : copies.computeIfAbsent(object, this::blank);
        } else if (value instanceof Tuple tuple) {
            Tuple copy = tuples.get(tuple);
            if (copy == null) {
                copy = new Tuple(Stream.of(tuple.parts()).map(this::of).toArray());
                tuples.put(tuple, copy);
            }
            return copy;
        } else if (value instanceof Packed packed) {
            return new Packed(packed.identity(), packed.representation(), (Struct) of(packed.fields()));
        } else if (value instanceof Location.OfField field) {
            return new Location.OfField((Struct) of(field.struct()), field.slot());
        } else if (value instanceof Location.OfElement element) {
            return new Location.OfElement((ListValue) of(element.list()), element.index());
        } else if (value instanceof Source source) {
            List<Source.Placed> links = source.links().stream().map(this::of).toList();
            return new Source(source.text(), links, source.form(), source.origins(), source.provenance());
        }
        return value;
    }

    private Source.Placed of(Source.Placed placed) {
        Link link = placed.link();
        return new Source.Placed(
                placed.start(), placed.end(), new Link(link.form(), link.label(), link.type(), of(link.target())));
    }

    /** What a slot of the copy holds. It is empty if it is cut here, or empty in a copy that is being copied. */
    private @Nullable Object slot(HeapObject holder, String name, @Nullable Object value) {
        return value == null || (holder == top && cuts.containsKey(name)) ? null : of(value);
    }

    private HeapObject blank(HeapObject object) {
        unfilled.add(object);
        if (object instanceof Struct struct) {
            return struct.layout.create();
        } else if (object instanceof ListValue list) {
            return new ListValue(list.element());
        } else if (object instanceof MapValue map) {
            return new MapValue(map.keyType(), map.valueType());
        } else if (object instanceof Closure) {
            return new Closure();
        } else if (object instanceof Cell) {
            return new Cell();
        } else if (object instanceof Env) {
            return new Env();
        }
        return object instanceof Any ? new Any() : new Variant();
    }

    private void fill(HeapObject object, HeapObject copy) {
        object.beforeRead();
        if (object instanceof Struct struct) {
            Fields fields = struct.layout.fields();
            for (int slot = 0; slot < fields.size(); slot++) {
                struct.beforeRead();
                ((Struct) copy).poke(slot, slot(struct, fields.at(slot).name(), struct.peek(slot)));
            }
        } else if (object instanceof ListValue || object instanceof MapValue) {
            collection(object, copy);
        } else if (object instanceof Closure closure) {
            closure(closure, (Closure) copy);
        } else if (object instanceof Cell cell) {
            ((Cell) copy).fill(cell.role(), cell.type(), slot(cell, "", cell.peek()));
        } else if (object instanceof Env env) {
            for (String name : env.names()) {
                Cell cell = Objects.requireNonNull(env.find(name));
                Object kept = slot(env, name, cell);
                ((Env) copy).fill(name, kept != null ? (Cell) kept : new Cell(cell.role(), cell.type(), null));
            }
        } else if (object instanceof Any any) {
            ((Any) copy).fill(any.type(), of(any.value()));
        } else {
            ((Variant) copy).fill(((Variant) object).tag(), of(((Variant) object).payload()));
        }
    }

    private void collection(HeapObject object, HeapObject copy) {
        BiConsumer<Object, Object> keep = (key, value) -> {
            run.poll();
            if (copy instanceof ListValue list) {
                list.add(of(value));
            } else {
                ((MapValue) copy).put(key, of(value));
            }
        };
        if (object == top && !cuts.isEmpty()) {
            original.ownPorts()
                    .filter(port -> !cuts.containsKey(port.name()))
                    .forEach(port -> keep.accept(port.key().value(), port.get()));
        } else {
            Entries.forEach(object, keep);
        }
    }

    private void closure(Closure closure, Closure copy) {
        List<Definition.Wire> wires = closure.definition().wires();
        @Nullable Object[] slots = closure.slots().clone();
        for (int i = 0; i < wires.size(); i++) {
            slots[i] = slot(closure, wires.get(i).name(), slots[i]);
        }
        copy.fill(closure.definition(), slots);
    }
}
