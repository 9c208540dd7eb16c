package dev.fife.vm.check;

import dev.fife.vm.checked.Term;
import dev.fife.vm.checked.Variable;
import dev.fife.vm.support.Declarations;
import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Identifier;
import dev.fife.vm.syntax.Problem;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.types.Spelling;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.Link;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Declares names and looks them up, noting what each procedure takes from outside. */
final class Names {
    static final Map<String, Type> BUILT_IN_TYPES = builtInTypes();

    private final Checker checker;

    Names(Checker checker) {
        this.checker = checker;
    }

    private static Map<String, Type> builtInTypes() {
        Map<String, Type> types = new TreeMap<>();
        for (Type.Basic basic : Type.Basic.values()) {
            if (basic != Type.UNKNOWN && basic != Type.NEVER) {
                types.put(basic.spelling(), basic);
            }
        }
        return types;
    }

    Variable declare(Identifier name, Type type, Variable.Form form) {
        return declare(name, type, form, null);
    }

    Variable declare(Identifier name, Type type, Variable.Form form, Expr.@Nullable Procedure declaration) {
        Variable variable = new Variable(name.text(), type, form);
        if (isWritten(name)) {
            checker.scope.declare(name.text(), new Symbol.Value(variable, checker.scope.frame, name.at(), declaration));
            checker.facts.mention(name.at(), name.text(), type, false, name.at(), "");
        } else if (name.hole() != null) {
            checker.scope.veil();
        }
        return variable;
    }

    void declareType(Identifier name, Type type) {
        if (isWritten(name)) {
            checker.scope.declare(name.text(), new Symbol.TypeName(type, checker.scope.frame, name.at()));
            checker.facts.mention(name.at(), name.text(), type, true, name.at(), "");
            checker.declared.put(type, name.at());
        } else if (name.hole() != null) {
            checker.scope.veil();
        }
    }

    /** Whether the name is neither missing nor a hole. */
    boolean isWritten(Identifier name) {
        Expr.Hole hole = name.hole();
        if (hole != null) {
            checker.quotes.hole(hole);
        }
        return name.isKnown();
    }

    /** Reports each name that repeats an earlier one, and says whether all are written and distinct. */
    boolean areDistinct(List<Identifier> names, String what) {
        Map<String, Span> seen = new HashMap<>();
        for (Identifier name : names) {
            Span earlier = isWritten(name) ? seen.putIfAbsent(name.text(), name.at()) : null;
            if (earlier != null && !(name.text().equals("_") && what.equals("parameter"))) {
                checker.report(new Problem(name.at(), "the " + what + " `" + name.text() + "` appears twice", "")
                        .with(earlier, "it first appears here"));
            }
        }
        return seen.size() == names.size();
    }

    Term reference(Expr.Reference reference, Type hint) {
        Variable variable = variable(reference);
        if (variable != null) {
            return Terms.get(variable, reference.at().start());
        }
        if (!libraryForms(reference).isEmpty()) {
            return checker.procedures.fromLibrary(reference, hint);
        }
        Symbol symbol = checker.scope.find(reference.name(), false);
        if (symbol == Symbol.Veiled.NAME || (symbol == null && checker.isLenient())) {
            return Terms.UNKNOWN;
        }
        if (symbol == null && reference.name().equals("std")) {
            return Terms.call(Type.ENV, reference.at().start(), Declarations.class, "standard");
        }
        boolean isType = typeNamedBy(reference) != null;
        return isType ? notAValue(reference.at(), reference.name()) : unknown(reference, false);
    }

    Term link(Expr.Linked linked) {
        Link link = checker.outside.placed(linked.index()).link();
        Variable variable = variable(linked);
        if (variable != null) {
            return Terms.get(variable, linked.at().start());
        }
        return link.form() == Link.Form.TYPE
                ? notAValue(linked.at(), link.label())
                : checker.report(linked.at(), link.label(), "");
    }

    private Term notAValue(Span at, String name) {
        return checker.report(at, "`" + name + "` is a type, not a value", "`type(…)` makes a value of a type");
    }

