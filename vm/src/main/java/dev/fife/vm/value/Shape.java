package dev.fife.vm.value;

import dev.fife.vm.types.Fields;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of a struct's slots, with the class that holds them. All struct types of one shape share that class.
 *
 * <p>These classes are never unloaded, so there is a limit to their number. A struct without one keeps its fields boxed.
 */
public final class Shape {
    private static final int MOST_FIELDS = 64;
    private static final int MOST_SHAPES = 4096;
    private static final Map<List<Kind>, Shape> SHAPES = new HashMap<>();

    private final List<Kind> kinds;
    private final Struct prototype;

    private Shape(List<Kind> kinds) {
        this.kinds = kinds;
        this.prototype = ShapeClass.define(kinds);
    }

    /** The shape, or null if such structs have no class of their own. The answer never changes. */
    public static synchronized @Nullable Shape of(List<Kind> kinds) {
        Shape shape = SHAPES.get(kinds);
        if (shape == null && kinds.size() <= MOST_FIELDS && SHAPES.size() < MOST_SHAPES) {
            shape = new Shape(kinds);
            SHAPES.put(kinds, shape);
        }
        return shape;
    }

    public static List<Kind> kindsOf(Fields fields) {
        Kind[] kinds = new Kind[fields.size()];
        for (int slot = 0; slot < kinds.length; slot++) {
            kinds[slot] = Kind.of(fields.at(slot).type());
        }
        return List.of(kinds);
    }

    public List<Kind> kinds() {
        return kinds;
    }

    /**
     * The class, whose static methods serve translated code: {@code make(layout, fields…)}, {@code getN(struct)} and
     * {@code setN(struct, value)} for each slot N. They take and give references as {@code Object}.
     */
    public Class<? extends Struct> holder() {
        return prototype.getClass();
    }

    Struct prototype() {
        return prototype;
    }
}
