package dev.fife.generators.evolve;

import dev.fife.vm.syntax.Suggestions;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Builtin;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.Layout;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.Source;
import dev.fife.vm.value.Struct;
import dev.fife.vm.value.Tuple;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** A plan of evolution. This is a handle: the state is in a Fife value, so that a plan can be passed on and stored. */
public final class Plan {
    private static final Type RENAME = new Type.Tuple(List.of(Type.STRING, Type.STRING));
    private static final Type REPLACEMENT = new Type.Tuple(List.of(Type.ANY, Type.SOURCE));
    private static final Type STEP = new Type.Struct(Fields.of(
            new Field("from", Type.TYPE),
            new Field("to", Type.TYPE),
            new Field("renames", new Type.ListOf(RENAME)),
            new Field("derivations", new Type.MapOf(Type.STRING, Type.ANY)),
            new Field("discards", new Type.ListOf(Type.STRING))));
    private static final Type STATE = new Type.Struct(Fields.of(
            new Field("steps", new Type.ListOf(STEP)), new Field("replacements", new Type.ListOf(REPLACEMENT))));

    public static final Type TYPE = new Type.Opaque("Plan", "fife.Plan", STATE);

    /** Making a layout is slow, and most programs make no plan. */
    private static final class Layouts {
        static final Layout OF_STEP = Layout.of(STEP);
        static final Layout OF_STATE = Layout.of(STATE);
    }

    private final Struct state;

    public Plan(Struct state) {
        this.state = state;
    }

    static Plan of(Type from, Type to) {
        Struct step = Layouts.OF_STEP.construct(
                from, to, new ListValue(RENAME), new MapValue(Type.STRING, Type.ANY), new ListValue(Type.STRING));
        return new Plan(Layouts.OF_STATE.construct(ListValue.of(STEP, List.of(step)), new ListValue(REPLACEMENT)));
    }

    Struct state() {
        return state;
    }

    List<Step> steps() {
        if (list(state, "steps").size() == 0) {
            throw Fault.EVOLUTION.raise("this plan has been applied already");
        }
        return stepStates().stream().map(Plan::read).toList();
    }

    Map<Closure, Source> replacements() {
        Map<Closure, Source> replacements = new IdentityHashMap<>();
        for (Object each : list(state, "replacements").toList()) {
            Tuple pair = (Tuple) each;
            replacements.put((Closure) ((Any) pair.get(0)).value(), (Source) pair.get(1));
        }
        return replacements;
    }

    void rename(String from, String to) {
        Struct step = stepWith(from, Step::before, "old");
        requirePart(to, List.of(read(step)), Step::after, "new");
        list(step, "renames").add(Tuple.of(from, to));
    }

    void derive(String name, Any procedure) {
        requireProcedure(procedure, "a derivation");
        // A branch that goes can be derived too: the procedure then says what its values become.
        boolean leaves = steps().stream().noneMatch(step -> step.after().slotOf(name) >= 0);
        Struct step = stepWith(name, each -> leaves && each.isVariant() ? each.before() : each.after(), "new");
        ((MapValue) step.get("derivations")).put(name, procedure);
    }

    void discard(String name) {
        list(stepWith(name, Step::before, "old"), "discards").add(name);
    }

    void replace(Any procedure, Source code) {
        requireProcedure(procedure, "what is replaced");
        if (((Closure) procedure.value()).home instanceof Builtin) {
            throw Fault.EVOLUTION.raise("the library's own procedures cannot be replaced");
        }
        list(state, "replacements").add(Tuple.of(procedure, code));
    }

    /** Takes in another plan's steps, which both then share. */
    void join(Plan other) {
        List<Struct> added = other.stepStates().stream()
                .filter(step -> !stepStates().contains(step))
                .toList();
        for (Struct step : added) {
            Type from = (Type) step.get("from");
            if (steps().stream().anyMatch(own -> Types.equivalent(own.from(), from))) {
                throw Fault.EVOLUTION.raise("both plans change " + TypeText.show(from) + ", and a type has one future");
            }
        }
        added.forEach(list(state, "steps")::add);
        list(other.state, "replacements").toList().forEach(list(state, "replacements")::add);
    }

    /**
     * Empties the plan, since one that is stored would bring code for the old types into the new store.
     *
     * @return what undoes this
     */
    Runnable spend() {
        Object steps = state.get("steps");
        Object replacements = state.get("replacements");
        state.set("steps", new ListValue(STEP));
        state.set("replacements", new ListValue(REPLACEMENT));
        return () -> {
            state.set("steps", steps);
            state.set("replacements", replacements);
        };
    }

    private static void requireProcedure(Any value, String what) {
        if (!(Types.resolve(value.type()) instanceof Type.Proc)) {
            throw Fault.WRONG_TYPE.raise(what + " must be a procedure, but this is " + TypeText.show(value.type()));
        }
    }

    private Struct stepWith(String name, Function<Step, Fields> side, String age) {
        requirePart(name, steps(), side, age);
        List<Struct> found = stepStates().stream()
                .filter(step -> side.apply(read(step)).slotOf(name) >= 0)
                .toList();
        if (found.size() > 1) {
            throw Fault.EVOLUTION.raise("several of this plan's types have `" + name
                    + "`; say this to the plan of one type, not to the one that `with` made");
        }
        return found.get(0);
    }

    private static void requirePart(String name, List<Step> steps, Function<Step, Fields> side, String age) {
        List<String> names = steps.stream()
                .flatMap(step -> side.apply(step).names().stream())
                .toList();
        if (!names.contains(name)) {
            String near = Suggestions.closest(name, names);
            throw Fault.EVOLUTION.raise("the " + age + " type has no "
                    + steps.get(0).noun() + " `" + name + "`" + (near == null ? "" : "; did you mean `" + near + "`?"));
        }
    }

    private List<Struct> stepStates() {
        return list(state, "steps").toList().stream().map(Struct.class::cast).toList();
    }

    private static Step read(Struct step) {
        List<Step.Rename> renames = list(step, "renames").toList().stream()
                .map(Tuple.class::cast)
                .map(pair -> new Step.Rename((String) pair.get(0), (String) pair.get(1)))
                .distinct()
                .toList();
        Map<String, Closure> derivations = new LinkedHashMap<>();
        MapValue derived = (MapValue) step.get("derivations");
        for (long i = 0; i < derived.size(); i++) {
            Tuple entry = derived.entryAt(i);
            derivations.put((String) entry.get(0), (Closure) ((Any) entry.get(1)).value());
        }
        Set<String> discards = new LinkedHashSet<>();
        list(step, "discards").toList().forEach(name -> discards.add((String) name));
        return new Step((Type) step.get("from"), (Type) step.get("to"), renames, derivations, discards);
    }

    private static ListValue list(Struct holder, String field) {
        return (ListValue) holder.get(field);
    }
}
