package dev.fife.vm.check;

import dev.fife.vm.checked.Operator;
import dev.fife.vm.checked.Term;
import dev.fife.vm.checked.Variable;
import dev.fife.vm.syntax.Expr;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Unit;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Short ways to build the checked tree. */
final class Terms {
    static final Term UNIT = new Term.Constant(Type.UNIT, Unit.VALUE);
    static final Term TRUE = new Term.Constant(Type.BOOL, true);
    static final Term FALSE = new Term.Constant(Type.BOOL, false);
    /** Stands for what could not be checked. It never runs. */
    static final Term UNKNOWN = new Term.Constant(Type.UNKNOWN, Unit.VALUE);
    /** The type of a Java object that passes between two supporting methods and is never a Fife value. */
    static final Type HOST = new Type.Opaque("host", "host", Type.ANY);

    private static final ClassValue<Map<String, Method>> METHODS = new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> owner) {
            Map<String, Method> byName = new HashMap<>();
            for (Method method : owner.getDeclaredMethods()) {
                byName.put(method.getName(), method);
            }
            return byName;
        }
    };

    private Terms() {}

    static Term integer(long value) {
        return new Term.Constant(Type.INT, value);
    }

    static Term string(String value) {
        return new Term.Constant(Type.STRING, value);
    }

    static Term none(Type optional) {
        return new Term.Constant(optional, None.NONE);
    }

    static Term type(Type denoted) {
        return new Term.TypeValue(Type.TYPE, denoted);
    }

    static Term tuple(List<Term> parts) {
        return new Term.NewTuple(new Type.Tuple(parts.stream().map(Term::type).toList()), parts);
    }

    static Term inject(Term value) {
        Type type = Types.resolve(value.type());
        return type == Type.ANY || type == Type.NEVER ? value : new Term.Inject(Type.ANY, value);
    }

    static Term get(Variable variable, int at) {
        return new Term.Get(variable.type(), at, variable);
    }

    static Term declare(Variable variable, Term value) {
        return new Term.Declare(Type.UNIT, variable, value);
    }

    /** Adds an effect that evaluates the value, and gives a term that reads it again. */
    static Term keep(Term value, int at, List<Term> effects) {
        Variable temporary = new Variable("", value.type(), Variable.Form.CONSTANT);
        effects.add(declare(temporary, value));
        return get(temporary, at);
    }

    static Term after(List<Term> effects, Term result) {
        return effects.isEmpty() ? result : new Term.Sequence(result.type(), List.copyOf(effects), result);
    }

    /** Lets the debugger stop at a body that is no block, whose statements would do that. */
    static Term step(Expr body, Term term) {
        return body instanceof Expr.Block
                ? term
                : new Term.Step(term.type(), body.at().start(), term);
    }

    static Term operate(Type type, int at, Operator operator, Term... operands) {
        return new Term.Operate(type, at, operator, List.of(operands));
    }

    static Term not(Term condition) {
        return operate(Type.BOOL, 0, Operator.NOT, condition);
    }

    static Term and(Term left, Term right) {
        if (left == TRUE || right == TRUE) {
            return left == TRUE ? right : left;
        }
        return new Term.If(Type.BOOL, left, right, FALSE);
    }

    static Term or(Term left, Term right) {
        return new Term.If(Type.BOOL, left, TRUE, right);
    }

    static Term exit(Term.Label label) {
        return new Term.Exit(Type.NEVER, label, UNIT);
    }

    /** A call of a static method that is not overloaded. */
    static Term call(Type type, int at, Class<?> owner, String name, Term... arguments) {
        return new Term.CallNative(type, at, method(owner, name), List.of(), List.of(arguments));
    }

    static Method method(Class<?> owner, String name) {
        return Objects.requireNonNull(METHODS.get(owner).get(name), name);
    }
}
