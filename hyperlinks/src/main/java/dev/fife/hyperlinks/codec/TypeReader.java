package dev.fife.hyperlinks.codec;

import dev.fife.vm.types.Bound;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads what a {@link TypeWriter} wrote, and refuses a type that no program could have declared. */
public final class TypeReader {
    private static final int MOST_DEPTH = 2000;

    /** Decides what an opaque type in the input stands for here, since its identity cannot be taken on trust. */
    public interface Opaques {
        Type admit(Type.Opaque claimed);
    }

    private final Decoder in;
    private final Opaques opaques;
    private final List<Type> nodes = new ArrayList<>();
    private final Set<Type> closed = Collections.newSetFromMap(new IdentityHashMap<>());
    /** For each name whose body is being read, how many structs and variants were open where it began. */
    private final Map<Type, Integer> unfinished = new IdentityHashMap<>();

    private int checked;
    private int guards;
    private int depth;

    TypeReader(Decoder in, Opaques opaques) {
        this.in = in;
        this.opaques = opaques;
    }

    /** The type of a value: it has no free variables, and needs no arguments. */
    public Type ofValue() {
        Type type = closed();
        Malformed.unless(!(Types.resolve(type) instanceof Type.Generic), "a value's type lacks its arguments");
        return type;
    }

    /** A type without free variables. */
    public Type closed() {
        Type type = open();
        Malformed.unless(!closed.add(type) || Types.isClosed(type), "a type has a free variable");
        return type;
    }

    /** A type that may mention variables from outside it. */
    public Type open() {
        Type type = node();
        // Only now are all the names defined.
        for (; checked < nodes.size(); checked++) {
            Type node = nodes.get(checked);
            Malformed.unless(
                    !(node instanceof Type.MapOf map) || Types.isOrdered(map.key()), "a map's keys have no order");
            for (Type part : node instanceof Type.Named ? List.<Type>of() : Types.parts(node)) {
                Malformed.unless(!(Types.resolve(part) instanceof Type.Generic), "a type lacks its arguments");
            }
        }
        return type;
    }

    public List<Type.Variable> variables() {
        List<Type.Variable> variables = new ArrayList<>();
        for (int i = in.count(); i > 0; i--) {
            variables.add(variable(node()));
        }
        return variables;
    }

    private Type node() {
        Malformed.unless(++depth <= MOST_DEPTH, "a type is nested more than " + MOST_DEPTH + " deep");
        int tag = in.below(Tags.NAMED + 1);
        Type type =
                switch (tag) {
                    case Tags.SEEN -> seen(in.oneOf(nodes));
                    case Tags.BASIC -> in.oneOf(Tags.BASICS);
                    case Tags.NAMED -> named();
                    case Tags.VARIABLE -> variable();
                    default -> numbered(structure(tag));
                };
        depth--;
        return type;
    }

    private Type seen(Type type) {
        Type at = type;
        while (at instanceof Type.Named named && !unfinished.containsKey(named)) {
            at = named.body();
        }
        Malformed.unless(unfinished.getOrDefault(at, -1) < guards, "a type is defined as itself");
        return type;
    }

    private Type numbered(Type type) {
        nodes.add(type);
        return type;
    }

    private Type named() {
        Type.Named named = new Type.Named(in.text(), all());
        nodes.add(named);
        unfinished.put(named, guards);
        named.define(node());
        unfinished.remove(named);
        return named;
    }

    private Type variable() {
        Type.Variable variable = new Type.Variable(in.text());
        nodes.add(variable);
        int bound = in.below(Tags.BOUNDS.size() + 1);
        variable.bind(bound < Tags.BOUNDS.size() ? Tags.BOUNDS.get(bound) : new Bound.HasFields(node()));
        return variable;
    }

    private static Type.Variable variable(Type type) {
        Malformed.unless(type instanceof Type.Variable, "a type parameter is not a variable");
        return (Type.Variable) type;
    }

    private Type structure(int tag) {
        return switch (tag) {
            case Tags.OPTIONAL -> new Type.Optional(node());
            case Tags.TUPLE -> new Type.Tuple(all());
            case Tags.LIST -> new Type.ListOf(node());
            case Tags.MAP -> new Type.MapOf(node(), node());
            case Tags.STRUCT -> new Type.Struct(fields());
            case Tags.VARIANT -> new Type.Variant(fields());
            case Tags.PROC -> new Type.Proc(variables(), all(), node());
            case Tags.ABSTRACT -> new Type.Abstract(variable(node()), fields());
            case Tags.OPAQUE -> opaques.admit(new Type.Opaque(in.text(), in.text(), node()));
            default -> new Type.Generic(variables(), node());
        };
    }

    private List<Type> all() {
        List<Type> types = new ArrayList<>();
        for (int i = in.count(); i > 0; i--) {
            types.add(node());
        }
        return types;
    }

    private Fields fields() {
        Map<String, Field> fields = new LinkedHashMap<>();
        guards++;
        for (int i = in.count(); i > 0; i--) {
            String name = in.text();
            Malformed.unless(fields.put(name, new Field(name, node())) == null, "two fields have one name");
        }
        guards--;
        return new Fields(List.copyOf(fields.values()));
    }
}
