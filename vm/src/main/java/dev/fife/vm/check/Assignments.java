package dev.fife.vm.check;

import dev.fife.vm.checked.Term;
import dev.fife.vm.checked.Variable;
import dev.fife.vm.support.Operations;
import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Problem;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Checks assignments, and the other uses of an expression as a place. */
final class Assignments {
    /**
     * Somewhere that a value can be put, once the effects have found it.
     *
     * @param read null for a map's entry, which may be absent
     * @param location null for a map's entry
     */
    private record Place(
            List<Term> effects,
            Type type,
            @Nullable Span declaration,
            @Nullable Term read,
            UnaryOperator<Term> write,
            @Nullable Supplier<Term> location) {}

    private final Checker checker;

    Assignments(Checker checker) {
        this.checker = checker;
    }

    Term assign(Expr.Assign assign) {
        Place place = place(assign.target());
        if (place == null) {
            checker.skim(List.of(assign.value()));
            return Terms.UNIT;
        }
        checker.facts.types.put(assign.target(), place.type());
        Operand value;
        Term read = place.read();
        if (assign.operator().isEmpty()) {
            value = checker.operand(assign.value(), place.type());
        } else if (read == null) {
            checker.report(
                    assign.operatorAt(),
                    "`" + assign.operator() + "=` needs a value to start from, and a map may have none for the key",
                    "write `m[k] = (m[k] ?? 0) " + assign.operator() + " …`");
            return Terms.UNIT;
        } else {
            Operand left = Operand.of(checker, assign.target().at(), read);
            Type hint = Types.resolve(place.type()) instanceof Type.ListOf ? place.type() : Hints.NONE;
            Operand right = checker.operand(assign.value(), hint);
            value = Operand.of(
                    checker, assign.at(), checker.operators.apply(assign.operator(), assign.operatorAt(), left, right));
        }
        return Terms.after(place.effects(), place.write().apply(value.as(place.type(), place.declaration())));
    }

    /** The location that {@code $(&target)} links to. */
    Term location(Expr target) {
        Place place = place(target);
        if (place == null) {
            return Terms.UNKNOWN;
        }
        Supplier<Term> location = place.location();
        return location == null
                ? checker.report(target.at(), "a map's entry is not a location", "link to the map instead")
                : Terms.after(place.effects(), location.get());
    }

    /** Null if the expression is no place, or is unknown. */
    private @Nullable Place place(Expr target) {
        if (target instanceof Expr.Group group) {
            return place(group.inner());
        } else if (target instanceof Expr.Member member && !member.safe()) {
            return field(member);
        } else if (target instanceof Expr.Index index) {
            return element(index);
        }
        Variable variable = checker.names.variable(target);
        if (variable != null) {
            return variable(variable, target);
        }
        if (!Hints.isUnknown(checker.check(target, Hints.NONE).type())) {
            checker.report(target.at(), "this cannot be assigned to", "only variables, fields and elements can");
        }
        return null;
    }

    private @Nullable Place variable(Variable variable, Expr target) {
        int at = target.at().start();
        Facts.Mention mention = checker.facts.mentions.get(target.at());
        Span declaration = mention == null ? null : mention.declaration();
        if (variable.form() == Variable.Form.CONSTANT) {
            Problem problem = target instanceof Expr.Linked
                    ? new Problem(
                            target.at(),
                            "`" + variable.name() + "` is a link to a value, so it cannot be assigned to",
                            "only a link to a location can: a `var`, or `@&(path)`")
                    : new Problem(
                            target.at(), "`" + variable.name() + "` is a constant, so it cannot be assigned to", "");
            checker.report(declaration == null ? problem : problem.with(declaration, "a `var` could be assigned to"));
            return null;
        }
        return new Place(
                List.of(),
                variable.type(),
                declaration,
                Terms.get(variable, at),
                value -> new Term.Assign(Type.UNIT, at, variable, value),
                () -> {
                    variable.share();
                    return new Term.Address(new Type.Location(variable.type()), variable);
                });
    }

    private @Nullable Place field(Expr.Member member) {
        checker.facts.members.put(member.name().at(), member);
        int at = member.name().at().start();
        List<Term> effects = new ArrayList<>();
        Term target = Terms.keep(checker.check(member.target(), Hints.NONE), at, effects);
        Term read = checker.members.field(target, member);
        if (read instanceof Term.GetPart) {
            checker.report(member.at(), "a tuple cannot be changed", "make a new one, or use a struct");
        }
        if (!(read instanceof Term.GetField field)) {
            return null;
        }
        Field declared = checker.members.find(target.type(), member.name());
        return new Place(
                effects,
                field.type(),
                checker.declared.get(declared),
                read,
                value -> new Term.SetField(Type.UNIT, at, target, field.name(), value),
                () -> Terms.call(
                        new Type.Location(field.type()),
                        at,
                        Operations.class,
                        "fieldLocation",
                        target,
                        Terms.string(field.name())));
    }

    private @Nullable Place element(Expr.Index index) {
        int at = index.index().at().start();
        List<Term> effects = new ArrayList<>();
        Term target = Terms.keep(checker.check(index.target(), Hints.NONE), at, effects);
        if (Types.resolve(target.type()) instanceof Type.ListOf list) {
            Term position = Terms.keep(checker.expect(index.index(), Type.INT), at, effects);
            Type location = new Type.Location(list.element());
            return new Place(
                    effects,
                    list.element(),
                    null,
                    new Term.GetElement(list.element(), at, target, position),
                    value -> new Term.SetElement(Type.UNIT, at, target, position, value),
                    () -> Terms.call(location, at, Operations.class, "elementLocation", target, position));
        }
        if (Types.resolve(target.type()) instanceof Type.MapOf map) {
            Term key = checker.expect(index.index(), map.key());
            UnaryOperator<Term> put = value -> Terms.call(Type.UNIT, at, Operations.class, "put", target, key, value);
            return new Place(effects, map.value(), null, null, put, null);
        }
        checker.members.notIndexed(target.type(), index);
        return null;
    }
}
