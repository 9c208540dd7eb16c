package dev.fife.vm.check;

import dev.fife.vm.types.Bound;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * What is known so far of the type arguments of one call. A variable is <em>fixed</em> by an argument that could not
 * have another type, such as a stored list; otherwise it is the join of all that is passed for it, or what the call's
 * place expects if that is wider.
 */
final class Inference {
    private final List<Type.Variable> variables;
    private final boolean lenient;
    private final Type[] found;
    private final Type[] expected;
    private final boolean[] fixed;
    private boolean widens;

    Inference(List<Type.Variable> variables, boolean lenient) {
        this.variables = variables;
        this.lenient = lenient;
        this.found = new Type[variables.size()];
        this.expected = new Type[variables.size()];
        this.fixed = new boolean[variables.size()];
        Arrays.fill(found, Type.NEVER);
        Arrays.fill(expected, Type.UNKNOWN);
    }

    private interface Visit {
        void variable(int index, Type type, boolean nested);
    }

    /** Notes what the call's place wants of its result. */
    void expect(Type result, Type hint) {
        if (variables.isEmpty() || Types.resolve(hint) == Type.UNIT) {
            return;
        }
        // A result that is only a variable is converted afterwards, so there is no need to widen the variable.
        widens = !(Types.resolve(result) instanceof Type.Variable);
        if (widens && Types.resolve(hint) == Type.ANY) {
            // Whatever the result is, it fits: `any` says nothing of the content of a T?.
            return;
        }
        boolean unwrap = widens && !(Types.resolve(result) instanceof Type.Optional);
        Type wanted = hint == Hints.SHOWN ? Type.ANY : unwrap ? Hints.wanted(hint) : hint;
        match(result, wanted, false, (index, type, nested) -> expected[index] = type, new IdentityHashMap<>());
    }

    /** @param firm whether the argument keeps its type whatever is expected of it, as a variable does */
    void learn(Type parameter, Type argument, boolean firm) {
        if (variables.isEmpty()) {
            return;
        }
        Visit visit = (index, type, nested) -> {
            if (fixed[index]) {
                return;
            }
            fixed[index] = firm && nested && type != Type.NEVER && !Hints.isVague(type) && Hints.isKnown(type);
            Type joined = fixed[index] ? type : Join.of(found[index], type, lenient);
            found[index] = joined != null ? joined : lenient ? Type.UNKNOWN : found[index];
        };
        match(parameter, argument, false, visit, new IdentityHashMap<>());
        // A variable that only a bound mentions is told by the fields of the struct that meets the bound.
        for (int i = 0; i < found.length; i++) {
            if (variables.get(i).bound() instanceof Bound.HasFields bound && found[i] != Type.NEVER) {
                match(bound.struct(), found[i], true, visit, new IdentityHashMap<>());
            }
        }
    }

    private void match(Type pattern, Type type, boolean nested, Visit visit, Map<Type, Type> seen) {
        Type p = Types.resolve(pattern);
        Type t = Types.resolve(type);
        int index = p instanceof Type.Variable variable ? variables.indexOf(variable) : -1;
        if (index >= 0) {
            visit.variable(index, type, nested);
            return;
        }
        if (p instanceof Type.Basic || p instanceof Type.Variable || seen.put(pattern, t) == t) {
            return;
        }
        if (pattern instanceof Type.Named a
                && type instanceof Type.Named b
                && a.name().equals(b.name())
                && a.arguments().size() == b.arguments().size()) {
            // A parameter that the type never uses shows only in its name.
            for (int i = 0; i < a.arguments().size(); i++) {
                Type argument = a.arguments().get(i);
                if (!Types.mentions(p, node -> node == argument) && argument instanceof Type.Variable) {
                    match(argument, b.arguments().get(i), true, visit, seen);
                }
            }
        }
        Fields fields = Types.fields(p);
        Fields others = Types.fields(t);
        if (t == Type.UNKNOWN) {
            Types.parts(p).forEach(part -> match(part, t, true, visit, seen));
        } else if (p instanceof Type.Optional optional && !(t instanceof Type.Optional)) {
            match(optional.content(), type, nested, visit, seen);
        } else if (p.getClass() != t.getClass()
                || !Types.binders(t).isEmpty() != !Types.binders(p).isEmpty()) {
            return;
        } else if (fields != null && others != null) {
            for (Field field : fields.declared()) {
                Type other = others.typeOf(field.name());
                if (other != null && isFreeOfBinders(other, t, field.type())) {
                    match(field.type(), other, true, visit, seen);
                }
            }
        } else {
            List<Type> patterns = Types.parts(p);
            List<Type> types = Types.parts(t);
            for (int i = 0; patterns.size() == types.size() && i < patterns.size(); i++) {
                if (isFreeOfBinders(types.get(i), t, patterns.get(i))) {
                    match(patterns.get(i), types.get(i), true, visit, seen);
                }
            }
        }
    }

    /** A variable must not be solved as something that is bound inside the argument's own type. */
    private static boolean isFreeOfBinders(Type part, Type whole, Type pattern) {
        List<Type.Variable> binders = Types.binders(whole);
        return binders.isEmpty()
                || !(Types.resolve(pattern) instanceof Type.Variable)
                || !Types.mentions(part, node -> node instanceof Type.Variable v && binders.contains(v));
    }

    /** The type as a hint for an argument: only what cannot change any more is filled in. */
    Type hint(Type parameter) {
        return fill(
                parameter,
                i -> fixed[i]
                        ? found[i]
                        : widens || Hints.shape(expected[i]) instanceof Type.Proc ? expected[i] : Hints.NONE);
    }

    /** The best guess so far, with {@code never} where nothing is known. */
    Type guess(Type parameter) {
        return fill(parameter, this::solve);
    }

    List<Type> solution() {
        return IntStream.range(0, variables.size()).mapToObj(this::solve).toList();
    }

    private Type fill(Type type, IntFunction<Type> argument) {
        return Types.substitute(
                type,
                variables,
                IntStream.range(0, variables.size()).mapToObj(argument).toList());
    }

    private Type solve(int index) {
        Type type = found[index];
        Type wanted = expected[index];
        if (fixed[index]) {
            return type;
        }
        boolean open = type == Type.NEVER || (Hints.isVague(type) && Types.resolve(wanted) != Type.ANY);
        if (Hints.isKnown(wanted) && (open || widens)) {
            Type joined = Join.of(wanted, type, false);
            if (joined != null && Types.equivalent(joined, wanted) && fits(index, wanted)) {
                return wanted;
            }
        }
        if (type != Type.NEVER) {
            return type;
        }
        if (lenient) {
            return Type.UNKNOWN;
        }
        return variables.get(index).bound() == Bound.Basic.NUMBER ? Type.INT : Type.NEVER;
    }

    private boolean fits(int index, Type type) {
        List<Type> arguments = new ArrayList<>(Collections.nCopies(variables.size(), Type.UNKNOWN));
        arguments.set(index, type);
        return Bounds.lack(variables, arguments, index) == null;
    }
}
