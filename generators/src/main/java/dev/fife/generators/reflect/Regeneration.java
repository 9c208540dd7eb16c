package dev.fife.generators.reflect;

import dev.fife.vm.library.Provides;
import dev.fife.vm.quote.Provenance;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Source;
import org.jspecify.annotations.Nullable;

/** What a generated procedure remembers of its making. */
public final class Regeneration {
    private Regeneration() {}

    @Provides(
            value = "madeBy(procedure: any) -> source?",
            doc = "The generator call that made a procedure, with links to the generator and the arguments.")
    public static Object madeBy(Any procedure) {
        Provenance provenance = provenance(procedure);
        return None.of(provenance == null ? null : provenance.call());
    }

    @Provides(
            value = "isStale(procedure: any) -> bool",
            doc =
                    "Whether a procedure's generator, a procedure that it uses, or a type that it was given has changed since.")
    public static boolean isStale(Any procedure) {
        Provenance provenance = provenance(procedure);
        return provenance != null && provenance.isStale();
    }

    @Provides(
            value = "regenerate(procedure: any)",
            doc =
                    "Calls a procedure's generator again, and gives the procedure the new code. All that hold it see the change.")
    public static void regenerate(Run run, Any procedure) {
        Closure fresh = successor(run, procedure);
        Closure old = (Closure) procedure.value();
        @Nullable Object[] slots = fresh.slots().clone();
        for (int i = 0; i < slots.length; i++) {
            slots[i] = slots[i] == fresh ? old : slots[i];
        }
        old.install(fresh.definition(), slots);
        old.setProvenance(fresh.provenance());
    }

    /** What a procedure's generator makes now. The procedure itself stays as it is. */
    public static Closure successor(Run run, Any procedure) {
        Provenance provenance = provenance(procedure);
        if (provenance == null) {
            throw Fault.INVALID.raise("no generator made this value");
        }
        Any fresh =
                Sources.eval(run, (Source) Sources.eval(run, provenance.call()).value());
        if (!Types.equivalent(fresh.type(), procedure.type())) {
            throw Fault.WRONG_TYPE.raise("the generator now makes " + TypeText.show(fresh.type())
                    + ", which cannot replace " + TypeText.show(procedure.type()));
        }
        return (Closure) fresh.value();
    }

    private static @Nullable Provenance provenance(Any procedure) {
        return Types.resolve(procedure.type()) instanceof Type.Proc ? Provenance.of((Closure) procedure.value()) : null;
    }
}
