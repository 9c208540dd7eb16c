package dev.fife.hyperlinks.octopus;

import dev.fife.hyperlinks.inspect.Content;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Env;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.Location;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.Struct;
import dev.fife.vm.value.Tuple;
import dev.fife.vm.value.Variant;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The bindings of one value. Keys may come from the store or a pack, so none is taken on trust. */
abstract class Diagram {
    abstract long size();

    /** The keys of the bindings, in order from a position. */
    abstract Stream<Any> keysFrom(long position);

    abstract @Nullable Port port(Any key);

    /** The key that a binding with this name would have. */
    @Nullable
    Any keyOf(String name) {
        return Any.of(Type.STRING, name);
    }

    /** @param missing the keys of the bindings that a copy has nothing behind */
    static Diagram of(Content content, List<Any> missing) {
        Type shape = content.shape();
        Object value = content.value();
        if (shape instanceof Type.ListOf list) {
            return new ListDiagram(list.element(), (ListValue) value, missing);
        } else if (shape instanceof Type.MapOf map) {
            return new MapDiagram(map, (MapValue) value, missing);
        } else if (shape instanceof Type.Struct struct) {
            return new Named(struct.fields().names(), key -> field(struct.fields(), (Struct) value, key));
        } else if (shape == Type.ENV) {
            return new Named(((Env) value).names(), key -> binding((Env) value, key));
        } else if (shape instanceof Type.Proc && isOpen((Closure) value, shape)) {
            List<String> names = ((Closure) value)
                    .definition().wires().stream().map(Definition.Wire::name).toList();
            return new Named(names, key -> wire((Closure) value, names.indexOf(Port.nameOf(key)), key));
        } else if (shape instanceof Type.Tuple tuple) {
            List<String> names = IntStream.range(0, tuple.parts().size())
                    .mapToObj(Integer::toString)
                    .toList();
            return new Named(names, key -> {
                int index = names.indexOf(Port.nameOf(key));
                return new Port(key, tuple.parts().get(index), () -> ((Tuple) value).get(index), null);
            });
        } else if (shape instanceof Type.Variant variant) {
            Field branch = variant.branches().at(((Variant) value).tag());
            return new Named(
                    branch.type() == Type.UNIT ? List.of() : List.of(branch.name()),
                    key -> new Port(key, branch.type(), ((Variant) value)::payload, null));
        }
        return new Named(List.of(), key -> null);
    }

    /** An operation of an abstract value is seen at another type than its own, and its insides would give that away. */
    static boolean isOpen(Closure closure, Type seenAs) {
        return Types.equivalent(closure.close(closure.definition().signature()), seenAs);
    }

    private static Port field(Fields fields, Struct struct, Any key) {
        int slot = fields.slotOf(Port.nameOf(key));
        return new Port(key, fields.at(slot).type(), () -> struct.get(slot), value -> struct.set(slot, value));
    }

    /** The name gets a new cell, so that code which is linked to the old one is left alone. */
    private static Port binding(Env env, Any key) {
        String name = Port.nameOf(key);
        Cell cell = Objects.requireNonNull(env.find(name));
        return new Port(
                key, cell.type(), cell::get, value -> env.bind(name, new Cell(cell.role(), cell.type(), value)));
    }

    /** A location is replaced and not assigned, so that other closures over it are left alone. */
    private static Port wire(Closure closure, int slot, Any key) {
        Definition.Wire wire = closure.definition().wires().get(slot);
        Type type = closure.close(wire.type());
        Supplier<Object> content = () -> Objects.requireNonNull(closure.slots()[slot]);
        if (!wire.location()) {
            return new Port(key, type, content, value -> closure.rewire(slot, value));
        }
        Cell.Role role = closure.slots()[slot] instanceof Cell cell ? cell.role() : Cell.Role.VARIABLE;
        return new Port(
                key,
                type,
                () -> ((Location) content.get()).get(),
                value -> closure.rewire(slot, new Cell(role, type, value)));
    }

    private static final class Named extends Diagram {
        private final List<String> names;
        private final Set<String> known;
        private final Function<Any, @Nullable Port> ports;

        Named(List<String> names, Function<Any, @Nullable Port> ports) {
            this.names = names;
            this.known = new HashSet<>(names);
            this.ports = ports;
        }

        @Override
        long size() {
            return names.size();
        }

        @Override
        Stream<Any> keysFrom(long position) {
            return names.stream().skip(position).map(name -> Any.of(Type.STRING, name));
        }

        @Override
        @Nullable
        Port port(Any key) {
            return known.contains(Port.nameOf(key)) ? ports.apply(key) : null;
        }
    }
}
