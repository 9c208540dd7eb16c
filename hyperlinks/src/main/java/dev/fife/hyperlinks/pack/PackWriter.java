package dev.fife.hyperlinks.pack;

import dev.fife.hyperlinks.codec.Tags;
import dev.fife.hyperlinks.codec.ValueWriter;
import dev.fife.hyperlinks.inspect.Content;
import dev.fife.hyperlinks.octopus.Entries;
import dev.fife.hyperlinks.octopus.Octopus;
import dev.fife.hyperlinks.octopus.Port;
import dev.fife.vm.heap.codec.Descriptions;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Builtin;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Env;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.Location;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Struct;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes a pack's contents: whether it is an Octopus, the keys of its cuts, a cell that holds the value, and then each
 * object that is reached, in the order in which they were first mentioned.
 */
final class PackWriter extends ValueWriter {
    private record Waiting(Type type, HeapObject object) {}

    private final Run run;
    private final Octopus octopus;
    private final Object top;
    private final Map<String, Any> cuts;
    private final Map<HeapObject, Integer> numbers = new IdentityHashMap<>();
    private final Map<Definition, Integer> definitions = new IdentityHashMap<>();
    private final Deque<Waiting> waiting = new ArrayDeque<>();

    private PackWriter(Run run, Octopus octopus) {
        this.run = run;
        this.octopus = octopus;
        this.top = octopus.content().value();
        this.cuts = octopus.cuts();
    }

    static byte[] write(Run run, Cell cell) {
        Content content = Content.of(cell.type(), cell.get());
        boolean hoisted = Octopus.is(content.type());
        Octopus octopus =
                hoisted ? new Octopus((Struct) content.value()) : Octopus.hoist(Any.of(cell.type(), cell.get()));
        Cell holder = hoisted
                ? new Cell(
                        Cell.Role.CONSTANT,
                        octopus.value().type(),
                        octopus.value().value())
                : cell;
        return new PackWriter(run, octopus).all(hoisted, holder);
    }

    private byte[] all(boolean hoisted, Cell holder) {
        octopus.ownPorts()
                .filter(port -> port.writer() != null && !cuts.containsKey(port.name()) && isRoot(port.get()))
                .forEach(port -> cuts.put(port.name(), port.key()));
        out.flag(hoisted);
        out.natural(cuts.size());
        cuts.values().forEach(key -> immutable(Type.ANY, key));
        types.write(holder.type());
        object(new Type.Location(holder.type()), holder);
        while (!waiting.isEmpty()) {
            Waiting next = waiting.remove();
            body(next.type, next.object);
        }
        return out.toArray();
    }

    private boolean isRoot(Object value) {
        return value == run.root() || value == octopus.standIn();
    }

    @Override
    protected void value(Type type, Object value) {
        run.poll();
        if (out.size() > Pack.MOST_BYTES) {
            throw Fault.INVALID.raise(Pack.tooLarge() + "; cut the bindings that lead to the bulk of the data");
        }
        super.value(type, value);
    }

    @Override
    protected void object(Type type, HeapObject object) {
        if (isRoot(object)) {
            throw Fault.INVALID.raise("`root` is never packed, and here it is held where no binding could be cut:"
                    + " by the packed name itself, or in a variable, tuple, variant, source or `any` inside");
        } else if (object.home instanceof Builtin library) {
            out.natural(Pack.LIBRARY);
            out.text(library.name());
            return;
        }
        Integer known = numbers.putIfAbsent(object, numbers.size());
        out.natural(known == null ? Pack.NEW : Pack.KNOWN + known);
        if (known == null) {
            waiting.add(new Waiting(type, object));
        }
    }

    /** A value in a place that can be rewired, and so may hold {@code root}. */
    private void slot(Type type, @Nullable Object value) {
        if (isRoot(present(value))) {
            for (Type at = Types.representation(type);
                    at instanceof Type.Optional optional;
                    at = Types.representation(optional.content())) {
                out.flag(true);
            }
            out.natural(Pack.ROOT);
        } else {
            value(type, present(value));
        }
    }

    private static Object present(@Nullable Object value) {
        if (value == null) {
            throw Fault.INVALID.raise(
                    "the value holds a copy whose bindings are still cut; resolve them, or pack that Octopus alone");
        }
        return value;
    }

    private boolean isCut(HeapObject holder, String name) {
        return holder == top && cuts.containsKey(name);
    }

    private void body(Type type, HeapObject object) {
        object.beforeRead();
        Type shape = Types.resolve(type);
        if (object instanceof Struct struct) {
            List<Field> fields = ((Type.Struct) shape).fields().bySlot();
            for (int slot = 0; slot < fields.size(); slot++) {
                if (!isCut(struct, fields.get(slot).name())) {
                    struct.beforeRead();
                    slot(fields.get(slot).type(), struct.peek(slot));
                }
            }
        } else if (object instanceof ListValue || object instanceof MapValue) {
            collection(shape, object);
        } else if (object instanceof Closure closure) {
            closure(closure);
        } else if (object instanceof Env env) {
            environment(env);
        } else if (object instanceof Cell cell) {
            out.natural(Tags.ROLES.indexOf(cell.role()));
            value(((Type.Location) shape).content(), present(cell.peek()));
        } else {
            immutable(type, object);
        }
    }

    private void collection(Type shape, HeapObject collection) {
        BiConsumer<Object, Object> entry = (key, value) -> {
            if (shape instanceof Type.MapOf map) {
                value(map.key(), key);
                slot(map.value(), value);
            } else {
                slot(((Type.ListOf) shape).element(), value);
            }
        };
        if (collection == top && !cuts.isEmpty()) {
            List<Port> kept = octopus.ownPorts()
                    .filter(port -> !cuts.containsKey(port.name()))
                    .toList();
            out.natural(kept.size());
            kept.forEach(port -> entry.accept(port.key().value(), port.get()));
        } else {
            out.natural(collection instanceof ListValue list ? list.size() : ((MapValue) collection).size());
            Entries.forEach(collection, entry);
        }
    }

    private void environment(Env env) {
        out.natural(env.names().size());
        for (String name : env.names()) {
            Cell cell = Objects.requireNonNull(env.find(name));
            out.text(name);
            types.write(cell.type());
            if (isCut(env, name)) {
                out.natural(Tags.ROLES.indexOf(cell.role()));
            } else {
                object(new Type.Location(cell.type()), cell);
            }
        }
    }

    private void closure(Closure closure) {
        Definition definition = closure.definition();
        Integer known = definitions.putIfAbsent(definition, definitions.size());
        out.natural(known != null ? known : definitions.size() - 1);
        if (known == null) {
            Descriptions.write(Definitions.bare(definition), out, types);
        }
        closure.typeArguments().forEach(types::write);
        for (int i = 0; i < definition.wires().size(); i++) {
            Definition.Wire wire = definition.wires().get(i);
            if (isCut(closure, wire.name())) {
                continue;
            }
            if (wire.location()) {
                location(closure.close(wire.type()), (Location) present(closure.slots()[i]));
            } else {
                slot(closure.close(wire.type()), closure.slots()[i]);
            }
        }
    }
}
