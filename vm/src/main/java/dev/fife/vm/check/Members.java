package dev.fife.vm.check;

import dev.fife.vm.checked.Term;
import dev.fife.vm.support.Operations;
import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Identifier;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Checks access to the fields of structs, the parts of tuples and the elements of lists and maps. */
final class Members {
    private final Checker checker;

    Members(Checker checker) {
        this.checker = checker;
    }

    Term member(Expr.Member member, Type hint) {
        checker.facts.members.put(member.name().at(), member);
        Type named = checker.names.typeNamedBy(member.target());
        if (named != null) {
            return checker.constructors.branch(named, member, null, hint);
        }
        return through(member, target -> field(target, member));
    }

    /** Checks the target of a member and does something with it: after {@code ?.}, only if it is present. */
    Term through(Expr.Member member, Function<Term, Term> access) {
        Term target = checker.check(member.target(), Hints.NONE);
        if (member.safe() && !(Types.resolve(target.type()) instanceof Type.Optional)) {
            return access.apply(checker.operators.notOptional(member.target().at(), target.type(), "?."));
        }
        return chained(member, target, member.name().at().start(), access);
    }

    private static Term chained(Expr step, Term target, int at, Function<Term, Term> access) {
        if (!(Types.resolve(target.type()) instanceof Type.Optional optional) || !isSafe(step)) {
            return access.apply(target);
        }
        List<Term> effects = new ArrayList<>();
        Term kept = Terms.keep(target, at, effects);
        Term present = access.apply(new Term.Content(optional.content(), at, kept));
        Type type = present.type();
        if (Hints.isUnknown(type)) {
            return Terms.UNKNOWN;
        }
        if (type != Type.UNIT && !(Types.resolve(type) instanceof Type.Optional)) {
            type = new Type.Optional(type);
            present = new Term.Some(type, present);
        }
        Term absent = type == Type.UNIT ? Terms.UNIT : Terms.none(type);
        return Terms.after(effects, new Term.If(type, new Term.IsNone(Type.BOOL, kept), absent, present));
    }

    /** One {@code ?.} makes the rest of its chain safe. */
    private static boolean isSafe(Expr expression) {
        if (expression instanceof Expr.Member member) {
            return member.safe() || isSafe(member.target());
        } else if (expression instanceof Expr.Index index) {
            return isSafe(index.target());
        }
        return expression instanceof Expr.Call call && isSafe(call.callee());
    }

    Term field(Term target, Expr.Member member) {
        Identifier name = member.name();
        Type type = Types.resolve(target.type());
        if (!checker.names.isWritten(name) || type == Type.UNKNOWN) {
            return Terms.UNKNOWN;
        }
        Field field = find(type, name);
        if (field != null) {
            return new Term.GetField(field.type(), target, name.text());
        }
        if (type instanceof Type.Tuple tuple && name.text().matches("\\d{1,9}")) {
            int index = Integer.parseInt(name.text());
            return index < tuple.parts().size()
                    ? new Term.GetPart(tuple.parts().get(index), target, index)
                    : checker.report(
                            name.at(),
                            Mismatch.show(target.type()) + " has no part " + index,
                            "its parts are numbered 0 to " + (tuple.parts().size() - 1));
        }
        return missing(target.type(), member, "field");
    }

    @Nullable
    Field find(Type type, Identifier name) {
        Fields fields = Bounds.fieldsOf(type);
        int slot = fields == null ? -1 : fields.slotOf(name.text());
        if (fields == null || slot < 0) {
            return null;
        }
        Field field = fields.at(slot);
        checker.facts.mention(name.at(), name.text(), field.type(), false, checker.declared.get(field), "");
        return field;
    }

    Term missing(Type owner, Expr.Member member, String what) {
        String name = member.name().text();
        Type type = Types.resolve(owner);
        Fields fields = Bounds.fieldsOf(type);
        List<String> methods = Methods.namesFor(checker.prelude, owner);
        List<String> known = new ArrayList<>(fields == null ? List.of() : fields.names());
        known.addAll(methods);
        String advice = Habits.forMember(name, known);
        if (methods.contains(name)) {
            advice = "`" + name + "` is a method: write `" + name + "()`";
        } else if (type instanceof Type.Optional) {
            advice = "this may be `none`; use `?.`, `if let` or `!`";
        } else if (type == Type.ANY) {
            advice = "say what it holds with `as`, or use `match`";
        } else if (type instanceof Type.Abstract) {
            advice = "an abstract value is used inside `open name = value { … }`";
        } else if (type instanceof Type.Variant) {
            advice = "take a variant apart with `match`";
        } else if (type == Type.ENV && advice.isEmpty()) {
            advice = "link to a binding with an `@` path, or bind it with `use`";
        } else if (type instanceof Type.Tuple) {
            advice = "the parts of a tuple are `.0`, `.1` and so on";
        }
        return checker.report(member.name().at(), Mismatch.show(owner) + " has no " + what + " `" + name + "`", advice);
    }

    Term index(Expr.Index index) {
        if (checker.names.typeNamedBy(index.target()) != null) {
            return checker.report(index.at(), "type arguments are never written in an expression", "they are inferred");
        }
        int at = index.index().at().start();
        return chained(index, checker.check(index.target(), Hints.NONE), at, target -> element(target, index, at));
    }

    private Term element(Term target, Expr.Index index, int at) {
        Type type = Types.resolve(target.type());
        if (type instanceof Type.ListOf list) {
            return new Term.GetElement(list.element(), at, target, checker.expect(index.index(), Type.INT));
        }
        if (type instanceof Type.MapOf map) {
            Term key = checker.expect(index.index(), map.key() == Type.NEVER ? Type.ANY : map.key());
            return Terms.call(new Type.Optional(map.value()), at, Operations.class, "lookUp", target, key);
        }
        return notIndexed(target.type(), index);
    }

    Term notIndexed(Type owner, Expr.Index index) {
        Type type = Types.resolve(owner);
        if (type instanceof Type.Proc proc && !proc.variables().isEmpty()) {
            return checker.report(index.at(), "type arguments are never written in an expression", "they are inferred");
        }
        if (type != Type.UNKNOWN) {
            String advice = "only lists and maps can";
            if (type == Type.STRING) {
                advice = "use `slice(from, to)` or `chars()`";
            } else if (type instanceof Type.Optional) {
                advice = "this may be `none`; use `if let` or `!`";
            } else if (type instanceof Type.Tuple) {
                advice = "the parts of a tuple are `.0`, `.1` and so on";
            }
            checker.report(index.target().at(), Mismatch.show(owner) + " cannot be indexed", advice);
        }
        return checker.skim(List.of(index.index()));
    }
}
