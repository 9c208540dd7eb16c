package dev.fife.generators.evolve;

import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Run;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one step means: a move for each new field or each old branch, and what is wrong with the step. */
final class Mapping {
    final Step step;

    /** The new type, with the old ones replaced in it. */
    final Type result;

    final List<Move> moves = new ArrayList<>();
    final List<String> problems = new ArrayList<>();

    /** The old fields or branches that nothing carries over. */
    final List<String> lost = new ArrayList<>();

    private final Retyping retyping;
    private final Run run;
    private final Fields after;
    private final Map<String, String> successors = new HashMap<>();

    Mapping(Step step, Retyping retyping, Run run) {
        this.step = step;
        this.retyping = retyping;
        this.run = run;
        this.result = retyping.apply(step.from());
        this.after = Objects.requireNonNull(Types.fields(result));
        for (Step.Rename rename : step.renames()) {
            successors.putIfAbsent(rename.from(), rename.to());
            if (step.discards().contains(rename.from())) {
                problem(rename.from(), "is both renamed and discarded");
            }
        }
        if (step.isVariant()) {
            step.before().declared().forEach(this::route);
            requireUse();
        } else {
            after.declared().forEach(this::fill);
            step.before().names().forEach(this::account);
        }
    }

    /** What the type is called in messages and in generated code. */
    String name() {
        return Spelled.label(step.from());
    }

    /** What code must now call an old field or branch; null if it is gone. */
    @Nullable
    String successor(String old) {
        return successors.get(old);
    }

    /** The old fields or branches whose name no longer means what it did. */
    Set<String> changed() {
        Set<String> changed = new LinkedHashSet<>(step.before().names());
        moves.stream()
                .filter(move -> move.derivation() == null && !move.fit().widens())
                .filter(move -> move.to() != null && move.to().equals(move.from()))
                .forEach(move -> changed.remove(move.to()));
        return changed;
    }

    List<String> problemsOf(String name) {
        return problems.stream()
                .filter(problem -> problem.startsWith(subject(name)))
                .toList();
    }

    boolean derives(String name) {
        return step.derivations().containsKey(name);
    }

    private List<String> renamedTo(String name) {
        return step.renames().stream()
                .filter(rename -> rename.to().equals(name))
                .map(Step.Rename::from)
                .toList();
    }

    private List<String> renamesOf(String name) {
        return step.renames().stream()
                .filter(rename -> rename.from().equals(name))
                .map(Step.Rename::to)
                .toList();
    }

    /** Whether the old type has this name, and the plan takes it nowhere else. */
    private boolean stays(String name) {
        return step.before().slotOf(name) >= 0
                && renamesOf(name).isEmpty()
                && !step.discards().contains(name);
    }

    private void fill(Field field) {
        String name = field.name();
        List<String> renamed = renamedTo(name);
        Closure procedure = step.derivations().get(name);
        if (renamed.size() > 1) {
            problem(name, "is the new name of both `" + renamed.get(0) + "` and `" + renamed.get(1) + "`");
        } else if (procedure != null && !renamed.isEmpty()) {
            problem(
                    name,
                    "is both derived and the new name of `" + renamed.get(0)
                            + "`; discard that field, since the derivation can still read it");
        } else if (procedure != null) {
            if (stays(name)) {
                successors.put(name, name);
            }
            derive(field, procedure);
        } else if (!renamed.isEmpty() || stays(name)) {
            carry(renamed.isEmpty() ? name : renamed.get(0), name);
        } else if (Types.resolve(field.type()) instanceof Type.Optional) {
            moves.add(new Move(null, name, null, new Fit(written(name), false, false)));
        } else {
            problem(name, "is new and not optional, so it needs a `rename` or a `derive`");
        }
    }

    private void account(String old) {
        if (!successors.containsKey(old)) {
            lost.add(old);
            if (!step.discards().contains(old) && after.slotOf(old) < 0) {
                problem(old, "would be lost; `rename` it, or `discard` it if that is meant");
            }
        }
    }

    private void carry(String from, String to) {
        successors.putIfAbsent(from, to);
        if (from.equals(to)) {
            successors.put(from, to);
        }
        Type given = Objects.requireNonNull(step.before().typeOf(from));
        Fit fit = Fit.of(given, place(to), retyping, false);
        if (fit != null) {
            moves.add(new Move(from, to, null, fit));
        } else {
            problem(
                    to,
                    (from.equals(to) ? "was " : "comes from `" + from + "`, which is ") + TypeText.show(given)
                            + ", and is to be " + TypeText.show(written(to)) + ", so it needs a `derive`");
        }
    }

