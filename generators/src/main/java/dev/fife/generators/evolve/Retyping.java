package dev.fife.generators.evolve;

import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Replaces the old types by the new ones, all at once. A new type may itself mention an old one, directly or through a
 * type that is recursive with it, so each is first closed over the replacement. A declared name stays with its type.
 */
final class Retyping {
    private static final int MOST_REMEMBERED = 100_000;

    private final List<Step> steps;
    private final List<Type> results = new ArrayList<>();
    private final Map<Type, Integer> indexes = new IdentityHashMap<>();
    private final Map<Type, Type> replaced = new IdentityHashMap<>();

    Retyping(List<Step> steps) {
        this.steps = steps;
        for (Step step : steps) {
            String name = nameOf(step);
            results.add(name == null ? step.to() : new Type.Named(name, List.of()));
        }
        for (int i = 0; i < steps.size(); i++) {
            int own = i;
            Fields fields = steps.get(i).after().map(type -> Types.replace(type, node -> within(own, node)));
            if (results.get(i) instanceof Type.Named named) {
                named.define(steps.get(i).isVariant() ? new Type.Variant(fields) : new Type.Struct(fields));
            }
        }
    }

    private @Nullable String nameOf(Step step) {
        if (step.from() instanceof Type.Named named && named.arguments().isEmpty()) {
            return named.name();
        } else if (step.to() instanceof Type.Named named) {
            return named.name();
        }
        // A type that may turn out recursive needs a name to be written by.
        return affects(step.to()) ? "Evolved" : null;
    }

    /** Inside a new type, a mention of itself means itself, even if another step replaces a type of that shape. */
    private @Nullable Type within(int own, Type node) {
        if (Types.equivalent(node, steps.get(own).to())) {
            return results.get(own);
        }
        Type result = replacement(node);
        for (int i = 0; result == null && i < steps.size(); i++) {
            result = Types.equivalent(node, steps.get(i).to()) ? results.get(i) : null;
        }
        return result;
    }

    private @Nullable Type replacement(Type node) {
        int index = stepOf(node);
        if (index < 0) {
            return null;
        }
        Type result = results.get(index);
        boolean alias = node instanceof Type.Named named
                && named.arguments().isEmpty()
                && !(result instanceof Type.Named own && own.name().equals(named.name()));
        return alias ? Type.Named.of(((Type.Named) node).name(), result) : result;
    }

    /** The number of the step that replaces this very type, or -1. */
    int stepOf(Type type) {
        Type shape = Types.resolve(type);
        if (!(shape instanceof Type.Struct || shape instanceof Type.Variant)) {
            return -1;
        }
        Integer known = indexes.get(shape);
        if (known == null) {
            known = IntStream.range(0, steps.size())
                    .filter(i -> Types.equivalent(shape, steps.get(i).from()))
                    .findFirst()
                    .orElse(-1);
            remember(indexes, shape, known);
        }
        return known;
    }

    boolean affects(Type type) {
        return Types.mentions(type, node -> stepOf(node) >= 0);
    }

    /** The type that takes this one's place: the same instance if it is unaffected. */
    Type apply(Type type) {
        Type known = replaced.get(type);
        if (known == null) {
            known = Types.replace(type, this::replacement);
            remember(replaced, type, known);
        }
        return known;
    }

    private static <V> void remember(Map<Type, V> cache, Type type, V answer) {
        if (cache.size() >= MOST_REMEMBERED) {
            cache.clear();
        }
        cache.put(type, answer);
    }
}
