package dev.fife.vm.types;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** One comparison of two type graphs. A pair met again is taken to be equal, which is what ends recursive types. */
final class Equivalence {
    private final boolean lenient;
    private final Map<Type, Set<Type>> assumed = new IdentityHashMap<>();
    private final Deque<Type.Variable> leftBinders = new ArrayDeque<>();
    private final Deque<Type.Variable> rightBinders = new ArrayDeque<>();
    private final Deque<String> path = new ArrayDeque<>();
    private Type left = Type.UNKNOWN;
    private Type right = Type.UNKNOWN;

    Equivalence(boolean lenient) {
        this.lenient = lenient;
    }

    Difference difference() {
        return new Difference(List.copyOf(path), left, right);
    }

    boolean holds(Type first, Type second) {
        Type a = Types.resolve(first);
        Type b = Types.resolve(second);
        if ((a == b && leftBinders.isEmpty()) || (lenient && (a == Type.UNKNOWN || b == Type.UNKNOWN))) {
            return true;
        }
        left = first;
        right = second;
        if (a.getClass() != b.getClass()) {
            return false;
        }
        if (a instanceof Type.Basic) {
            return a == b;
        }
        if (a instanceof Type.Variable) {
            return sameVariable(a, b);
        }
        if (a instanceof Type.Opaque opaque) {
            return opaque.identity().equals(((Type.Opaque) b).identity());
        }
        Set<Type> partners = assumed.computeIfAbsent(a, key -> Collections.newSetFromMap(new IdentityHashMap<>(2)));
        return !partners.add(b) || sameInside(a, b);
    }

    /** Bound variables match if the same pair of binders introduced them; free ones only themselves. */
    private boolean sameVariable(Type a, Type b) {
        Iterator<Type.Variable> rights = rightBinders.iterator();
        for (Type.Variable leftBinder : leftBinders) {
            Type.Variable rightBinder = rights.next();
            if (leftBinder == a || rightBinder == b) {
                return leftBinder == a && rightBinder == b;
            }
        }
        return a == b;
    }

    private boolean sameInside(Type a, Type b) {
        Fields fields = Types.fields(a);
        List<Type> as = Types.parts(a);
        List<Type> bs = Types.parts(b);
        List<Type.Variable> aBinders = Types.binders(a);
        List<Type.Variable> bBinders = Types.binders(b);
        if (as.size() != bs.size()
                || aBinders.size() != bBinders.size()
                || (fields != null && !fields.sameNames(Objects.requireNonNull(Types.fields(b))))) {
            return false;
        }
        aBinders.forEach(leftBinders::push);
        bBinders.forEach(rightBinders::push);
        for (int i = 0; i < aBinders.size(); i++) {
            if (!sameBound(aBinders.get(i).bound(), bBinders.get(i).bound())) {
                return false;
            }
        }
        for (int i = 0; i < as.size(); i++) {
            if (!holds(as.get(i), bs.get(i))) {
                path.push(fields != null ? "." + Spelling.name(fields.at(i).name()) : step(a, i, as.size()));
                return false;
            }
        }
        for (int i = 0; i < aBinders.size(); i++) {
            leftBinders.pop();
            rightBinders.pop();
        }
        return true;
    }

    private boolean sameBound(Bound a, Bound b) {
        return a instanceof Bound.HasFields x && b instanceof Bound.HasFields y
                ? holds(x.struct(), y.struct())
                : a == b;
    }

    private static String step(Type type, int index, int count) {
        if (type instanceof Type.Tuple) {
            return "." + index;
        } else if (type instanceof Type.ListOf) {
            return "[element]";
        } else if (type instanceof Type.MapOf) {
            return index == 0 ? "[key]" : "[value]";
        } else if (type instanceof Type.Proc) {
            return index == count - 1 ? "(result)" : "(parameter " + (index + 1) + ")";
        }
        return "";
    }
}
