package dev.fife.vm.value;

import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The meaning of {@code ==} on two values of one type: structs, environments and procedures by identity, and all else by
 * content. The walk keeps its own stack, and takes two values that it meets again to be equal, so it ends on cycles.
 */
public final class Equality {
    /** Most comparisons end before they have opened this many pairs, and so never pay for remembering them. */
    private static final int UNREMEMBERED_PAIRS = 1000;

    private static final int HASH_BUDGET = 32;

    private final Deque<Pair> pending = new ArrayDeque<>(4);
    private final Set<Pair> met = new HashSet<>();
    private final @Nullable Run run;
    private final boolean collectionsByContent;
    private long opened;

    /** Heap objects have no {@code equals} of their own, so two pairs of them are equal by identity. */
    private record Pair(Object a, Object b) {}

    private Equality(@Nullable Run run, boolean collectionsByContent) {
        this.run = run;
        this.collectionsByContent = collectionsByContent;
    }

    public static boolean equal(Object a, Object b) {
        return hasParts(a) ? new Equality(null, true).holds(a, b) : leavesEqual(a, b);
    }

    /** Like {@link #equal(Object, Object)}, and ends when the run is stopped. */
    public static boolean equal(Run run, Object a, Object b) {
        return hasParts(a) ? new Equality(run, true).holds(a, b) : leavesEqual(a, b);
    }

    /** Like {@code ==}, but takes lists and maps by identity too. */
    public static boolean identical(Run run, Object a, Object b) {
        return hasParts(a) ? new Equality(run, false).holds(a, b) : leavesEqual(a, b);
    }

    /** A hash on which equal values agree. It looks at a bounded number of parts. */
    public static int hash(Object value) {
        return hash(value, HASH_BUDGET);
    }

    private static int hash(Object value, int budget) {
        if (!hasParts(value)) {
            return hashOfLeaf(value);
        } else if (budget == 0) {
            return 0;
        } else if (value instanceof Variant variant) {
            return 31 * hash(variant.payload(), budget - 1) + variant.tag();
        } else if (value instanceof Any any) {
            return hash(any.value(), budget - 1);
        } else if (value instanceof Source source) {
            return source.text().hashCode();
        }
        long size = value instanceof Tuple tuple
                ? tuple.size()
                : value instanceof ListValue list ? list.size() : ((MapValue) value).size();
        int hash = (int) size;
        int sampled = (int) Math.min(size, budget);
        for (int i = 0; i < sampled; i++) {
            long at = i * size / sampled;
            Object part = value instanceof Tuple tuple
                    ? tuple.get((int) at)
                    : value instanceof ListValue list ? list.get(at) : ((MapValue) value).entryAt(at);
            hash = 1_000_003 * hash + hash(part, (budget - 1) / sampled);
        }
        return hash;
    }

    private static int hashOfLeaf(Object value) {
        if (value instanceof Double real) {
            return Double.hashCode(real + 0.0);
        } else if (value instanceof None none) {
            return none.depth();
        } else if (value instanceof Packed packed) {
            return packed.identity().hashCode();
        }
        return value instanceof Type type ? Types.hash(type) : value.hashCode();
    }

    private static boolean hasParts(Object value) {
        return value instanceof Tuple
                || value instanceof ListValue
                || value instanceof Variant
                || value instanceof Any
                || value instanceof MapValue
                || value instanceof Source;
    }

    private static boolean leavesEqual(Object a, Object b) {
        if (a instanceof String || a instanceof Long || a instanceof HeapObject) {
            return a.equals(b);
        } else if (a instanceof Double x) {
            return b instanceof Double y && x.doubleValue() == y.doubleValue();
        } else if (a instanceof None x) {
            return b instanceof None y && x.depth() == y.depth();
        } else if (a instanceof Packed x) {
            return b instanceof Packed y && x.identity().equals(y.identity());
        } else if (a instanceof Type x) {
            return b instanceof Type y && Types.equivalent(x, y);
        }
        return a.equals(b);
    }

    private boolean holds(Object a, Object b) {
        if (!mayMatch(a, b)) {
            return false;
        }
        while (!pending.isEmpty()) {
            Pair pair = pending.pop();
            boolean again = ++opened > UNREMEMBERED_PAIRS && pair.a() instanceof HeapObject && !met.add(pair);
            if (!again && !partsMayMatch(pair.a(), pair.b())) {
                return false;
            }
        }
        return true;
    }

    /** Decides at once if it can, and otherwise leaves the pair for later. */
    private boolean mayMatch(Object a, Object b) {
        if (run != null) {
            run.poll();
        }
        if (!hasParts(a)) {
            return leavesEqual(a, b);
        }
        if (!collectionsByContent && (a instanceof ListValue || a instanceof MapValue)) {
            return a == b;
        }
        pending.push(new Pair(a, b));
        return true;
    }

    private boolean partsMayMatch(Object a, Object b) {
        if (a instanceof Variant x) {
            return b instanceof Variant y && x.tag() == y.tag() && mayMatch(x.payload(), y.payload());
        } else if (a instanceof Any x) {
            return b instanceof Any y && Types.equivalent(x.type(), y.type()) && mayMatch(x.value(), y.value());
        } else if (a instanceof Tuple x) {
            return b instanceof Tuple y && tuples(x, y);
        } else if (a instanceof ListValue x) {
            return b instanceof ListValue y && lists(x, y);
        } else if (a instanceof MapValue x) {
            return b instanceof MapValue y && maps(x, y);
        }
        return b instanceof Source y && sources((Source) a, y);
    }

    private boolean tuples(Tuple a, Tuple b) {
        boolean same = a.size() == b.size();
        for (int i = 0; same && i < a.size(); i++) {
            same = mayMatch(a.get(i), b.get(i));
        }
        return same;
    }

    private boolean lists(ListValue a, ListValue b) {
        long size = a.size();
        boolean same = size == b.size();
        for (long i = 0; same && i < size; i++) {
            same = mayMatch(a.get(i), b.get(i));
        }
        return same;
    }

    private boolean maps(MapValue a, MapValue b) {
        boolean same = a.size() == b.size();
        MapValue.Cursor left = a.cursor(null);
        MapValue.Cursor right = b.cursor(null);
        while (same && left.next() && right.next()) {
            same = mayMatch(left.key(), right.key()) && mayMatch(left.value(), right.value());
        }
        return same;
    }

    private boolean sources(Source a, Source b) {
        List<Source.Placed> links = a.links();
        boolean same = a.form() == b.form()
                && a.text().equals(b.text())
                && links.size() == b.links().size();
        for (int i = 0; same && i < links.size(); i++) {
            Link x = links.get(i).link();
            Link y = b.links().get(i).link();
            same = links.get(i).start() == b.links().get(i).start()
                    && x.form() == y.form()
                    && Types.equivalent(x.type(), y.type())
                    && mayMatch(x.target(), y.target());
        }
        return same;
    }
}
