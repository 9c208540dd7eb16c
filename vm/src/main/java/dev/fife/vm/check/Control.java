package dev.fife.vm.check;

import dev.fife.vm.checked.Term;
import dev.fife.vm.checked.Variable;
import dev.fife.vm.support.Declarations;
import dev.fife.vm.support.Operations;
import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Identifier;
import dev.fife.vm.syntax.Pattern;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.syntax.TypeSyntax;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks {@code if}, {@code return}, {@code try}, {@code use} and {@code open}. */
final class Control {
    /** A test, and what it declares in its scope if it passes. */
    record Condition(List<Term> before, Term test, List<Term> declarations, Scope scope) {}

    private final Checker checker;

    Control(Checker checker) {
        this.checker = checker;
    }

    Condition condition(@Nullable Pattern pattern, Expr value) {
        Scope scope = checker.scope.block();
        if (pattern == null) {
            return new Condition(List.of(), checker.expect(value, Type.BOOL), List.of(), scope);
        }
        List<Term> before = new ArrayList<>();
        Term subject = Terms.keep(checker.check(value, Hints.NONE), value.at().start(), before);
        Patterns.Test test = checker.patterns.conditional(pattern, subject, value.at());
        return new Condition(before, test.condition(), checker.patterns.declare(test.bindings(), scope), scope);
    }

    Term choose(Expr.If choice, Type hint) {
        Condition condition = condition(choice.pattern(), choice.condition());
        Expr otherwise = choice.otherwise();
        Type type = Type.UNIT;
        Term yes;
        Term no = Terms.UNIT;
        if (otherwise == null) {
            yes = checker.within(condition.scope(), () -> checker.expect(choice.then(), Type.UNIT));
            if (Hints.isKnown(hint) && Types.resolve(hint) != Type.UNIT) {
                return checker.report(
                        new Span(choice.at().start(), choice.condition().at().end()),
                        "expected " + Mismatch.show(hint) + ", but an `if` without `else` gives no value",
                        "add an `else`");
            }
        } else {
            Operand then = checker.within(condition.scope(), () -> checker.operand(choice.then(), hint));
            Conversions.Joined both =
                    checker.conversions.branches(List.of(then, checker.operand(otherwise, hint)), hint);
            type = both.type();
            yes = both.terms().get(0);
            no = both.terms().get(1);
        }
        return Terms.after(
                condition.before(),
                new Term.If(type, condition.test(), Terms.after(condition.declarations(), yes), no));
    }

    Term leave(Expr.Return exit) {
        Frame frame = checker.scope.frame;
        Type result = frame == null ? null : frame.result;
        Expr value = exit.value();
        if (frame == null || result == null) {
            checker.skim(value == null ? List.of() : List.of(value));
            if (!checker.isLenient()) {
                checker.report(exit.at(), "`return` is outside any procedure", "");
            }
            return new Term.Return(Type.NEVER, Terms.UNIT);
        }
        Operand operand = value == null
                ? Operand.of(checker, exit.at(), Terms.UNIT)
                : checker.operand(value, Types.resolve(result) == Type.UNIT ? Hints.NONE : result);
        Type type = Types.resolve(operand.type());
        if (!Hints.isKnown(result)) {
            frame.returned.add(operand.type());
            return new Term.Return(Type.NEVER, operand.term());
        }
        if (Types.resolve(result) == Type.UNIT && type != Type.UNIT && type != Type.NEVER && type != Type.UNKNOWN) {
            checker.report(
                    operand.at(),
                    "this procedure has no result, so it cannot return " + Mismatch.show(operand.type()),
                    "declare one with `-> " + Mismatch.show(operand.type()) + "`");
        }
        return new Term.Return(Type.NEVER, operand.as(result, frame.resultAt));
    }

