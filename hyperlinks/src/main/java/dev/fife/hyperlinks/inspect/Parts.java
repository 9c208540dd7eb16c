package dev.fife.hyperlinks.inspect;

import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Env;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.Location;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.Packed;
import dev.fife.vm.value.Source;
import dev.fife.vm.value.Struct;
import dev.fife.vm.value.Tuple;
import dev.fife.vm.value.Unit;
import dev.fife.vm.value.Variant;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * What is directly inside a value: fields, elements, entries, bindings, a payload, or a procedure's wires. A part is made
 * only when it is asked for.
 */
public final class Parts {
    private static final Parts NONE = new Parts(List.of(), position -> {
        throw new IndexOutOfBoundsException(position);
    });

    private final long size;
    private final @Nullable List<String> names;
    private final LongFunction<Subject> part;

    /** Parts whose steps are their positions. */
    private Parts(long size, LongFunction<Subject> part) {
        this.size = size;
        this.names = null;
        this.part = part;
    }

    private Parts(List<String> names, LongFunction<Subject> part) {
        this.size = names.size();
        this.names = names;
        this.part = part;
    }

    public static Parts of(Subject whole) {
        Content content = whole.content();
        Type shape = content.shape();
        Object value = content.value();
        if (shape instanceof Type.Struct struct) {
            return fields(whole, struct.fields(), (Struct) value, true);
        } else if (shape instanceof Type.Abstract hidden) {
            Packed packed = (Packed) value;
            List<Type> witness = List.of(packed.witness(hidden.witness().name()));
            Fields fields = hidden.fields().map(type -> Types.substitute(type, List.of(hidden.witness()), witness));
            return fields(whole, fields, packed.fields(), false);
        } else if (shape instanceof Type.ListOf list) {
            return elements(whole, list.element(), (ListValue) value);
        } else if (shape instanceof Type.MapOf map) {
            return entries(whole, map, (MapValue) value);
        } else if (shape instanceof Type.Tuple tuple) {
            return new Parts(tuple.parts().size(), at -> {
                Field field = new Field(Long.toString(at), tuple.parts().get((int) at));
                return member(whole, field, ((Tuple) value).get((int) at), null);
            });
        } else if (shape instanceof Type.Variant variant) {
            Field branch = variant.branches().at(((Variant) value).tag());
            Object payload = ((Variant) value).payload();
            return branch.type() == Type.UNIT
                    ? NONE
                    : new Parts(List.of(branch.name()), at -> member(whole, branch, payload, null));
        } else if (shape instanceof Type.Proc) {
            return wires(whole, (Closure) value);
        } else if (shape == Type.SOURCE) {
            List<Source.Placed> links = ((Source) value).links();
            return new Parts(
                    links.size(),
                    at -> Subject.of(whole.ref() + "/" + at, links.get((int) at).link()));
        }
        return shape == Type.ENV ? bindings(whole, (Env) value) : NONE;
    }

    /** Follows a percent-encoded step. {@code :type} leads to a value's type, and {@code :element} on to a list's. */
    public static Subject follow(Subject from, String step) {
        if (step.equals(":type")) {
            return typeSubject(from.ref() + "/" + step, from.content().type());
        }
        if (step.equals(":element")
                && from.value() instanceof Type type
                && Types.resolve(type) instanceof Type.ListOf list) {
            return typeSubject(from.ref() + "/" + step, list.element());
        }
        return of(from).find(from, decode(step));
    }

    public static String encode(String step) {
        return URLEncoder.encode(step, StandardCharsets.UTF_8).replace("+", "%20");
    }

    public static String decode(String step) {
        try {
            return URLDecoder.decode(step.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            throw new Unseen("`" + step + "` is not properly percent-encoded");
        }
    }

    public long size() {
        return size;
    }

    public Subject at(long position) {
        return part.apply(position);
    }

    /** As many of the wanted parts as there are. */
    public List<Subject> slice(long from, int count) {
        return LongStream.range(Math.min(from, size), size)
                .limit(count)
                .mapToObj(part)
                .toList();
    }

    private Subject find(Subject whole, String step) {
        long position = names != null ? names.indexOf(step) : step.matches("\\d{1,18}") ? Long.parseLong(step) : -1;
        if (position < 0 || position >= size) {
            throw new Unseen(whole.label() + " has no part `" + step + "`");
        }
        return at(position);
    }

    private static Subject typeSubject(String ref, Type type) {
        return Subject.anchor(ref, Glimpse.cut(TypeText.show(type), 40), Type.TYPE, type);
    }

    private static Subject member(Subject whole, Field field, Object value, @Nullable Location location) {
        String label = whole.label() + "." + field.name();
        return new Subject(whole.refOf(field.name()), field.name(), label, field.type(), value, location, whole);
    }

    private static Parts fields(Subject whole, Fields fields, Struct struct, boolean assignable) {
        return new Parts(fields.names(), at -> {
            Field field = fields.declared().get((int) at);
            int slot = fields.slotOf(field.name());
            return member(whole, field, struct.get(slot), assignable ? new Location.OfField(struct, slot) : null);
        });
    }

    private static Parts elements(Subject whole, Type element, ListValue list) {
        return new Parts(list.size(), at -> {
            String name = Long.toString(at);
            String label = whole.label() + "[" + at + "]";
            return new Subject(
                    whole.refOf(name), name, label, element, list.get(at), new Location.OfElement(list, at), whole);
        });
    }

    private static Parts entries(Subject whole, Type.MapOf type, MapValue map) {
        return new Parts(map.size(), at -> {
            Tuple entry = map.entryAt(at);
            String key = Glimpse.of(Content.of(type.key(), entry.get(0)));
            String label = whole.label() + "[" + Glimpse.cut(key, 24) + "]";
            return new Subject(whole.refOf(Long.toString(at)), key, label, type.value(), entry.get(1), null, whole);
        });
    }

    private static Parts bindings(Subject whole, Env env) {
        List<String> names = env.names();
        return new Parts(names, at -> {
            String name = names.get((int) at);
            Cell cell = Objects.requireNonNull(env.find(name));
            return new Subject(whole.refOf(name), name, name, cell.type(), cell.get(), cell, whole);
        });
    }

    private static Parts wires(Subject whole, Closure closure) {
        List<Definition.Wire> wires = closure.definition().wires();
        return new Parts(wires.size(), at -> {
            Definition.Wire wire = wires.get((int) at);
            String ref = whole.refOf(Long.toString(at));
            Object slot = closure.slots()[(int) at];
            if (slot == null) {
                return new Subject(ref, wire.name(), wire.name(), Type.UNIT, Unit.VALUE, null, whole);
            }
            Location location = wire.location() ? (Location) slot : null;
            Object value = location != null ? location.get() : slot;
            return new Subject(ref, wire.name(), wire.name(), closure.close(wire.type()), value, location, whole);
        });
    }
}
