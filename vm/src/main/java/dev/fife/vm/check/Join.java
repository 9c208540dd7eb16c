package dev.fife.vm.check;

import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The type that two expressions can share, given conversions and the freedom of literals. */
final class Join {
    private final boolean lenient;
    private final Set<Type> entered = Collections.newSetFromMap(new IdentityHashMap<>());

    private Join(boolean lenient) {
        this.lenient = lenient;
    }

    /** Null if there is none. In a quote, an unknown part stays unknown; elsewhere the other side fills it in. */
    static @Nullable Type of(Type a, Type b, boolean lenient) {
        return a == b ? a : new Join(lenient).join(a, b);
    }

    private @Nullable Type join(Type a, Type b) {
        Type x = Types.resolve(a);
        Type y = Types.resolve(b);
        if (x == Type.NEVER || y == Type.NEVER) {
            return x == Type.NEVER ? b : a;
        }
        if (x == Type.UNKNOWN || y == Type.UNKNOWN) {
            return (x == Type.UNKNOWN) == lenient ? a : b;
        }
        if (Types.equivalent(a, b)) {
            return a;
        }
        if (x instanceof Type.Optional || y instanceof Type.Optional) {
            Type content = join(content(a), content(b));
            return content == null ? null : new Type.Optional(content);
        }
        if (x == Type.UNIT || y == Type.UNIT) {
            return null;
        }
        if (x == Type.ANY || y == Type.ANY) {
            return Type.ANY;
        }
        if (width(x) > 0 && width(y) > 0) {
            return width(x) == width(y) ? Type.REAL : width(x) > width(y) ? a : b;
        }
        if (covers(a, b)) {
            return a;
        }
        if (covers(b, a)) {
            return b;
        }
        if (x.getClass() != y.getClass() || !entered.add(x)) {
            return null;
        }
        Type joined = inside(x, y);
        entered.remove(x);
        return joined;
    }

    /** Whether the first only fills in what the second leaves open. */
    private boolean covers(Type full, Type open) {
        return Types.compatible(full, Hints.loosen(open)) && Hints.isKnown(lenient ? open : full);
    }

    private @Nullable Type inside(Type x, Type y) {
        Fields fields = Types.fields(x);
        List<Type> xs = Types.parts(x);
        List<Type> ys = Types.parts(y);
        if (xs.size() != ys.size()
                || !Types.binders(x).isEmpty()
                || (fields != null && !fields.sameNames(Objects.requireNonNull(Types.fields(y))))) {
            return null;
        }
        List<Type> parts = new ArrayList<>();
        for (int i = 0; i < xs.size(); i++) {
            Type part = join(xs.get(i), ys.get(i));
            if (part == null) {
                return null;
            }
            parts.add(part);
        }
        if (fields != null) {
            Fields joined = new Fields(fields.names().stream()
                    .map(name -> new Field(name, parts.get(fields.slotOf(name))))
                    .toList());
            return x instanceof Type.Struct ? new Type.Struct(joined) : new Type.Variant(joined);
        } else if (x instanceof Type.ListOf) {
            return new Type.ListOf(parts.get(0));
        } else if (x instanceof Type.MapOf) {
            return new Type.MapOf(parts.get(0), parts.get(1));
        } else if (x instanceof Type.Proc) {
            return new Type.Proc(parts.subList(0, parts.size() - 1), parts.get(parts.size() - 1));
        }
        return x instanceof Type.Tuple ? new Type.Tuple(parts) : null;
    }

    private static Type content(Type type) {
        return Types.resolve(type) instanceof Type.Optional optional ? optional.content() : type;
    }

    private static int width(Type type) {
        return type == Type.INT ? 1 : Hints.isNumberVariable(type) ? 2 : type == Type.REAL ? 3 : 0;
    }
}
