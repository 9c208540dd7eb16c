package dev.fife.generators.evolve;

import dev.fife.hyperlinks.link.StorePath;
import dev.fife.hyperlinks.octopus.Cuts;
import dev.fife.vm.heap.View;
import dev.fife.vm.heap.codec.Migration;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.Raised;
import dev.fife.vm.value.Source;
import dev.fife.vm.value.Struct;
import dev.fife.vm.value.Variant;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The hooks that the heap calls as it goes over the store once, and what they find. */
final class Pass implements Migration {
    /** Ends a pass that would change the store at the first thing that stands in its way. */
    static final class Obstacle extends RuntimeException {
        private static final long serialVersionUID = 1;

        Obstacle() {
            super(null, null, false, false);
        }
    }

    /** A conversion that raised something, in the stored object with this id. */
    record Failure(long id, HeapObject value, Mapping mapping, Raised raised) {}

    /** Code that changes, where it was first seen. */
    static final class Sighting {
        final CodeChange change;
        final long id;
        long copies;

        Sighting(CodeChange change, long id) {
            this.change = change;
            this.id = id;
        }
    }

    enum Mode {
        /** Looks at code, and only counts the values. */
        COUNT,
        /** Also converts each value, and throws the result away. */
        TRY,
        APPLY
    }

    static final int MOST_FAILURES = 10;
    private static final int PROGRESS_EVERY = 4096;

    /** How many old values the derivations may make, besides as many for each stored one. */
    private static final long MOST_MADE = 100_000;

    private static final long MOST_MADE_EACH = 100;

    final List<Failure> failures = new ArrayList<>();
    final List<Sighting> sightings = new ArrayList<>();
    long values;
    long procedures;
    long failed;
    Mode mode;

    private final Map<Object, Sighting> sighted = new IdentityHashMap<>();
    private final Mappings mappings;
    private final List<Converter> converters;
    private final Reviser reviser;
    private final Programs programs;
    private final View view;
    private final @Nullable Progress progress;
    private long visiting;
    private long made;

    Pass(Mappings mappings, List<Converter> converters, Reviser reviser, Mode mode) {
        this.mappings = mappings;
        this.converters = converters;
        this.reviser = reviser;
        this.mode = mode;
        this.programs = new Programs(mappings);
        this.view = mappings.run.service(View.class);
        this.progress = mappings.run.find(Progress.class);
    }

    @Override
    public Type type(Type type) {
        return mappings.retyping.apply(type);
    }

    @Override
    public boolean converts(Type type) {
        return mappings.retyping.stepOf(type) >= 0 || (mode == Mode.APPLY && Cuts.areHeldBy(type));
    }

    @Override
    public void visiting(long id) {
        visiting = id;
        mappings.run.poll();
    }

    @Override
    public Struct struct(Struct old) {
        int step = mappings.retyping.stepOf(old.layout.type());
        if (step < 0) {
            return Cuts.renamed(old, this::successor);
        }
        count();
        try {
            if (view.idOf(old) == 0 && ++made > MOST_MADE + MOST_MADE_EACH * (values - made)) {
                throw Fault.EVOLUTION.raise("the derivations make ever more values of the old type");
            }
            Struct converted = mode == Mode.COUNT ? old : converters.get(step).convertStruct(old);
            return mode == Mode.APPLY ? converted : old;
        } catch (Raised raised) {
            fail(old, step, raised);
            return old;
        }
    }

    @Override
    public Any variant(Variant old, Type type) {
        int step = mappings.retyping.stepOf(type);
        count();
        try {
            Any converted = mode == Mode.COUNT ? null : converters.get(step).convert(old);
            if (converted != null && mode == Mode.APPLY) {
                return converted;
            }
        } catch (Raised raised) {
            fail(old, step, raised);
        }
        return Any.of(type, old);
    }

    private void count() {
        if (++values % PROGRESS_EVERY == 0 && progress != null) {
            progress.reached(values);
        }
    }

    private void fail(HeapObject value, int step, Raised raised) {
        if (mode == Mode.TRY && String.valueOf(raised.getMessage()).startsWith(Fault.READ_ONLY.kind() + ":")) {
            // A derivation that changes the store cannot be tried without changing it.
            mode = Mode.COUNT;
            return;
        }
        if (failed++ < MOST_FAILURES) {
            failures.add(new Failure(visiting, value, mappings.all.get(step), raised));
        }
        if (mode == Mode.APPLY) {
            throw new Obstacle();
        }
    }

    @Override
    public @Nullable Recoded closure(Closure old) {
        if (mode != Mode.APPLY && isPlansOwn(old)) {
            return null;
        }
        Revised revised = reviser.revise(old);
        if (revised.affected() || !revised.notes().isEmpty()) {
            sight(
                    revised,
                    () -> new CodeChange(
                            CodeChange.Kind.PROCEDURE,
                            old.definition().name(),
                            "0",
                            1,
                            old.definition().text(),
                            revised.text(),
                            revised.draft(),
                            reviser.isReplaced(old),
                            revised.problems(),
                            revised.notes()));
        }
        if (!revised.affected()) {
            return null;
        }
        procedures++;
        if (mode == Mode.APPLY && !revised.problems().isEmpty()) {
            throw new Obstacle();
        }
        return mode == Mode.APPLY ? revised.applyTo(old) : null;
    }

    /** A stored plan lets go of its derivations when it is applied. */
    private boolean isPlansOwn(Closure closure) {
        return mappings.all.stream()
                        .anyMatch(mapping -> mapping.step.derivations().containsValue(closure))
                && !StorePath.under(view.root()).stream()
                        .anyMatch(bound -> bound.cell().get() == closure);
    }

    @Override
    public Source source(Source old) {
        Programs.Outcome outcome = programs.stored(old);
        CodeChange change = outcome.change();
        if (change != null) {
            sight(change, () -> change);
        }
        return outcome.source();
    }

    private void sight(Object key, Supplier<CodeChange> change) {
        Sighting sighting = sighted.get(key);
        if (sighting == null) {
            sighting = new Sighting(change.get(), visiting);
            sighted.put(key, sighting);
            sightings.add(sighting);
        }
        sighting.copies++;
    }

    @Override
    public String field(Type struct, String name) {
        return Objects.requireNonNullElse(successor(struct, name), name);
    }

    private @Nullable String successor(Type type, String name) {
        Mapping mapping = mappings.of(type);
        return mapping == null ? name : mapping.successor(name);
    }
}