    private void derive(Field field, Closure procedure) {
        Derivation derivation = derivation(field.name(), procedure, Type.UNIT);
        Fit fit = derivation == null ? null : Fit.of(derivation.result(), field.type(), retyping, true);
        if (fit != null) {
            moves.add(new Move(null, field.name(), derivation, fit));
        } else {
            problem(
                    field.name(),
                    "needs a derivation of the type proc(" + name() + ") -> " + TypeText.show(written(field.name()))
                            + ", but has " + TypeText.show(Derivation.typeOf(procedure)));
        }
    }

    private @Nullable Derivation derivation(String name, Closure procedure, Type payload) {
        Derivation found = Derivation.taking(name, procedure, Derivation.Input.WHOLE, step.from(), run);
        if (found == null && Types.resolve(payload) != Type.UNIT) {
            found = Derivation.taking(name, procedure, Derivation.Input.PAYLOAD, payload, run);
        }
        return found != null ? found : Derivation.taking(name, procedure, Derivation.Input.NOTHING, step.from(), run);
    }

    private void route(Field branch) {
        String old = branch.name();
        List<String> renamed = renamesOf(old);
        String to = !renamed.isEmpty() ? renamed.get(0) : stays(old) && after.slotOf(old) >= 0 ? old : null;
        // Where a branch of a kept name is derived, a branch renamed to it keeps its payload.
        boolean own = to != null && derives(to) && (to.equals(old) || !stays(to));
        String derived = own ? to : derives(old) && after.slotOf(old) < 0 ? old : null;
        if (renamed.size() > 1) {
            problem(old, "is renamed to both `" + renamed.get(0) + "` and `" + renamed.get(1) + "`");
        } else if (derived != null) {
            if (to != null) {
                successors.put(old, to);
            }
            Move move = derivedMove(branch, derived, to);
            if (move != null) {
                moves.add(move);
            } else {
                problem(
                        derived,
                        "needs a derivation that takes " + name() + " or the old payload, and gives the new "
                                + (to == null ? "variant" : "payload or variant") + ", but has "
                                + TypeText.show(Derivation.typeOf(Objects.requireNonNull(
                                        step.derivations().get(derived)))));
            }
        } else if (to != null) {
            carry(old, to);
        } else {
            drop(branch);
        }
    }

    /** The values of a branch that goes are made into a new branch by the derivation of that, if there is one. */
    private void drop(Field branch) {
        List<Move> heirs = step.derivations().keySet().stream()
                .filter(name -> after.slotOf(name) >= 0
                        && !stays(name)
                        && renamedTo(name).isEmpty())
                .map(name -> derivedMove(branch, name, name))
                .filter(Objects::nonNull)
                .toList();
        if (heirs.size() > 1) {
            problem(
                    branch.name(),
                    "could become `" + heirs.get(0).label() + "` or `"
                            + heirs.get(1).label() + "`; `rename` it to one of them");
        } else if (!step.discards().contains(branch.name())) {
            problem(branch.name(), "would be lost; `rename` or `derive` it, or `discard` it if that is meant");
        }
        if (heirs.isEmpty()) {
            lost.add(branch.name());
        }
        moves.add(
                heirs.isEmpty()
                        ? new Move(branch.name(), null, null, new Fit(Type.NEVER, false, false))
                        : heirs.get(0));
    }

    private @Nullable Move derivedMove(Field branch, String name, @Nullable String to) {
        Derivation derivation =
                derivation(name, Objects.requireNonNull(step.derivations().get(name)), branch.type());
        if (derivation == null) {
            return null;
        }
        Fit payload = to == null ? null : Fit.of(derivation.result(), place(to), retyping, true);
        if (payload != null) {
            return new Move(branch.name(), to, derivation, payload);
        }
        return Types.equivalent(retyping.apply(derivation.result()), result)
                ? new Move(branch.name(), null, derivation, new Fit(derivation.result(), false, false))
                : null;
    }

    private void requireUse() {
        for (String name : step.derivations().keySet()) {
            boolean used = moves.stream()
                    .map(Move::derivation)
                    .anyMatch(derivation ->
                            derivation != null && derivation.name().equals(name));
            if (!used && problems.isEmpty()) {
                problem(name, "has a derivation, but no old branch leads to it; `rename` one to it");
            }
        }
    }

    /** The type that a new field or branch will have. */
    Type place(String name) {
        return Objects.requireNonNull(after.typeOf(name));
    }

    /** The same as the user wrote it, perhaps with old types in it. */
    Type written(String name) {
        return Objects.requireNonNull(step.after().typeOf(name));
    }

    private void problem(String name, String what) {
        problems.add(subject(name) + what);
    }

    private String subject(String name) {
        return "the " + step.noun() + " `" + name + "` "
                + (step.from() instanceof Type.Named ? "of " + name() + " " : "");
    }
}
