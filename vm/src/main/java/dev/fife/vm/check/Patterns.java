package dev.fife.vm.check;

import dev.fife.vm.checked.Operator;
import dev.fife.vm.checked.Term;
import dev.fife.vm.checked.Variable;
import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Identifier;
import dev.fife.vm.syntax.Pattern;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns a pattern into a test of a subject and the values of its names. The subject is read without effects. */
final class Patterns {
    record Binding(Identifier name, Term value) {}

    /** @param shape null if a mistake or a hole hides what the pattern covers */
    record Test(Term condition, List<Binding> bindings, Coverage.@Nullable Shape shape) {}

    private static final Test ALWAYS = new Test(Terms.TRUE, List.of(), Coverage.Shape.ALL);

    private final Checker checker;

    Patterns(Checker checker) {
        this.checker = checker;
    }

    List<Term> declare(List<Binding> bindings, Scope scope) {
        return checker.within(
                scope,
                () -> bindings.stream()
                        .map(binding -> Terms.declare(
                                checker.names.declare(
                                        binding.name(), binding.value().type(), Variable.Form.CONSTANT),
                                binding.value()))
                        .toList());
    }

    /** The pattern of a {@code let} or a {@code for}, in which every word is a new name. */
    List<Binding> irrefutable(Pattern pattern, Term subject) {
        Test test = distinct(test(pattern, subject, false));
        if (test.shape() != null && Coverage.missing(subject.type(), List.of(test.shape())) != null) {
            checker.report(
                    pattern.at(),
                    "this pattern does not fit every " + Mismatch.show(subject.type()),
                    "use `match` or `if let`");
        }
        return test.bindings();
    }

    /** The pattern of an {@code if let} or a {@code while let}. */
    Test conditional(Pattern pattern, Term subject, Span subjectAt) {
        boolean binds = pattern instanceof Pattern.Word || pattern instanceof Pattern.Wildcard;
        if (Types.resolve(subject.type()) instanceof Type.Optional && (binds || pattern instanceof Pattern.Parts)) {
            return distinct(present(subject, pattern.at(), content -> test(pattern, content, false)));
        }
        Test test = distinct(test(pattern, subject, true));
        if (test.condition() == Terms.TRUE && test.shape() != null) {
            checker.operators.notOptional(subjectAt, subject.type(), "let");
        }
        return test;
    }

    Test distinct(Test test) {
        checker.names.areDistinct(test.bindings().stream().map(Binding::name).toList(), "name");
        return test;
    }

    /** @param branches whether a word may be a branch of the subject's type */
    Test test(Pattern pattern, Term subject, boolean branches) {
        checker.facts.types.put(pattern, subject.type());
        Type type = Types.resolve(subject.type());
        if (pattern instanceof Pattern.Wildcard) {
            return ALWAYS;
        } else if (pattern instanceof Pattern.Word word) {
            Field branch = branches ? branchOf(type, word.name()) : null;
            if (branch != null && Types.resolve(branch.type()) == Type.UNIT) {
                return branch(word.name(), null, subject);
            }
            boolean sure = word.name().isKnown() && (type != Type.UNKNOWN || !branches);
            return new Test(Terms.TRUE, List.of(new Binding(word.name(), subject)), sure ? Coverage.Shape.ALL : null);
        } else if (pattern instanceof Pattern.Branch branch) {
            return branch(branch.name(), branch.payload(), subject);
        } else if (pattern instanceof Pattern.Typed typed) {
            return typed(typed, checker.types.read(typed.type()), subject);
        } else if (pattern instanceof Pattern.Equal equal) {
            return equal(equal, subject);
        }
        return parts((Pattern.Parts) pattern, subject, branches);
    }

    /** The branch of this name, if the type is a variant that has one, or an optional of such. */
    static @Nullable Field branchOf(Type type, Identifier name) {
        Fields branches = Hints.shape(type) instanceof Type.Variant variant ? variant.branches() : Fields.of();
        int tag = name.isKnown() ? branches.slotOf(name.text()) : -1;
        return tag < 0 ? null : branches.at(tag);
    }

    Test present(Term optional, Span at, Function<Term, Test> inner) {
        Type content = ((Type.Optional) Types.resolve(optional.type())).content();
        Test test = inner.apply(new Term.Content(content, at.start(), optional));
        return under(Terms.not(new Term.IsNone(Type.BOOL, optional)), 1, List.of(test));
    }

    private static Test under(Term condition, int choice, List<Test> parts) {
        Term all = condition;
        List<Binding> bindings = new ArrayList<>();
        List<Coverage.Shape> shapes = new ArrayList<>();
        for (Test part : parts) {
            all = Terms.and(all, part.condition());
            bindings.addAll(part.bindings());
            if (part.shape() != null) {
                shapes.add(part.shape());
            }
        }
        return new Test(all, bindings, shapes.size() == parts.size() ? new Coverage.Shape(choice, shapes) : null);
    }

    /** Still declares the pattern's names, so that their uses are no further mistakes. */
    private Test unknown(List<Pattern> parts) {
        List<Binding> bindings = new ArrayList<>();
        parts.forEach(part -> bindings.addAll(test(part, Terms.UNKNOWN, false).bindings()));
        return new Test(Terms.FALSE, bindings, null);
    }

