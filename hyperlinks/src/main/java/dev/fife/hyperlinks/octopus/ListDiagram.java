package dev.fife.hyperlinks.octopus;

import dev.fife.vm.types.Type;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.ListValue;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A list's elements. A copy leaves out those that were cut, and each goes back into its place when it is resolved. */
final class ListDiagram extends Diagram {
    private final Type element;
    private final ListValue list;
    private final long[] missing;

    ListDiagram(Type element, ListValue list, List<Any> missing) {
        this.element = element;
        this.list = list;
        this.missing = missing.stream()
                .filter(key -> key.value() instanceof Long)
                .mapToLong(key -> (Long) key.value())
                .sorted()
                .toArray();
    }

    @Override
    long size() {
        return list.size() + missing.length;
    }

    @Override
    Stream<Any> keysFrom(long position) {
        return LongStream.range(position, size()).mapToObj(index -> Any.of(Type.INT, index));
    }

    @Override
    @Nullable
    Any keyOf(String name) {
        return name.matches("0|[1-9]\\d{0,17}") ? Any.of(Type.INT, Long.parseLong(name)) : null;
    }

    @Override
    @Nullable
    Port port(Any key) {
        if (!(key.value() instanceof Long index) || index < 0 || index >= size()) {
            return null;
        }
        int found = Arrays.binarySearch(missing, index);
        long place = index - (found >= 0 ? found : -found - 1);
        Consumer<Object> writer = found >= 0 ? value -> list.insert(place, value) : value -> list.set(place, value);
        return new Port(key, element, () -> list.get(place), writer);
    }
}
