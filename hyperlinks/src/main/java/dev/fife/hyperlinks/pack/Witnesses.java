package dev.fife.hyperlinks.pack;

import dev.fife.hyperlinks.codec.SoundTypes;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Host;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;

/**
 * The opaque types of a pack. The library's are taken from the library. Every other is the witness of an abstract value,
 * and gets a new identity: otherwise a pack could forge values for an abstract value that the store already has.
 */
final class Witnesses implements UnaryOperator<Type> {
    private final Host host;
    private final Map<String, Type> admitted = new HashMap<>();
    private final Set<Type> renewed = Collections.newSetFromMap(new IdentityHashMap<>());

    Witnesses(Host host) {
        this.host = host;
    }

    @Override
    public Type apply(Type type) {
        Type.Opaque claimed = (Type.Opaque) type;
        return admitted.computeIfAbsent(claimed.identity(), identity -> {
            Type known = SoundTypes.inLibrary(host, claimed);
            if (known != null) {
                return known;
            }
            Type fresh = new Type.Opaque(claimed.name(), UUID.randomUUID().toString(), claimed.representation());
            renewed.add(fresh);
            return fresh;
        });
    }

    /** An object may be seen both from inside an abstract value, and from outside through its witness. */
    boolean agree(Type a, Type b) {
        return Types.equivalent(a, b) || (!renewed.isEmpty() && Types.equivalent(revealed(a), revealed(b)));
    }

    private Type revealed(Type type) {
        Type before = type;
        // A witness may stand for a type that mentions another, but never itself.
        for (int i = 0; i < renewed.size() && Types.mentions(before, renewed::contains); i++) {
            before = Types.replace(
                    before, node -> renewed.contains(node) ? ((Type.Opaque) node).representation() : null);
        }
        return before;
    }
}
