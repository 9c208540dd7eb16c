package dev.fife.vm.check;

import dev.fife.vm.checked.Operator;
import dev.fife.vm.checked.Term;
import dev.fife.vm.checked.Variable;
import dev.fife.vm.support.Operations;
import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Pattern;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import java.util.ArrayList;
import java.util.List;

/** Checks loops, and reduces them to the one plain form. */
final class Loops {
    private final Checker checker;

    Loops(Checker checker) {
        this.checker = checker;
    }

    Term repeat(Expr.While syntax) {
        Control.Condition condition = checker.control.condition(syntax.pattern(), syntax.condition());
        Scope.Loop loop = new Scope.Loop();
        Term body = body(syntax.body(), condition.scope(), loop);
        if (syntax.pattern() == null
                && syntax.condition() instanceof Expr.Literal literal
                && literal.value().equals(true)
                && !loop.broken) {
            boolean mayBreak = checker.isLenient();
            return mayBreak ? Terms.UNKNOWN : new Term.Loop(Type.NEVER, body);
        }
        List<Term> pass = new ArrayList<>(condition.before());
        pass.add(unless(condition.test(), loop));
        pass.addAll(condition.declarations());
        return loop(loop, pass, body);
    }

    Term each(Expr.For syntax) {
        int at = syntax.sequence().at().start();
        Scope.Loop loop = new Scope.Loop();
        List<Term> before = new ArrayList<>();
        List<Term> pass = new ArrayList<>();
        List<Term> after = new ArrayList<>();
        Expr sequence = syntax.sequence();
        while (sequence instanceof Expr.Group group) {
            sequence = group.inner();
        }
        Term element = sequence instanceof Expr.Binary range && range.operator().startsWith("..")
                ? count(range, loop, before, pass, after)
                : walk(sequence, loop, before, pass, after);
        Scope scope = checker.scope.block();
        Term subject = syntax.pattern() instanceof Pattern.Word ? element : Terms.keep(element, at, pass);
        pass.addAll(checker.patterns.declare(checker.patterns.irrefutable(syntax.pattern(), subject), scope));
        pass.add(body(syntax.body(), scope, loop));
        pass.addAll(after);
        return Terms.after(before, loop(loop, pass, Terms.UNIT));
    }

    private Term count(Expr.Binary range, Scope.Loop loop, List<Term> before, List<Term> pass, List<Term> after) {
        int at = range.operatorAt().start();
        Variable counter = counter(checker.expect(range.left(), Type.INT), before);
        Term last = Terms.keep(checker.expect(range.right(), Type.INT), at, before);
        Term now = Terms.get(counter, at);
        boolean inclusive = range.operator().equals("..");
        Operator within = inclusive ? Operator.LESS_OR_EQUAL_INT : Operator.LESS_INT;
        pass.add(unless(Terms.operate(Type.BOOL, at, within, now, last), loop));
        if (inclusive) {
            // Leaving here lets a range end at the largest int.
            after.add(unless(Terms.operate(Type.BOOL, at, Operator.LESS_INT, now, last), loop));
        }
        after.add(increment(counter, at));
        return now;
    }

    private Term walk(Expr sequence, Scope.Loop loop, List<Term> before, List<Term> pass, List<Term> after) {
        int at = sequence.at().start();
        Term items = Terms.keep(checker.check(sequence, Hints.NONE), at, before);
        Type type = Types.resolve(items.type());
        if (type instanceof Type.ListOf list) {
            Variable index = counter(Terms.integer(0), before);
            Term size = Terms.call(Type.INT, at, Operations.class, "size", items);
            pass.add(unless(Terms.operate(Type.BOOL, at, Operator.LESS_INT, Terms.get(index, at), size), loop));
            after.add(increment(index, at));
            return new Term.GetElement(list.element(), at, items, Terms.get(index, at));
        }
        if (type instanceof Type.MapOf map) {
            Term cursor = Terms.keep(Terms.call(Terms.HOST, at, Operations.class, "cursor", items), at, before);
            pass.add(unless(Terms.call(Type.BOOL, at, Operations.class, "advance", cursor), loop));
            return Terms.call(new Type.Tuple(List.of(map.key(), map.value())), at, Operations.class, "entry", cursor);
        }
        if (type == Type.UNKNOWN) {
            return Terms.UNKNOWN;
        }
        String advice = "";
        if (type == Type.STRING) {
            advice = "`chars()` gives a string's characters";
        } else if (type == Type.INT) {
            advice = "to count, write `0..<n`";
        } else if (type instanceof Type.Optional) {
            advice = "this may be `none`; use `?? []` or `!`";
        }
        return checker.report(
                sequence.at(), "`for` needs a list, a map or a range, found " + Mismatch.show(items.type()), advice);
    }

    private static Variable counter(Term start, List<Term> before) {
        Variable counter = new Variable("", Type.INT, Variable.Form.MUTABLE);
        before.add(Terms.declare(counter, start));
        return counter;
    }

    private static Term increment(Variable counter, int at) {
        Term next = Terms.operate(Type.INT, at, Operator.ADD_INT, Terms.get(counter, at), Terms.integer(1));
        return new Term.Assign(Type.UNIT, at, counter, next);
    }

    private static Term unless(Term condition, Scope.Loop loop) {
        return new Term.If(Type.UNIT, condition, Terms.UNIT, Terms.exit(loop.end));
    }

    private Term body(Expr.Block block, Scope scope, Scope.Loop loop) {
        return new Term.Labelled(
                Type.UNIT, loop.next, checker.within(scope.inLoop(loop), () -> checker.expect(block, Type.UNIT)));
    }

    private static Term loop(Scope.Loop loop, List<Term> pass, Term last) {
        return new Term.Labelled(Type.UNIT, loop.end, new Term.Loop(Type.NEVER, Terms.after(pass, last)));
    }

    Term leave(Expr jump) {
        boolean isBreak = jump instanceof Expr.Break;
        Scope.Loop loop = checker.scope.loop;
        if (loop == null) {
            if (!checker.isLenient()) {
                checker.report(jump.at(), "`" + (isBreak ? "break" : "continue") + "` is outside any loop", "");
            }
            return Terms.exit(new Term.Label());
        }
        loop.broken |= isBreak;
        return Terms.exit(isBreak ? loop.end : loop.next);
    }
}
