package dev.fife.vm.check;

import dev.fife.vm.checked.Term;
import dev.fife.vm.syntax.Expr;
import dev.fife.vm.types.Type;

/** Sends each kind of expression to the part that checks it. */
final class Expressions {
    private final Checker checker;

    Expressions(Checker checker) {
        this.checker = checker;
    }

    Term check(Expr expression, Type hint) {
        if (expression instanceof Expr.Reference reference) {
            return checker.names.reference(reference, hint);
        } else if (expression instanceof Expr.Literal literal) {
            return Literals.scalar(literal.value());
        } else if (expression instanceof Expr.Call call) {
            return checker.calls.call(call, hint);
        } else if (expression instanceof Expr.Member member) {
            return checker.members.member(member, hint);
        } else if (expression instanceof Expr.Binary binary) {
            return checker.operators.binary(binary, hint);
        } else if (expression instanceof Expr.Block block) {
            return checker.statements.block(block, hint);
        } else if (expression instanceof Expr.Linked linked) {
            return checker.names.link(linked);
        } else if (expression instanceof Expr.Group group) {
            return checker.check(group.inner(), hint);
        } else if (expression instanceof Expr.Assign assign) {
            return checker.assignments.assign(assign);
        } else if (expression instanceof Expr.Index index) {
            return checker.members.index(index);
        } else if (expression instanceof Expr.Unary unary) {
            return checker.operators.unary(unary);
        } else if (expression instanceof Expr.As as) {
            return checker.operators.as(as);
        } else if (expression instanceof Expr.Force force) {
            return checker.operators.force(force);
        } else if (expression instanceof Expr.Procedure procedure) {
            return checker.procedures.literal(procedure, hint);
        } else if (expression instanceof Expr.Quote quote) {
            return checker.quotes.quote(quote);
        } else if (expression instanceof Expr.Hole hole) {
            return checker.quotes.hole(hole);
        }
        return literal(expression, hint);
    }

    private Term literal(Expr expression, Type hint) {
        if (expression instanceof Expr.NoneLiteral) {
            return Literals.none(hint);
        } else if (expression instanceof Expr.Interpolation text) {
            return checker.literals.interpolation(text);
        } else if (expression instanceof Expr.TupleLiteral tuple) {
            return checker.literals.tuple(tuple, hint);
        } else if (expression instanceof Expr.ListLiteral list) {
            return checker.literals.list(list, hint);
        } else if (expression instanceof Expr.MapLiteral map) {
            return checker.literals.map(map, hint);
        } else if (expression instanceof Expr.StructLiteral struct) {
            return checker.literals.struct(struct, hint);
        } else if (expression instanceof Expr.TypeLiteral type) {
            return Terms.type(checker.types.read(type.type()));
        }
        return control(expression, hint);
    }

    private Term control(Expr expression, Type hint) {
        if (expression instanceof Expr.If choice) {
            return checker.control.choose(choice, hint);
        } else if (expression instanceof Expr.Match match) {
            return checker.matches.match(match, hint);
        } else if (expression instanceof Expr.While loop) {
            return checker.loops.repeat(loop);
        } else if (expression instanceof Expr.For loop) {
            return checker.loops.each(loop);
        } else if (expression instanceof Expr.Break || expression instanceof Expr.Continue) {
            return checker.loops.leave(expression);
        } else if (expression instanceof Expr.Return exit) {
            return checker.control.leave(exit);
        } else if (expression instanceof Expr.Raise raise) {
            return new Term.Raise(Type.NEVER, raise.at().start(), checker.expect(raise.value(), Type.ANY));
        } else if (expression instanceof Expr.Try attempt) {
            return checker.control.attempt(attempt, hint);
        } else if (expression instanceof Expr.Use use) {
            return checker.control.use(use, hint);
        } else if (expression instanceof Expr.Open open) {
            return checker.control.open(open, hint);
        }
        return Terms.UNKNOWN;
    }
}