    /** Without a payload pattern, the branch matches whatever it holds. */
    Test branch(Identifier name, @Nullable Pattern payload, Term subject) {
        Type type = Types.resolve(subject.type());
        if (type instanceof Type.Optional && Hints.shape(type) instanceof Type.Variant) {
            return present(subject, name.at(), content -> branch(name, payload, content));
        }
        Field branch = branchOf(type, name);
        if (branch == null) {
            if (checker.names.isWritten(name) && type != Type.UNKNOWN) {
                noBranch(subject.type(), name);
            }
            return unknown(payload == null ? List.of() : List.of(payload));
        }
        checker.facts.mention(name.at(), name.text(), branch.type(), false, checker.declared.get(branch), "");
        int tag = ((Type.Variant) type).branches().slotOf(name.text());
        Term tagged = Terms.operate(
                Type.BOOL, name.at().start(), Operator.EQUAL_INT, new Term.Tag(Type.INT, subject), Terms.integer(tag));
        if (Types.resolve(branch.type()) != Type.UNIT) {
            Term held = new Term.Payload(branch.type(), subject);
            return under(tagged, tag, List.of(payload == null ? ALWAYS : test(payload, held, true)));
        }
        if (payload != null && !(payload instanceof Pattern.Wildcard)) {
            checker.report(payload.at(), "the branch `" + name.text() + "` holds nothing", "leave out the brackets");
            return unknown(List.of(payload));
        }
        return under(tagged, tag, List.of());
    }

    void noBranch(Type type, Identifier name) {
        String advice = Hints.shape(type) instanceof Type.Variant variant
                ? Habits.closest(name.text(), variant.branches().names())
                : Types.resolve(type) instanceof Type.Optional ? "an optional is matched with `none` and a name" : "";
        checker.report(name.at(), Mismatch.show(type) + " has no branch `" + name.text() + "`", advice);
    }

    static Term projected(Term any, Type type, int at) {
        return Types.resolve(type) == Type.ANY ? any : new Term.Project(type, at, any);
    }

    private Test typed(Pattern.Typed pattern, Type wanted, Term subject) {
        Type type = Types.resolve(subject.type());
        if (Types.compatible(type, wanted) && type != Type.UNKNOWN && Hints.isKnown(wanted)) {
            return test(pattern.inner(), subject, false);
        }
        if (type instanceof Type.Optional) {
            return present(subject, pattern.at(), content -> typed(pattern, wanted, content));
        }
        boolean sure = type != Type.UNKNOWN && Hints.isKnown(wanted);
        if (sure
                && type != Type.ANY
                && Types.isClosed(type)
                && Types.isClosed(wanted)
                && Types.resolve(wanted) != Type.ANY) {
            checker.report(
                    pattern.type().at(),
                    "the value is " + Mismatch.show(subject.type()) + ", so it is never " + Mismatch.show(wanted),
                    "a type pattern looks into an `any`");
            sure = false;
        }
        Term any = Terms.inject(subject);
        Test inner = test(pattern.inner(), projected(any, wanted, pattern.at().start()), false);
        return Types.resolve(wanted) == Type.ANY
                ? inner
                : new Test(
                        Terms.and(new Term.Holds(Type.BOOL, any, wanted), inner.condition()),
                        inner.bindings(),
                        sure ? Coverage.Shape.SOME : null);
    }

    private Test equal(Pattern.Equal pattern, Term subject) {
        Type type = Types.resolve(subject.type());
        boolean isNone = pattern.value() instanceof Expr.NoneLiteral;
        if (type instanceof Type.Optional && isNone) {
            return under(new Term.IsNone(Type.BOOL, subject), 0, List.of());
        }
        if (type instanceof Type.Optional && pattern.value() instanceof Expr.Literal) {
            return present(subject, pattern.at(), content -> equal(pattern, content));
        }
        int before = checker.problems.size();
        Operand value = checker.operand(pattern.value(), Hints.NONE);
        Term condition = isNone && type != Type.ANY
                ? checker.operators.notOptional(pattern.at(), subject.type(), "none")
                : checker.operators.equal(pattern.at(), Operand.of(checker, pattern.at(), subject), value);
        Coverage.Shape shape = Coverage.Shape.SOME;
        if (type == Type.BOOL && pattern.value() instanceof Expr.Literal literal) {
            shape = new Coverage.Shape(literal.value().equals(true) ? 1 : 0, List.of());
        }
        return new Test(condition, List.of(), checker.problems.size() > before || type == Type.UNKNOWN ? null : shape);
    }

    private Test parts(Pattern.Parts pattern, Term subject, boolean branches) {
        Type type = Types.resolve(subject.type());
        int count = pattern.parts().size();
        if (type instanceof Type.Optional && branches) {
            return present(subject, pattern.at(), content -> parts(pattern, content, true));
        }
        if (!(type instanceof Type.Tuple tuple) || tuple.parts().size() != count) {
            boolean spread = pattern.parts().stream()
                    .anyMatch(part -> part instanceof Pattern.Word word
                            && checker.spreads.contains(word.name().hole()));
            if (type != Type.UNKNOWN && !spread) {
                checker.report(
                        pattern.at(),
                        "expected a tuple of " + Calls.count(count, "part") + ", found "
                                + Mismatch.show(subject.type()),
                        type instanceof Type.Struct ? "give the struct one name, and read its fields from that" : "");
            }
            return unknown(pattern.parts());
        }
        List<Test> parts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            parts.add(
                    test(pattern.parts().get(i), new Term.GetPart(tuple.parts().get(i), subject, i), branches));
        }
        return under(Terms.TRUE, 0, parts);
    }
}
