package dev.fife.vm.value;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An environment: cells under names, in name order. */
public final class Env extends HeapObject {
    private final NavigableMap<String, Cell> cells = new TreeMap<>(Order::compare);

    public List<String> names() {
        beforeRead();
        return List.copyOf(cells.keySet());
    }

    public @Nullable Cell find(String name) {
        beforeRead();
        return cells.get(name);
    }

    /** Adds a name, or raises {@code AlreadyBound}. */
    public void declare(String name, Cell cell) {
        if (find(name) != null) {
            throw Fault.ALREADY_BOUND.raise(
                    "`" + name + "` is already bound in this environment; drop it first to replace it");
        }
        bind(name, cell);
    }

    /** Adds a name, or gives it another cell. */
    public void bind(String name, Cell cell) {
        beforeWrite();
        cells.put(name, cell);
    }

    /** Removes a name, or raises {@code NotBound}. Links to its cell go on working. */
    public void drop(String name) {
        if (find(name) == null) {
            throw Fault.notBound(name);
        }
        beforeWrite();
        cells.remove(name);
    }

    /** Adds a name without telling the environment's home. */
    public void fill(String name, Cell cell) {
        cells.put(name, cell);
    }

    @Override
    public void clear() {
        cells.clear();
    }
}
