package dev.fife.generators.evolve;

import dev.fife.vm.heap.View;
import dev.fife.vm.heap.codec.Migration;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Struct;
import dev.fife.vm.value.Variant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the first few stored values of an old type, and goes no further over the store. */
final class Samples implements Migration {
    private static final int WANTED = 3;

    private static final class Enough extends RuntimeException {
        private static final long serialVersionUID = 1;

        Enough() {
            super(null, null, false, false);
        }
    }

    private final List<HeapObject> found = new ArrayList<>();
    private final Retyping retyping;
    private final int tag;
    private final Run run;

    private Samples(Step step, int tag, Run run) {
        this.retyping = new Retyping(List.of(step));
        this.tag = tag;
        this.run = run;
    }

    /** @param branch of a variant, the only one that is wanted */
    static List<HeapObject> of(Mapping mapping, @Nullable String branch, Run run) {
        Samples samples = new Samples(
                mapping.step, branch == null ? -1 : mapping.step.before().slotOf(branch), run);
        try {
            run.service(View.class).survey(samples);
            return samples.found;
        } catch (Enough enough) {
            return samples.found;
        }
    }

    @Override
    public Type type(Type type) {
        return retyping.apply(type);
    }

    @Override
    public boolean converts(Type type) {
        return retyping.stepOf(type) >= 0;
    }

    @Override
    public Struct struct(Struct old) {
        if (!Converter.isIncomplete(old)) {
            add(old);
        }
        return old;
    }

    @Override
    public Any variant(Variant old, Type type) {
        if (tag < 0 || old.tag() == tag) {
            add(old);
        }
        return Any.of(type, old);
    }

    @Override
    public void visiting(long id) {
        run.poll();
    }

    private void add(HeapObject value) {
        found.add(value);
        if (found.size() == WANTED) {
            throw new Enough();
        }
    }
}
