package dev.fife.vm.check;

import dev.fife.vm.checked.Term;
import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Fits the arguments of one call or constructor to its parameters, and infers its type arguments. */
final class Application {
    /** @param declaration where the parameter was declared, if that is in this text */
    record Argument(Expr value, Type parameter, @Nullable Span declaration) {}

    record Applied(List<Type> typeArguments, List<Term> arguments, Type result) {}

    private final Checker checker;
    private final List<Type.Variable> variables;
    private final Type result;
    private final Inference inference;
    private final List<Argument> arguments = new ArrayList<>();
    private final List<@Nullable Operand> operands = new ArrayList<>();

    Application(Checker checker, List<Type.Variable> variables, Type result, Type hint) {
        this.checker = checker;
        this.variables = variables;
        this.result = result;
        this.inference = new Inference(variables, checker.isLenient());
        inference.expect(result, hint);
    }

    /** Adds an argument that has been checked already, as a method's receiver has. */
    void receive(Argument argument, Operand operand) {
        arguments.add(argument);
        operands.add(operand);
        inference.learn(argument.parameter(), operand.type(), true);
    }

    void add(Argument argument) {
        arguments.add(argument);
        operands.add(variables.isEmpty() || !needsTypes(argument) ? check(argument) : null);
    }

    /** A lambda, or a name that may be polymorphic, is checked after the arguments that tell what it takes. */
    private static boolean needsTypes(Argument argument) {
        Expr value = unwrap(argument.value());
        return Hints.shape(argument.parameter()) instanceof Type.Proc
                && (value instanceof Expr.Reference
                        || value instanceof Expr.Linked
                        || (value instanceof Expr.Procedure lambda && lambda.form() == Expr.Procedure.Form.LAMBDA));
    }

    private static Expr unwrap(Expr expression) {
        return expression instanceof Expr.Group group ? unwrap(group.inner()) : expression;
    }

    private Operand check(Argument argument) {
        return learn(argument, checker.operand(argument.value(), inference.hint(argument.parameter())));
    }

    private Operand learn(Argument argument, Operand operand) {
        Term term = operand.term();
        boolean flexible = term instanceof Term.NewList
                || term instanceof Term.NewMap
                || term instanceof Term.NewTuple
                || term instanceof Term.NewVariant
                || term instanceof Term.NewStruct
                || term instanceof Term.MakeClosure;
        Type type = checker.mayBeUninformed() ? operand.type() : Hints.tighten(operand.type());
        inference.learn(argument.parameter(), type, !flexible);
        return operand;
    }

    Applied finish(Span at) {
        for (int next = nextWaiting(); next >= 0; next = nextWaiting()) {
            operands.set(next, checkWaiting(arguments.get(next)));
        }
        List<Type> solution = inference.solution();
        if (!Bounds.require(checker, variables, solution, at)) {
            return new Applied(solution, List.of(), Type.UNKNOWN);
        }
        List<Term> terms = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            Argument argument = arguments.get(i);
            Type parameter = Types.substitute(argument.parameter(), variables, solution);
            terms.add(Objects.requireNonNull(operands.get(i)).as(parameter, argument.declaration()));
        }
        return new Applied(solution, terms, Types.substitute(result, variables, solution));
    }

    private int nextWaiting() {
        int first = -1;
        for (int i = 0; i < operands.size(); i++) {
            if (operands.get(i) == null) {
                if (!isOpen(procedureHint(arguments.get(i)))) {
                    return i;
                }
                first = first < 0 ? i : first;
            }
        }
        return first;
    }

    private Operand checkWaiting(Argument argument) {
        Type.Proc hint = procedureHint(argument);
        if (isOpen(hint)) {
            // As in fold([], (all, x) => all + [x]): only the body can tell what the parameter holds.
            Type loose = Hints.loosen(hint);
            Type tried = checker.tentatively(
                    () -> checker.check(argument.value(), loose).type());
            inference.learn(argument.parameter(), Hints.tighten(tried), false);
            hint = procedureHint(argument);
        }
        return learn(argument, checker.operand(argument.value(), hint));
    }

    private static boolean isOpen(Type.Proc hint) {
        return hint.params().stream().anyMatch(type -> type == Type.NEVER || Hints.isVague(type));
    }

    private Type.Proc procedureHint(Argument argument) {
        Type.Proc declared = (Type.Proc) Hints.shape(argument.parameter());
        Type.Proc guessed = (Type.Proc) inference.guess(declared);
        return declared.variables().isEmpty()
                ? new Type.Proc(guessed.params(), inference.hint(declared.result()))
                : guessed;
    }
}
