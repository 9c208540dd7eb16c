package dev.fife.vm.types;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Copies the part of a type graph that a rule touches. Under a binder, a nested rewriting renames the bound variables,
 * so that none captures a replacement, and hands whatever does not mention them back to the outer one.
 */
final class Rewriting {
    private final Function<Type, @Nullable Type> rule;
    private final @Nullable Rewriting outer;
    private final Map<Type, Type> done = new IdentityHashMap<>(8);

    Rewriting(Function<Type, @Nullable Type> rule, @Nullable Rewriting outer) {
        this.rule = rule;
        this.outer = outer;
    }

    Type apply(Type type) {
        Type known = done.get(type);
        if (known != null) {
            return known;
        }
        Type result = rule.apply(type);
        if (result == null) {
            if (Types.mentions(type, node -> rule.apply(node) != null)) {
                result = rebuild(type);
            } else {
                result = outer == null ? type : outer.apply(type);
            }
        }
        done.put(type, result);
        return result;
    }

    private Type rebuild(Type type) {
        if (type instanceof Type.Named named) {
            List<Type> arguments = new ArrayList<>();
            Type.Named copy = new Type.Named(named.name(), Collections.unmodifiableList(arguments));
            done.put(type, copy);
            arguments.addAll(all(named.arguments()));
            copy.define(apply(named.body()));
            return copy;
        } else if (type instanceof Type.Optional optional) {
            return new Type.Optional(apply(optional.content()));
        } else if (type instanceof Type.Tuple tuple) {
            return new Type.Tuple(all(tuple.parts()));
        } else if (type instanceof Type.ListOf list) {
            return new Type.ListOf(apply(list.element()));
        } else if (type instanceof Type.MapOf map) {
            return new Type.MapOf(apply(map.key()), apply(map.value()));
        } else if (type instanceof Type.Struct struct) {
            return new Type.Struct(struct.fields().map(this::apply));
        } else if (type instanceof Type.Variant variant) {
            return new Type.Variant(variant.branches().map(this::apply));
        } else if (type instanceof Type.Opaque opaque) {
            return new Type.Opaque(opaque.name(), opaque.identity(), apply(opaque.representation()));
        } else if (type instanceof Type.Location location) {
            return new Type.Location(apply(location.content()));
        }
        return rebuildBinder(type);
    }

    private Type rebuildBinder(Type type) {
        List<Type.Variable> binders = Types.binders(type);
        Map<Type, Type> renamed = new IdentityHashMap<>();
        List<Type.Variable> fresh =
                binders.stream().map(old -> new Type.Variable(old.name())).toList();
        for (int i = 0; i < binders.size(); i++) {
            renamed.put(binders.get(i), fresh.get(i));
        }
        Rewriting inner = binders.isEmpty() ? this : new Rewriting(renamed::get, this);
        for (int i = 0; i < binders.size(); i++) {
            Bound bound = binders.get(i).bound();
            fresh.get(i)
                    .bind(
                            bound instanceof Bound.HasFields has
                                    ? new Bound.HasFields(inner.apply(has.struct()))
                                    : bound);
        }
        if (type instanceof Type.Proc proc) {
            return new Type.Proc(fresh, inner.all(proc.params()), inner.apply(proc.result()));
        } else if (type instanceof Type.Abstract hidden) {
            return new Type.Abstract(fresh.get(0), hidden.fields().map(inner::apply));
        }
        return new Type.Generic(fresh, inner.apply(((Type.Generic) type).body()));
    }

    private List<Type> all(List<Type> types) {
        Type[] applied = new Type[types.size()];
        Arrays.setAll(applied, i -> apply(types.get(i)));
        return List.of(applied);
    }
}
