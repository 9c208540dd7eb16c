package dev.fife.generators.exchange;

import dev.fife.vm.types.Field;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Layout;
import dev.fife.vm.value.Struct;
import dev.fife.vm.value.Tuple;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How the values of a type lie in columns: a struct by its fields, a tuple by its parts, all else as {@code value}. */
final class RowForm {
    private final Type row;
    private final List<Field> columns;
    private final @Nullable Layout layout;
    private final int[] slots;

    private RowForm(Type row, List<Field> columns) {
        this.row = row;
        this.columns = columns;
        Layout struct = Types.resolve(row) instanceof Type.Struct ? Layout.of(row) : null;
        this.layout = struct;
        this.slots = columns.stream()
                .mapToInt(column -> struct == null ? 0 : struct.fields().slotOf(column.name()))
                .toArray();
    }

    static RowForm of(Type row) {
        Type resolved = Types.resolve(row);
        if (resolved instanceof Type.Struct struct) {
            return new RowForm(row, struct.fields().declared());
        }
        if (resolved instanceof Type.Tuple tuple) {
            return new RowForm(
                    row,
                    IntStream.range(0, tuple.parts().size())
                            .mapToObj(i ->
                                    new Field(Header.unnamed(i), tuple.parts().get(i)))
                            .toList());
        }
        return new RowForm(row, List.of(new Field("value", row)));
    }

    /** The form of a list's elements or a map's entries. Any other type is taken to be that of a row. */
    static RowForm ofRows(Type table) {
        Type resolved = Types.resolve(table);
        if (resolved instanceof Type.MapOf map) {
            return new RowForm(
                    new Type.Tuple(List.of(map.key(), map.value())),
                    List.of(new Field("key", map.key()), new Field("value", map.value())));
        }
        return of(resolved instanceof Type.ListOf list ? list.element() : table);
    }

    List<Field> columns() {
        return columns;
    }

    Set<String> names() {
        return columns.stream().map(Field::name).collect(Collectors.toSet());
    }

    Object get(Object value, int column) {
        if (layout != null) {
            return ((Struct) value).get(slots[column]);
        }
        return Types.resolve(row) instanceof Type.Tuple ? ((Tuple) value).get(column) : value;
    }

    Object build(Object[] values) {
        if (layout == null) {
            return Types.resolve(row) instanceof Type.Tuple ? new Tuple(values) : values[0];
        }
        Struct struct = layout.create();
        for (int column = 0; column < values.length; column++) {
            struct.poke(slots[column], values[column]);
        }
        return struct;
    }
}
