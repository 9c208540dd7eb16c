package dev.fife.vm.types;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The nodes that a walk has met. Most types are so small that searching a few is quicker than hashing them. */
final class Seen {
    private static final int FEW = 12;

    private final Type[] first = new Type[FEW];
    private int count;
    private @Nullable Set<Type> rest;

    /** Whether the node is new. */
    boolean add(Type node) {
        for (int i = 0; i < count; i++) {
            if (first[i] == node) {
                return false;
            }
        }
        if (count < FEW) {
            first[count++] = node;
            return true;
        }
        if (rest == null) {
            rest = Collections.newSetFromMap(new IdentityHashMap<>());
        }
        return rest.add(node);
    }
}
