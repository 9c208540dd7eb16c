package dev.fife.vm.compile;

import dev.fife.vm.check.Checking;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Run;
import java.util.List;

/** A compiled program, with the things that it links to. It belongs to the view that those came from. */
public final class Program {
    private final Definition definition;
    private final List<Object> origins;

    Program(Definition definition, List<Object> origins) {
        this.definition = definition;
        this.origins = origins;
    }

    /** The type of its last statement; {@code unit} if that has no value. */
    public Type type() {
        return definition.signature().result();
    }

    public Definition definition() {
        return definition;
    }

    /** Runs it, and gives a value of its {@link #type()}. */
    public Object run(Run run) {
        Object[] slots = origins.stream()
                .map(origin -> origin == Checking.ROOT ? run.root() : origin)
                .toArray();
        return new Closure(definition, slots).call0(run);
    }
}
