package dev.fife.hyperlinks.octopus;

import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.Order;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A map's entries, each named as its key is printed. A copy leaves out those that were cut. */
final class MapDiagram extends Diagram {
    private final Type.MapOf type;
    private final MapValue map;
    private final Set<Object> missing = new TreeSet<>(Order::compare);

    MapDiagram(Type.MapOf type, MapValue map, List<Any> missing) {
        this.type = type;
        this.map = map;
        missing.stream()
                .filter(key -> fits(key) && map.get(key.value()) == null)
                .forEach(key -> this.missing.add(key.value()));
    }

    private boolean fits(Any key) {
        return Types.equivalent(key.type(), type.key());
    }

    @Override
    long size() {
        return map.size() + missing.size();
    }

    @Override
    Stream<Any> keysFrom(long position) {
        Stream<Object> present = Stream.iterate(map.cursor(null), MapValue.Cursor::next, cursor -> cursor)
                .map(MapValue.Cursor::key);
        Stream<Object> all = missing.isEmpty()
                ? present
                : Stream.concat(present, missing.stream()).sorted(Order::compare);
        return all.skip(position).map(key -> Any.of(type.key(), key));
    }

    @Override
    @Nullable
    Any keyOf(String name) {
        if (Types.resolve(type.key()) == Type.STRING) {
            return Any.of(type.key(), name);
        } else if (Types.resolve(type.key()) == Type.INT && name.matches("-?[1-9]\\d{0,17}")) {
            return Any.of(type.key(), Long.parseLong(name));
        }
        return keysFrom(0)
                .filter(key -> Port.nameOf(key).equals(name))
                .findFirst()
                .orElse(null);
    }

    @Override
    @Nullable
    Port port(Any key) {
        if (!fits(key) || (map.get(key.value()) == null && !missing.contains(key.value()))) {
            return null;
        }
        return new Port(
                key,
                type.value(),
                () -> Objects.requireNonNull(map.get(key.value())),
                value -> map.put(key.value(), value));
    }
}
