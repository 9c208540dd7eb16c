package dev.fife.backend.store;

import dev.fife.vm.heap.Revision;
import dev.fife.vm.heap.Store;
import dev.fife.vm.heap.Upkeep;
import dev.fife.vm.heap.View;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Layout;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Struct;
import dev.fife.vm.value.Unit;
import dev.fife.vm.value.Variant;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;

/** A recursive type with a field of each kind of container, and short ways to change a store of such nodes. */
final class Nodes {
    static final Type.Named NODE = new Type.Named("Node", List.of());
    static final Type.Named TRAIL = new Type.Named("Trail", List.of());

    static {
        TRAIL.define(new Type.Variant(
                Fields.of(new Field("end", Type.UNIT), new Field("step", new Type.Tuple(List.of(NODE, TRAIL))))));
        NODE.define(new Type.Struct(Fields.of(
                new Field("key", Type.INT),
                new Field("label", Type.STRING),
                new Field("next", new Type.Optional(NODE)),
                new Field("kids", new Type.ListOf(NODE)),
                new Field("table", new Type.MapOf(Type.INT, NODE)),
                new Field("trail", TRAIL))));
    }

    private static final Layout LAYOUT = Layout.of(NODE);

    private Nodes() {}

    static Struct node(long key, String label) {
        return LAYOUT.construct(
                key, label, None.NONE, new ListValue(NODE), new MapValue(Type.INT, NODE), new Variant(0, Unit.VALUE));
    }

    static void bind(View view, String name, Type type, Object value) {
        view.root().bind(name, new Cell(Cell.Role.VARIABLE, type, value));
    }

    static Cell cell(View view, String name) {
        return Objects.requireNonNull(view.root().find(name), name);
    }

    static Struct struct(View view, String name) {
        return (Struct) cell(view, name).get();
    }

    /** Runs a change as one transaction, and gives its revision. */
    static Revision change(Store store, Consumer<View> change) {
        try (View view = store.write()) {
            view.lock();
            change.accept(view);
            return view.commit("change", null);
        }
    }

    static <T> T look(Store store, Function<View, T> question) {
        try (View view = store.read()) {
            return question.apply(view);
        }
    }

    static Object valueOf(Store store, String name) {
        return look(store, view -> cell(view, name).get());
    }

    static Upkeep.Collected collectAll(Store store) {
        return collect(store, Duration.ZERO);
    }

    static Upkeep.Collected collect(Store store, Duration history) {
        return store.upkeep().collect(history, () -> {});
    }

    static List<String> problems(Store store) {
        return store.upkeep().verify(() -> {}).problems();
    }
}
