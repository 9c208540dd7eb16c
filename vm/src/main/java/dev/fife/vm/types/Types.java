package dev.fife.vm.types;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Questions about types, and ways to make one type from another. All are safe on recursive types. */
public final class Types {
    private static final int HASH_DEPTH = 3;

    private Types() {}

    /** The type behind any names. */
    public static Type resolve(Type type) {
        Type at = type;
        while (at instanceof Type.Named named) {
            at = named.body();
        }
        return at;
    }

    /** The type behind any names and opaque wrappers, which says how its values are held. */
    public static Type representation(Type type) {
        Type at = resolve(type);
        while (at instanceof Type.Opaque opaque) {
            at = resolve(opaque.representation());
        }
        return at;
    }

    public static boolean equivalent(Type a, Type b) {
        return a == b || new Equivalence(false).holds(a, b);
    }

    /** Whether the two could be equivalent, taking {@link Type#UNKNOWN} to be whatever is needed. */
    public static boolean compatible(Type a, Type b) {
        return a == b || new Equivalence(true).holds(a, b);
    }

    /** Where two types first differ, or null if they are compatible. */
    public static @Nullable Difference difference(Type a, Type b) {
        Equivalence equivalence = new Equivalence(true);
        return equivalence.holds(a, b) ? null : equivalence.difference();
    }

    /** A hash on which equivalent types agree. */
    public static int hash(Type type) {
        return hash(type, HASH_DEPTH);
    }

    private static int hash(Type type, int depth) {
        Type resolved = resolve(type);
        if (resolved instanceof Type.Basic basic) {
            return basic.ordinal();
        }
        if (resolved instanceof Type.Opaque opaque) {
            return opaque.identity().hashCode();
        }
        int hash = resolved.getClass().getName().hashCode();
        Fields fields = fields(resolved);
        if (fields != null) {
            for (Field field : fields.bySlot()) {
                hash = 31 * hash + field.name().hashCode();
            }
        }
        if (depth > 0 && !(resolved instanceof Type.Variable)) {
            for (Type part : parts(resolved)) {
                hash = 31 * hash + hash(part, depth - 1);
            }
        }
        return hash;
    }

    /** The fields of a struct or abstract type, or the branches of a variant; otherwise null. */
    public static @Nullable Fields fields(Type type) {
        Type resolved = resolve(type);
        if (resolved instanceof Type.Struct struct) {
            return struct.fields();
        }
        if (resolved instanceof Type.Variant variant) {
            return variant.branches();
        }
        return resolved instanceof Type.Abstract hidden ? hidden.fields() : null;
    }

    /** The types directly inside this node, fields by slot. A name's parts are its body and then its arguments. */
    public static List<Type> parts(Type type) {
        if (type instanceof Type.Basic) {
            return List.of();
        } else if (type instanceof Type.Named named) {
            List<Type> parts = new ArrayList<>(named.arguments());
            parts.add(0, named.body());
            return parts;
        } else if (type instanceof Type.Optional optional) {
            return List.of(optional.content());
        } else if (type instanceof Type.Tuple tuple) {
            return tuple.parts();
        } else if (type instanceof Type.ListOf list) {
            return List.of(list.element());
        } else if (type instanceof Type.MapOf map) {
            return List.of(map.key(), map.value());
        } else if (type instanceof Type.Proc proc) {
            List<Type> parts = new ArrayList<>(proc.params());
            parts.add(proc.result());
            return parts;
        } else if (type instanceof Type.Opaque opaque) {
            return List.of(opaque.representation());
        } else if (type instanceof Type.Generic generic) {
            return List.of(generic.body());
        } else if (type instanceof Type.Location location) {
            return List.of(location.content());
        } else if (type instanceof Type.Variable variable) {
            return variable.bound() instanceof Bound.HasFields bound ? List.of(bound.struct()) : List.of();
        }
        List<Type> parts = new ArrayList<>();
        for (Field field : Objects.requireNonNull(fields(type)).bySlot()) {
            parts.add(field.type());
        }
        return parts;
    }

    /** The variables that this node binds. */
    public static List<Type.Variable> binders(Type type) {
        if (type instanceof Type.Proc proc) {
            return proc.variables();
        }
        if (type instanceof Type.Generic generic) {
            return generic.variables();
        }
        return type instanceof Type.Abstract hidden ? List.of(hidden.witness()) : List.of();
    }

    /** Whether any node passes the test. A variable is not tested inside the type that binds it. */
    public static boolean mentions(Type type, Predicate<Type> test) {
        return mentions(type, test, new Seen());
    }

    private static boolean mentions(Type type, Predicate<Type> test, Seen seen) {
        if (type instanceof Type.Basic || type instanceof Type.Variable) {
            return test.test(type);
        }
        if (!seen.add(type)) {
            return false;
        }
        if (test.test(type)) {
            return true;
        }
        List<Type.Variable> binders = binders(type);
        List<Type> inside = parts(type);
        if (!binders.isEmpty()) {
            inside = new ArrayList<>(inside);
            for (Type.Variable binder : binders) {
                inside.addAll(parts(binder));
            }
            if (binders.stream().anyMatch(test)) {
                Predicate<Type> outer =
                        node -> !(node instanceof Type.Variable v && binders.contains(v)) && test.test(node);
                return inside.stream().anyMatch(part -> mentions(part, outer));
            }
        }
        for (Type part : inside) {
            if (mentions(part, test, seen)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the type has no free variable. */
    public static boolean isClosed(Type type) {
        return !mentions(type, node -> node instanceof Type.Variable);
    }

    /** The type with each variable replaced by the argument in the same position. */
    public static Type substitute(Type type, List<Type.Variable> variables, List<? extends Type> arguments) {
        if (variables.isEmpty()) {
            return type;
        }
        return replace(type, node -> {
            int index = node instanceof Type.Variable variable ? variables.indexOf(variable) : -1;
            return index < 0 ? null : arguments.get(index);
        });
    }

    /**
     * The type with every node for which the rule gives a type replaced by it. The rule sees names before their bodies
     * and never sees its own results. Parts that hold nothing to replace are shared.
     */
    public static Type replace(Type type, Function<Type, @Nullable Type> rule) {
        return new Rewriting(rule, null).apply(type);
    }

    /** Whether values of the type can be map keys, and so be compared with {@code <}. */
    public static boolean isOrdered(Type type) {
        Type resolved = resolve(type);
        if (resolved instanceof Type.Basic basic) {
            return switch (basic) {
                case INT, REAL, BOOL, STRING, DATE, DATETIME, NEVER, UNKNOWN -> true;
                default -> false;
            };
        }
        if (resolved instanceof Type.Variable variable) {
            return variable.bound() == Bound.Basic.ORDERED || variable.bound() == Bound.Basic.NUMBER;
        }
        return (resolved instanceof Type.Optional || resolved instanceof Type.Tuple)
                && parts(resolved).stream().allMatch(Types::isOrdered);
    }
}