    Term attempt(Expr.Try attempt, Type hint) {
        int at = attempt.at().start();
        Variable caught = new Variable("", Type.ANY, Variable.Form.CONSTANT);
        List<Operand> branches = new ArrayList<>(List.of(checker.operand(attempt.body(), hint)));
        List<Type> types = new ArrayList<>();
        List<List<Term>> declarations = new ArrayList<>();
        for (Expr.Catch handler : attempt.catches()) {
            TypeSyntax written = handler.type();
            Type type = written == null ? Type.ANY : checker.types.read(written);
            Term value = Patterns.projected(Terms.get(caught, at), type, at);
            Identifier name = handler.name();
            Scope scope = checker.scope.block();
            types.add(type);
            declarations.add(checker.patterns.declare(
                    name == null ? List.of() : List.of(new Patterns.Binding(name, value)), scope));
            branches.add(checker.within(scope, () -> checker.operand(handler.body(), hint)));
        }
        Conversions.Joined joined = checker.conversions.branches(branches, hint);
        Term term = joined.terms().get(0);
        Term handler = new Term.Rethrow(Type.NEVER, caught);
        for (int i = types.size() - 1; i >= 0; i--) {
            Term body = Terms.after(declarations.get(i), joined.terms().get(i + 1));
            handler = Types.resolve(types.get(i)) == Type.ANY
                    ? body
                    : new Term.If(
                            joined.type(),
                            new Term.Holds(Type.BOOL, Terms.get(caught, at), types.get(i)),
                            body,
                            handler);
        }
        if (!types.isEmpty()) {
            term = new Term.Try(joined.type(), term, caught, handler);
        }
        Expr.Block cleanup = attempt.cleanup();
        return cleanup == null ? term : new Term.Finally(joined.type(), term, checker.expect(cleanup, Type.UNIT));
    }

    Term use(Expr.Use use, Type hint) {
        List<Term> effects = new ArrayList<>();
        Term env = Terms.keep(checker.expect(use.env(), Type.ENV), use.at().start(), effects);
        checker.names.areDistinct(
                use.bindings().stream().map(Expr.Parameter::name).toList(), "name");
        return checker.within(checker.scope.block(), () -> {
            for (Expr.Parameter binding : use.bindings()) {
                TypeSyntax written = binding.type();
                Type type = written == null ? Type.UNKNOWN : checker.types.read(written);
                Term location = Terms.call(
                        new Type.Location(type),
                        binding.name().at().start(),
                        Declarations.class,
                        "use",
                        env,
                        Terms.string(binding.name().text()),
                        Terms.type(type));
                effects.add(
                        Terms.declare(checker.names.declare(binding.name(), type, Variable.Form.LOCATION), location));
            }
            return Terms.after(effects, checker.check(use.body(), hint));
        });
    }

    Term open(Expr.Open open, Type hint) {
        int at = open.at().start();
        List<Term> effects = new ArrayList<>();
        Term value = Terms.keep(checker.check(open.value(), Hints.NONE), at, effects);
        if (!(Types.resolve(value.type()) instanceof Type.Abstract hidden)) {
            if (!Hints.isUnknown(value.type())) {
                checker.report(
                        open.value().at(), "`open` needs an abstract value, found " + Mismatch.show(value.type()), "");
            }
            return checker.within(checker.scope.block(), () -> {
                checker.names.declare(open.name(), Type.UNKNOWN, Variable.Form.CONSTANT);
                return checker.skim(List.of(open.body()));
            });
        }
        Type.Variable witness = new Type.Variable(hidden.witness().name());
        Type opened = Types.substitute(new Type.Struct(hidden.fields()), List.of(hidden.witness()), List.of(witness));
        Term body = checker.within(checker.scope.opening(witness), () -> {
            checker.scope.declare(
                    witness.name(),
                    new Symbol.TypeName(
                            witness, checker.scope.frame, open.name().at()));
            checker.declared.put(witness, open.name().at());
            Variable variable = checker.names.declare(open.name(), opened, Variable.Form.CONSTANT);
            Term declaration = Terms.declare(variable, Terms.call(opened, at, Operations.class, "unpack", value));
            Operand result = checker.operand(open.body(), hint);
            boolean escapes = Types.mentions(result.type(), node -> node == witness);
            Term term = result.term();
            if (escapes && (Hints.isKnown(hint) || hint == Hints.OPTIONAL_VALUE)) {
                term = result.as(hint == Hints.OPTIONAL_VALUE ? Type.UNIT : hint);
            } else if (escapes && !checker.isLenient()) {
                term = escape(result.at(), witness, result.type());
            } else if (escapes) {
                term = Terms.UNKNOWN;
            }
            return Terms.after(List.of(declaration), term);
        });
        Frame frame = checker.scope.frame;
        if (frame != null && frame.returned.removeIf(type -> Types.mentions(type, node -> node == witness))) {
            return escape(open.name().at(), witness, witness);
        }
        Term type = Terms.call(Type.TYPE, at, Operations.class, "witness", value, Terms.string(witness.name()));
        return Terms.after(effects, new Term.BindType(body.type(), witness, type, body));
    }

    private Term escape(Span at, Type.Variable witness, Type type) {
        return checker.report(
                at,
                "the witness type " + witness.name() + " cannot escape from its `open`",
                "the block would give " + Mismatch.show(type));
    }
}
