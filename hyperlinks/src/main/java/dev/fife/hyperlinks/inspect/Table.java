package dev.fife.hyperlinks.inspect;

import dev.fife.vm.types.Field;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.Order;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Struct;
import dev.fife.vm.value.Tuple;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A list or a map as rows and columns. A struct or a tuple has a column for each part; anything else has one. */
public final class Table {
    /**
     * A heading.
     *
     * @param kind the kind of the column's values, under an optional
     * @param field whether it is a part of each row, and not its key or the whole of it
     */
    public record Column(String name, String type, String kind, boolean field) {}

    public record Cell(String ref, String kind, String text) {}

    /** A row, with its position in the list or map. */
    public record Row(String ref, int index, List<Cell> cells) {}

    private record Reader(Column column, Type type, Function<Tuple, Object> read) {}

    private final Subject whole;
    private final Object collection;
    private final int size;
    private final List<Reader> readers = new ArrayList<>();

    public Table(Subject whole) {
        this.whole = whole;
        this.collection = whole.content().value();
        this.size = Math.toIntExact(Parts.of(whole).size());
        Type shape = whole.content().shape();
        if (shape instanceof Type.ListOf list) {
            addColumnsOf(list.element());
        } else if (shape instanceof Type.MapOf map) {
            addColumn(new Field("key", map.key()), false, entry -> entry.get(0));
            addColumnsOf(map.value());
        } else {
            throw new Unseen(whole.label() + " is neither a list nor a map");
        }
    }

    public List<Column> columns() {
        return readers.stream().map(Reader::column).toList();
    }

    public int size() {
        return size;
    }

    public Row row(int index) {
        String ref = whole.refOf(Integer.toString(index));
        Subject row = Subject.anchor(ref, "", Type.UNKNOWN, ref);
        Tuple entry = entryAt(index);
        List<Cell> cells = new ArrayList<>();
        for (Reader reader : readers) {
            Content content = Content.of(reader.type(), reader.read().apply(entry));
            String cellRef = reader.column().field() ? row.refOf(reader.column().name()) : ref;
            cells.add(new Cell(cellRef, content.kind(), Glimpse.bare(content)));
        }
        return new Row(ref, index, cells);
    }

    /**
     * The positions of the rows that pass a {@link Filter}, in the order of a column if one is given. The sort is
     * stable, and missing values come last in either direction.
     */
    public int[] arrange(String filterText, @Nullable Integer sort, boolean descending, Run run) {
        if (sort != null && (sort < 0 || sort >= readers.size())) {
            throw new Unseen("there is no column " + sort + " to sort by");
        }
        Filter filter = new Filter(filterText, columns());
        IntStream.Builder passed = IntStream.builder();
        List<@Nullable Object> keys = new ArrayList<>();
        for (int index = 0; index < size; index++) {
            run.poll();
            Tuple entry = entryAt(index);
            if (filter.passes(column -> cell(entry, column))) {
                passed.add(index);
                keys.add(sort == null ? null : sortKey(cell(entry, sort)));
            }
        }
        int[] positions = passed.build().toArray();
        if (sort == null) {
            return positions;
        }
        Comparator<Object> ascending = Table::compare;
        Comparator<@Nullable Object> order = Comparator.nullsLast(descending ? ascending.reversed() : ascending);
        return IntStream.range(0, positions.length)
                .boxed()
                .sorted((a, b) -> order.compare(keys.get(a), keys.get(b)))
                .mapToInt(rank -> positions[rank])
                .toArray();
    }

    private Content cell(Tuple entry, int column) {
        Reader reader = readers.get(column);
        return Content.of(reader.type(), reader.read().apply(entry));
    }

    /** A key and a value; a list's key is the position. */
    private Tuple entryAt(int index) {
        return collection instanceof ListValue list
                ? Tuple.of(index, list.get(index))
                : ((MapValue) collection).entryAt(index);
    }

    private static @Nullable Object sortKey(Content content) {
        Object value = content.value();
        if (content.shape() instanceof Type.Optional || (value instanceof Double real && real.isNaN())) {
            return null;
        }
        if (content.shape() instanceof Type.ListOf) {
            return ((ListValue) value).size();
        }
        boolean ordered = value instanceof Number
                || value instanceof String
                || value instanceof Boolean
                || value instanceof Temporal;
        return ordered && content.shape() instanceof Type.Basic ? value : Glimpse.of(content);
    }

    /** A column of {@code any} may mix kinds, which then sort apart. */
    private static int compare(Object a, Object b) {
        return a.getClass() == b.getClass()
                ? Order.compare(a, b)
                : a.getClass().getName().compareTo(b.getClass().getName());
    }

    private void addColumnsOf(Type element) {
        Type shape = Types.resolve(element);
        if (shape instanceof Type.Struct struct && struct.fields().size() > 0) {
            for (Field field : struct.fields().declared()) {
                int slot = struct.fields().slotOf(field.name());
                addColumn(field, true, entry -> ((Struct) entry.get(1)).get(slot));
            }
        } else if (shape instanceof Type.Tuple tuple) {
            for (int i = 0; i < tuple.parts().size(); i++) {
                int part = i;
                Field field = new Field(Integer.toString(i), tuple.parts().get(i));
                addColumn(field, true, entry -> ((Tuple) entry.get(1)).get(part));
            }
        } else {
            addColumn(new Field("value", element), false, entry -> entry.get(1));
        }
    }

    private void addColumn(Field field, boolean isPart, Function<Tuple, Object> read) {
        Type type = field.type();
        String kind = Content.kindOf(Types.resolve(type) instanceof Type.Optional optional ? optional.content() : type);
        Column column = new Column(field.name(), Glimpse.cut(TypeText.show(type), 80), kind, isPart);
        readers.add(new Reader(column, type, read));
    }
}
