package dev.fife.vm.check;

import dev.fife.vm.checked.Term;
import dev.fife.vm.support.Operations;
import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Identifier;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the making of structs, abstract values and variants from a type's name. */
final class Constructors {
    private final Checker checker;

    Constructors(Checker checker) {
        this.checker = checker;
    }

    Term struct(Type named, Expr.Call call, Type hint) {
        Type type = named instanceof Type.Generic generic ? generic.body() : named;
        Type resolved = Types.resolve(type);
        Fields fields = resolved instanceof Type.Variant ? null : Types.fields(resolved);
        if (fields == null) {
            if (resolved != Type.UNKNOWN) {
                String name = checker.textOf(call.callee().at());
                checker.report(
                        call.callee().at(),
                        Mismatch.show(type) + " is not a struct type, so it cannot be called",
                        resolved instanceof Type.Variant variant
                                        && variant.branches().size() > 0
                                ? "name a branch, as in `" + name + "."
                                        + variant.branches().names().get(0) + "`"
                                : Habits.forValue(name, List.of()));
            }
            return checker.skim(Calls.values(call.arguments()));
        }
        List<Type.Variable> variables =
                new ArrayList<>(Types.binders(named instanceof Type.Generic ? named : Type.UNIT));
        // The witness has a variable of its own here, since the abstract type's is bound inside that type.
        Type.Variable witness = new Type.Variable("W");
        if (resolved instanceof Type.Abstract hidden) {
            variables.add(witness);
            fields = fields.map(field -> Types.substitute(field, List.of(hidden.witness()), List.of(witness)));
        }
        Application application = new Application(checker, variables, type, hint);
        List<String> names = new ArrayList<>();
        if (!addFields(application, type, fields, call, names)) {
            return Terms.UNKNOWN;
        }
        Application.Applied applied = application.finish(call.at());
        if (applied.result() == Type.UNKNOWN) {
            return Terms.UNKNOWN;
        }
        if (!(resolved instanceof Type.Abstract)) {
            return complete(applied.result(), names, applied.arguments(), call);
        }
        Type representation = applied.typeArguments().get(variables.size() - 1);
        if (Hints.isVague(representation) || representation == Type.NEVER) {
            return checker.report(
                    call.at(),
                    "the fields do not tell what the witness of " + Mismatch.show(type) + " is",
                    "state a type with `as`");
        }
        Type inside = Types.substitute(new Type.Struct(fields), variables, applied.typeArguments());
        Term value = complete(inside, names, applied.arguments(), call);
        return Terms.call(
                applied.result(), call.at().start(), Operations.class, "pack", Terms.type(representation), value);
    }

    /** Whether every argument has a label of its own; if not, says so, unless a hole may supply it. */
    boolean areLabelled(List<Expr.Argument> arguments) {
        List<Identifier> labels = new ArrayList<>();
        for (Expr.Argument argument : arguments) {
            Identifier label = argument.label();
            if (label != null) {
                labels.add(label);
            } else if (!(argument.value() instanceof Expr.Hole || argument.value() instanceof Expr.Invalid)) {
                checker.report(argument.value().at(), "a field's value needs its label", "write `name: value`");
                return false;
            }
        }
        return checker.names.areDistinct(labels, "field") && labels.size() == arguments.size();
    }

    private boolean addFields(Application application, Type type, Fields fields, Expr.Call call, List<String> names) {
        boolean sound = areLabelled(call.arguments());
        Set<String> absent = new LinkedHashSet<>(fields.names());
        for (Expr.Argument argument : call.arguments()) {
            absent.remove(argument.label() == null ? null : argument.label().text());
        }
        for (Expr.Argument argument : call.arguments()) {
            Identifier label = argument.label();
            int slot = label == null || !label.isKnown() ? -1 : fields.slotOf(label.text());
            if (label != null && slot >= 0) {
                Field field = fields.at(slot);
                Span declaration = checker.declared.get(field);
                checker.facts.mention(label.at(), field.name(), field.type(), false, declaration, "");
                application.add(new Application.Argument(argument.value(), field.type(), declaration));
                names.add(field.name());
                continue;
            }
            if (label != null && label.isKnown()) {
                checker.report(
                        label.at(),
                        Mismatch.show(type) + " has no field `" + label.text() + "`",
                        Habits.closest(label.text(), absent));
            }
            checker.skim(List.of(argument.value()));
            sound = false;
        }
        return sound;
    }

