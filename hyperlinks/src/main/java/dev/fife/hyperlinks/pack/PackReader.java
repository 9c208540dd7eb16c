package dev.fife.hyperlinks.pack;

import dev.fife.hyperlinks.codec.Tags;
import dev.fife.hyperlinks.codec.ValueReader;
import dev.fife.hyperlinks.link.ObjectLinks;
import dev.fife.hyperlinks.octopus.Octopus;
import dev.fife.hyperlinks.octopus.Port;
import dev.fife.vm.heap.page.ByteReader;
import dev.fife.vm.heap.page.Malformed;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Env;
import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.Layout;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Struct;
import dev.fife.vm.value.Variant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads what a {@link PackWriter} wrote. An object takes its type from its first mention, and every other must agree. */
final class PackReader extends ValueReader {
    private record Arrived(Type type, HeapObject object) {}

    private final Run run;
    private final Witnesses witnesses;
    private final List<Arrived> objects = new ArrayList<>();
    private final List<Definition> definitions = new ArrayList<>();
    private final Map<Type, Layout> layouts = new IdentityHashMap<>();
    private final Map<String, Any> cuts = new LinkedHashMap<>();
    private final Env standIn = new Env();
    private final List<Any> rootHolders = new ArrayList<>();
    private @Nullable HeapObject top;
    private boolean sawRoot;

    private PackReader(Run run, ByteReader in, Witnesses witnesses) {
        super(in, witnesses);
        this.run = run;
        this.witnesses = witnesses;
    }

    static Cell read(Run run, byte[] contents) {
        return new PackReader(run, new ByteReader(contents), new Witnesses(run.host())).all();
    }

    private Cell all() {
        boolean hoisted = in.flag();
        for (int i = in.count(); i > 0; i--) {
            Any key = new Any();
            immutable(Type.ANY, key);
            Malformed.unless(objects.isEmpty() && Types.isOrdered(key.type()), "a cut has no proper key");
            cuts.put(Port.nameOf(key), key);
        }
        Cell cell = (Cell) object(new Type.Location(types.ofValue()));
        for (int i = 0; i < objects.size(); i++) {
            run.poll();
            fill(objects.get(i));
        }
        Malformed.unless(!in.hasMore(), "there is more after its end");
        if (!hoisted && cuts.isEmpty() && rootHolders.isEmpty()) {
            return cell;
        }
        return new Cell(
                Cell.Role.CONSTANT,
                Octopus.TYPE,
                octopus(Any.of(cell.type(), cell.get())).state());
    }

    private Octopus octopus(Any value) {
        Octopus octopus = Octopus.lacking(value, List.copyOf(cuts.values()));
        Malformed.unless(
                cuts.isEmpty()
                        || (octopus.content().identity() == top
                                && top != null
                                && octopus.cuts().size() == cuts.size()),
                "it cuts a binding that its value does not have");
        if (!rootHolders.isEmpty()) {
            octopus.awaitRoot(standIn, rootHolders);
        }
        return octopus;
    }

    @Override
    protected boolean agree(Type a, Type b) {
        return witnesses.agree(a, b);
    }

    @Override
    protected HeapObject object(Type type) {
        int mention = in.below(Pack.KNOWN + objects.size());
        Arrived arrived;
        if (mention == Pack.NEW) {
            arrived = new Arrived(type, blank(type));
            objects.add(arrived);
        } else if (mention == Pack.ROOT) {
            sawRoot = true;
            arrived = new Arrived(Type.ENV, standIn);
        } else if (mention == Pack.LIBRARY) {
            HeapObject object = library(run.host(), type);
            arrived = new Arrived(Objects.requireNonNull(ObjectLinks.typeOf(object)), object);
        } else {
            arrived = objects.get(mention - Pack.KNOWN);
        }
        Malformed.unless(agree(arrived.type, type), "an object is used at two types");
        return arrived.object;
    }