    /** The variable that a name or link stands for, if it stands for one. */
    @Nullable
    Variable variable(Expr expression) {
        if (expression instanceof Expr.Linked linked) {
            Link link = checker.outside.placed(linked.index()).link();
            checker.facts.mention(linked.at(), link.label(), link.type(), link.form() == Link.Form.TYPE, null, "");
            return checker.outside.variableOf(linked.index());
        }
        if (!(expression instanceof Expr.Reference reference
                && checker.scope.find(reference.name(), false) instanceof Symbol.Value value)) {
            return null;
        }
        Variable variable = value.variable();
        for (Frame frame = checker.scope.frame; frame != null && frame != value.owner(); frame = frame.parent) {
            frame.free.merge(variable, reference.at().start(), Math::min);
            variable.share();
        }
        checker.facts.mention(reference.at(), reference.name(), variable.type(), false, value.at(), "");
        if (value.owner() == null) {
            checker.facts.outside.put(reference.at(), variable);
        }
        return variable;
    }

    /** The forms of the library procedure that a name means here; none if it means something else. */
    List<Prelude.Signature> libraryForms(Expr expression) {
        return expression instanceof Expr.Reference reference
                        && !checker.isLenient()
                        && checker.scope.find(reference.name(), false) == null
                        && (checker.mode == Checker.Mode.STORED
                                || !reference.name().startsWith("_"))
                ? checker.prelude.procedures(reference.name())
                : List.of();
    }

    /** The type that an expression names, as the callee of a constructor does; otherwise null. */
    @Nullable
    Type typeNamedBy(Expr expression) {
        Type type = null;
        if (expression instanceof Expr.Linked linked) {
            Link link = checker.outside.placed(linked.index()).link();
            type = link.form() == Link.Form.TYPE ? link.type() : null;
            variable(linked);
        } else if (expression instanceof Expr.Reference reference) {
            Symbol symbol = checker.scope.find(reference.name(), false);
            boolean free = symbol == null
                    && !checker.isLenient()
                    && libraryForms(reference).isEmpty();
            type = symbol instanceof Symbol.TypeName || free ? type(reference) : null;
        }
        if (type != null) {
            checker.facts.typeNames.add(expression);
            checker.facts.types.put(expression, type);
        }
        return type;
    }

    /** The type of a name, which may still need arguments; null if there is none. */
    @Nullable
    Type type(Expr.Reference reference) {
        String name = reference.name();
        Symbol symbol = checker.scope.find(name, true);
        if (symbol instanceof Symbol.TypeName named) {
            for (Frame frame = checker.scope.frame; frame != null && frame != named.owner(); frame = frame.parent) {
                frame.types.put(name, named.type());
            }
            checker.facts.mention(reference.at(), name, named.type(), true, named.at(), "");
            if (named.owner() == null) {
                checker.facts.outside.put(reference.at(), named.type());
            }
            return named.type();
        }
        Type type = symbol == null ? BUILT_IN_TYPES.get(name) : null;
        if (type == null && checker.isLenient()) {
            return Type.UNKNOWN;
        }
        if (type == null && checker.mode == Checker.Mode.STORED && name.equals("never")) {
            return Type.NEVER;
        }
        type = type != null ? type : checker.prelude.type(name);
        if (type != null) {
            checker.facts.mention(reference.at(), name, type, true, null, "");
        }
        return type;
    }

    Term unknown(Expr.Reference reference, boolean isType) {
        String name = reference.name();
        Set<String> known = new LinkedHashSet<>(checker.scope
                .visible(symbol -> !isType || !(symbol instanceof Symbol.Value))
                .keySet());
        known.addAll(checker.prelude.types().keySet());
        known.addAll(isType ? BUILT_IN_TYPES.keySet() : checker.prelude.procedureNames());
        String advice;
        if (isType && checker.scope.find(name, false) != null) {
            advice = "`" + name + "` is a value";
        } else if (checker.run != null && checker.run.root().find(name) != null) {
            advice = "to link to the stored one, write `@" + Spelling.identifier(name) + "`";
        } else {
            advice = isType ? Habits.forType(name, known) : Habits.forValue(name, known);
        }
        return checker.report(reference.at(), "unknown " + (isType ? "type" : "name") + " `" + name + "`", advice);
    }
}
