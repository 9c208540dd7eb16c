package dev.fife.generators.exchange;

import static java.util.Objects.requireNonNull;

import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Env;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A path in the store, to be read from or imported to. */
record Destination(Env root, List<String> path) {
    Destination {
        if (path.isEmpty() || path.contains("")) {
            throw new ExchangeException("a path is one or more names with dots between them, such as lab.people");
        }
    }

    String name() {
        return path.get(path.size() - 1);
    }

    /** The place of a part of the file: this one, or one inside it. */
    Destination of(Part part) {
        return part.name().isEmpty()
                ? this
                : new Destination(
                        root,
                        Stream.concat(path.stream(), Stream.of(part.name())).toList());
    }

    @Nullable
    Cell find() {
        Env parent = parent(false);
        return parent == null ? null : parent.find(name());
    }

    Cell require() {
        Cell cell = find();
        if (cell == null) {
            throw new ExchangeException("nothing is stored at `" + this + "`");
        }
        return cell;
    }

    /** Binds a constant here, and makes the environments on the way. */
    void bind(Type type, Object value) {
        requireNonNull(parent(true)).declare(name(), new Cell(Cell.Role.CONSTANT, type, value));
    }

    /**
     * Declares a type beside this place. A name that means something else already is left alone, and a number is added.
     */
    Type declareType(String suffix, Type body, Set<String> reserved) {
        Env parent = requireNonNull(parent(true));
        for (int n = 1; ; n++) {
            String name = Names.ofType(name()) + suffix + (n == 1 ? "" : n);
            Cell taken = parent.find(name);
            if (taken == null && !reserved.contains(name)) {
                Type named = Type.Named.of(name, body);
                parent.declare(name, new Cell(Cell.Role.TYPE, Type.TYPE, named));
                return named;
            }
            if (taken != null && taken.role() == Cell.Role.TYPE && Types.equivalent((Type) taken.get(), body)) {
                return (Type) taken.get();
            }
        }
    }

    private @Nullable Env parent(boolean create) {
        Env at = root;
        for (int i = 0; i < path.size() - 1; i++) {
            Cell cell = at.find(path.get(i));
            if (cell == null && !create) {
                return null;
            }
            if (cell == null) {
                cell = new Cell(Cell.Role.CONSTANT, Type.ENV, new Env());
                at.declare(path.get(i), cell);
            }
            if (!(cell.get() instanceof Env next)) {
                throw new ExchangeException("`" + Names.path(path.subList(0, i + 1)) + "` is not an environment");
            }
            at = next;
        }
        return at;
    }

    @Override
    public String toString() {
        return Names.path(path);
    }
}