    private HeapObject blank(Type type) {
        Type shape = Types.resolve(type);
        if (shape instanceof Type.Struct) {
            return layouts.computeIfAbsent(type, Layout::of).create();
        } else if (shape instanceof Type.ListOf list) {
            return new ListValue(list.element());
        } else if (shape instanceof Type.MapOf map) {
            return new MapValue(map.key(), map.value());
        } else if (shape instanceof Type.Proc) {
            return new Closure();
        } else if (shape instanceof Type.Location) {
            return new Cell();
        } else if (shape instanceof Type.Variant) {
            return new Variant();
        }
        Malformed.unless(shape == Type.ENV || shape == Type.ANY, "a value has a type that no value can have");
        return shape == Type.ENV ? new Env() : new Any();
    }

    private boolean isCut(HeapObject holder, String name) {
        return holder == top && cuts.containsKey(name);
    }

    private void fill(Arrived arrived) {
        HeapObject object = arrived.object;
        Type shape = Types.resolve(arrived.type);
        boolean rewirable = !(object instanceof Cell || object instanceof Any || object instanceof Variant);
        // Only the cell and any `any`s around the value can come before it.
        top = top == null && rewirable ? object : top;
        sawRoot = false;
        if (object instanceof Struct struct) {
            Fields fields = struct.layout.fields();
            for (int slot = 0; slot < fields.size(); slot++) {
                struct.poke(
                        slot,
                        isCut(struct, fields.at(slot).name())
                                ? null
                                : value(fields.at(slot).type()));
            }
        } else if (object instanceof ListValue list) {
            for (int i = in.count(); i > 0; i--) {
                list.add(value(list.element()));
            }
        } else if (object instanceof MapValue map) {
            for (int i = in.count(); i > 0; i--) {
                map.put(value(map.keyType()), value(map.valueType()));
            }
        } else if (object instanceof Closure closure) {
            closure(closure, arrived.type);
        } else if (object instanceof Env env) {
            environment(env);
        } else if (object instanceof Cell cell) {
            Type content = ((Type.Location) shape).content();
            cell.fill(role(content), content, value(content));
        } else {
            immutable(arrived.type, object);
        }
        if (sawRoot) {
            Malformed.unless(
                    rewirable && !(object == top && !cuts.isEmpty()), "it holds `root` where that cannot be cut");
            rootHolders.add(Any.of(Objects.requireNonNull(ObjectLinks.typeOf(object)), object));
        }
    }

    private Cell.Role role(Type content) {
        Cell.Role role = Tags.read(in, Tags.ROLES);
        boolean suits =
                switch (role) {
                    case TYPE -> content == Type.TYPE;
                    case PROCEDURE, GENERATOR -> Types.resolve(content) instanceof Type.Proc;
                    default -> true;
                };
        Malformed.unless(suits, "a binding is declared as what it is not");
        return role;
    }

    private void environment(Env env) {
        for (int i = in.count(); i > 0; i--) {
            String name = in.text();
            Type type = types.ofValue();
            env.fill(
                    name, isCut(env, name) ? new Cell(role(type), type, null) : (Cell) object(new Type.Location(type)));
        }
    }

    private void closure(Closure closure, Type type) {
        int number = in.below(definitions.size() + 1);
        if (number == definitions.size()) {
            definitions.add(Definitions.read(in, types, run.host()));
        }
        Definition definition = definitions.get(number);
        List<Definition.Wire> wires = definition.wires();
        List<Type.Variable> variables = definition.context().variables();
        @Nullable Object[] slots = new Object[wires.size() + variables.size()];
        Arrays.setAll(slots, i -> i < wires.size() ? null : types.ofValue());
        closure.fill(definition, slots);
        Definitions.requireBounds(variables, closure.typeArguments());
        Malformed.unless(
                agree(closure.close(definition.signature()), type),
                "a procedure is not of the type that it is used at");
        for (int i = 0; i < wires.size(); i++) {
            Type content = closure.close(wires.get(i).type());
            if (!isCut(closure, wires.get(i).name())) {
                slots[i] = wires.get(i).location() ? location(content) : value(content);
            }
        }
    }
}
