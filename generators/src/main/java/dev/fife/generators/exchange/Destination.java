package dev.fife.generators.exchange;

import dev.fife.hyperlinks.link.StorePath;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Env;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A path in the store, to be read from or imported to. */
record Destination(Env root, StorePath path) {
    /** The place of a part of the file: this one, or one inside it. */
    Destination of(Part part) {
        return part.name().isEmpty() ? this : new Destination(root, path.then(part.name()));
    }

    @Nullable
    Cell find() {
        return path.find(root);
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
        path.makeParent(root).declare(path.name(), new Cell(Cell.Role.CONSTANT, type, value));
    }

    /**
     * Declares a type beside this place. A name that means something else already is left alone, and a number is added.
     */
    Type declareType(String suffix, Type body, Set<String> reserved) {
        Env parent = path.makeParent(root);
        for (int n = 1; ; n++) {
            String name = Names.ofType(path.name()) + suffix + (n == 1 ? "" : n);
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

    @Override
    public String toString() {
        return path.toString();
    }
}