    /** The struct, with {@code none} in the optional fields that were left out. */
    private Term complete(Type type, List<String> given, List<Term> arguments, Expr.Call call) {
        List<String> names = new ArrayList<>(given);
        List<Term> values = new ArrayList<>(arguments);
        Set<String> written = new HashSet<>(given);
        List<String> missing = new ArrayList<>();
        for (Field field : Objects.requireNonNull(Types.fields(type)).declared()) {
            if (written.contains(field.name())) {
                continue;
            }
            if (!(Types.resolve(field.type()) instanceof Type.Optional) && !Hints.isUnknown(field.type())) {
                missing.add("`" + field.name() + "`");
            }
            names.add(field.name());
            values.add(Terms.none(field.type()));
        }
        if (!missing.isEmpty()) {
            checker.report(
                    call.at(),
                    Mismatch.show(type) + " needs a value for " + String.join(", ", missing),
                    "only an optional field can be left out");
        }
        return new Term.NewStruct(type, names, values);
    }

    /** {@code T.name}, or with a call {@code T.name(payload)}. */
    Term branch(Type named, Expr.Member member, Expr.@Nullable Call call, Type hint) {
        Type type = named instanceof Type.Generic generic ? generic.body() : named;
        Identifier name = member.name();
        List<Expr.Argument> arguments = call == null ? List.of() : call.arguments();
        if (!checker.names.isWritten(name) || Hints.isUnknown(type)) {
            return checker.skim(Calls.values(arguments));
        }
        Fields branches = Types.resolve(type) instanceof Type.Variant variant ? variant.branches() : Fields.of();
        int tag = branches.slotOf(name.text());
        if (tag < 0) {
            checker.report(
                    name.at(),
                    Mismatch.show(type) + " has no branch `" + name.text() + "`",
                    branches.size() == 0 ? "it is not a variant type" : Habits.closest(name.text(), branches.names()));
            return checker.skim(Calls.values(arguments));
        }
        Field branch = branches.at(tag);
        checker.facts.mention(name.at(), name.text(), branch.type(), false, checker.declared.get(branch), "");
        Application application =
                new Application(checker, Types.binders(named instanceof Type.Generic ? named : Type.UNIT), type, hint);
        boolean holds = Types.resolve(branch.type()) != Type.UNIT;
        if (Calls.values(arguments).stream().anyMatch(checker.spreads::contains)) {
            return checker.skim(Calls.values(arguments));
        } else if (call != null && !arguments.isEmpty() && holds) {
            application.add(new Application.Argument(payload(call), branch.type(), checker.declared.get(branch)));
        } else if (!holds && !arguments.isEmpty()) {
            checker.report(name.at(), "the branch `" + name.text() + "` holds nothing", "leave out the brackets");
            return checker.skim(Calls.values(arguments));
        } else if (holds && !Hints.isUnknown(branch.type())) {
            return checker.report(
                    name.at(),
                    "the branch `" + name.text() + "` holds " + Mismatch.show(branch.type()),
                    "give it in brackets: `" + name.text() + "(…)`");
        }
        Application.Applied applied = application.finish(member.at());
        Term payload =
                applied.arguments().isEmpty() ? Terms.UNIT : applied.arguments().get(0);
        return new Term.NewVariant(applied.result(), tag, payload);
    }

    /** Labelled arguments make a struct, and several make a tuple. */
    private static Expr payload(Expr.Call call) {
        List<Expr.Argument> arguments = call.arguments();
        Span at = new Span(call.callee().at().end(), call.at().end());
        if (arguments.stream().anyMatch(argument -> argument.label() != null)) {
            return new Expr.StructLiteral(at, arguments);
        }
        return arguments.size() == 1 ? arguments.get(0).value() : new Expr.TupleLiteral(at, Calls.values(arguments));
    }
}
