package dev.fife.vm.check;

import dev.fife.vm.checked.Procedure;
import dev.fife.vm.checked.Term;
import dev.fife.vm.checked.Variable;
import dev.fife.vm.quote.Generation;
import dev.fife.vm.support.Declarations;
import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Parser;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.syntax.TypeSyntax;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks procedures, generators and lambdas. */
final class Procedures {
    /** A procedure whose signature has been read, and whose body has not. */
    record Header(Expr.Procedure syntax, Scope scope, Frame frame, Type.Proc signature) {}

    private final Checker checker;

    Procedures(Checker checker) {
        this.checker = checker;
    }

    Term literal(Expr.Procedure syntax, Type hint) {
        Procedure procedure =
                syntax.form() == Expr.Procedure.Form.LAMBDA ? lambda(syntax, hint) : body(header(syntax, null), "");
        return new Term.MakeClosure(procedure.definition().signature(), procedure);
    }

    /** @param stored the signature that the text had when it was stored, whose type variables it keeps */
    Header header(Expr.Procedure syntax, Type.@Nullable Proc stored) {
        boolean keep = stored != null
                && stored.variables().size() == syntax.typeParameters().size();
        List<Type.Variable> variables =
                keep && stored != null ? stored.variables() : TypeReader.variables(syntax.typeParameters());
        Frame frame = new Frame(checker.scope.frame);
        Scope scope = checker.scope.procedure(frame, variables);
        return checker.within(scope, () -> {
            checker.types.introduce(syntax.typeParameters(), variables, !keep);
            List<Type> parameters = new ArrayList<>();
            for (Expr.Parameter parameter : syntax.parameters()) {
                TypeSyntax type = parameter.type();
                parameters.add(type == null ? Type.UNKNOWN : checker.types.read(type));
            }
            TypeSyntax written = syntax.result();
            Type result = written == null ? Type.UNIT : checker.types.read(written);
            if (syntax.form() == Expr.Procedure.Form.GENERATOR) {
                if (written != null && !Types.compatible(result, Type.SOURCE)) {
                    checker.report(written.at(), "a generator's result is always `source`", "leave it out");
                }
                result = Type.SOURCE;
            }
            frame.result = result;
            frame.resultAt = written == null ? null : written.at();
            return new Header(syntax, scope, frame, new Type.Proc(variables, parameters, result));
        });
    }

    Procedure body(Header header, String name) {
        Expr.Procedure syntax = header.syntax();
        Type.Proc signature = header.signature();
        List<Variable> parameters = new ArrayList<>();
        Term body = checker.within(header.scope(), () -> {
            parameters.addAll(declare(syntax, signature.params()));
            return checker.operand(syntax.body(), signature.result()).as(signature.result(), header.frame().resultAt);
        });
        if (syntax.form() == Expr.Procedure.Form.GENERATOR) {
            body = tracked(name, parameters, body, syntax.at().start());
        }
        return new Wiring(checker, header.frame(), syntax.at()).procedure(name, signature, parameters, body);
    }

    private List<Variable> declare(Expr.Procedure syntax, List<Type> types) {
        checker.facts.scopes.put(syntax.at(), checker.scope);
        checker.names.areDistinct(
                syntax.parameters().stream().map(Expr.Parameter::name).toList(), "parameter");
        List<Variable> parameters = new ArrayList<>();
        for (int i = 0; i < types.size(); i++) {
            parameters.add(
                    checker.names.declare(syntax.parameters().get(i).name(), types.get(i), Variable.Form.CONSTANT));
        }
        return parameters;
    }

    /** A generator notes its call, so that the code that it writes can lead back to it. */
    private static Term tracked(String name, List<Variable> parameters, Term body, int at) {
        Term names = Terms.tuple(
                parameters.stream().map(each -> Terms.string(each.name())).toList());
        Term values = Terms.tuple(parameters.stream()
                .map(each -> Terms.inject(Terms.get(each, at)))
                .toList());
        return Terms.after(
                List.of(Terms.call(Type.UNIT, at, Generation.class, "enter", Terms.string(name), names, values)),
                new Term.Finally(Type.SOURCE, body, Terms.call(Type.UNIT, at, Generation.class, "leave")));
    }

    Procedure lambda(Expr.Procedure syntax, Type hint) {
        int count = syntax.parameters().size();
        Type.Proc wanted = Hints.shape(hint) instanceof Type.Proc proc ? proc : null;
        List<Type> given = wanted == null ? List.of() : wanted.params();
        // (key, value) => … takes one tuple apart, where that is what it is given.
        Type whole = count > 1 && given.size() == 1 ? given.get(0) : null;
        if (whole != null
                && Types.resolve(whole) instanceof Type.Tuple tuple
                && tuple.parts().size() == count) {
            given = tuple.parts();
        } else if (whole != null && Hints.isUnknown(whole)) {
            given = Collections.nCopies(count, whole);
        } else {
            whole = null;
        }
        boolean told = wanted != null && given.size() == count;
        if (wanted != null && !told) {
            checker.report(
                    syntax.at(),
                    "expected a procedure of " + Calls.count(given.size(), "parameter") + ", found one of " + count,
                    "it must be " + Mismatch.show(wanted));
        }
        List<Type.Variable> variables = wanted == null ? List.of() : wanted.variables();
        Frame frame = new Frame(checker.scope.frame);
        frame.result = wanted == null ? Hints.NONE : wanted.result();
        Scope scope = checker.scope.procedure(frame, variables);
        List<Type> types = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Type offered = told ? given.get(i) : null;
            Expr.Parameter parameter = syntax.parameters().get(i);
            types.add(checker.within(scope, () -> parameterType(parameter, offered)));
        }
        List<Variable> parameters = checker.within(scope, () -> declare(syntax, types));
        List<Term> effects = new ArrayList<>();
        if (whole != null) {
            Variable tuple = new Variable("", new Type.Tuple(types), Variable.Form.CONSTANT);
            for (int i = 0; i < count; i++) {
                Term part = new Term.GetPart(
                        types.get(i), Terms.get(tuple, syntax.at().start()), i);
                effects.add(Terms.declare(parameters.get(i), part));
            }
            parameters = List.of(tuple);
        }
        Term body = checker.within(scope, () -> lambdaBody(syntax, frame));
        Type.Proc signature = wanted != null && !told
                ? wanted
                : new Type.Proc(
                        variables,
                        parameters.stream().map(Variable::type).toList(),
                        Objects.requireNonNull(frame.result));
        return new Wiring(checker, frame, syntax.at()).procedure("", signature, parameters, Terms.after(effects, body));
    }

    private Type parameterType(Expr.Parameter parameter, @Nullable Type offered) {
        TypeSyntax written = parameter.type();
        if (written != null) {
            return checker.types.read(written);
        }
        if (offered == null && !checker.mayBeUninformed()) {
            String name = parameter.name().text();
            checker.report(
                    parameter.name().at(),
                    "the type of `" + name + "` is not known here",
                    "write it: `(" + name + ": int) => …`");
        }
        return offered == null ? Type.UNKNOWN : offered;
    }

    /** Leaves the result type in the frame. A body with a {@code return} is checked again once that is known. */
    private Term lambdaBody(Expr.Procedure syntax, Frame frame) {
        TypeSyntax written = syntax.result();
        Type hint = written != null ? checker.types.read(written) : Objects.requireNonNull(frame.result);
        frame.result = hint;
        int before = checker.problems.size();
        Operand body = checker.operand(syntax.body(), hint);
        Term term = body.term();
        if (Hints.isKnown(hint)) {
            term = body.as(hint);
        } else {
            Type result = body.type();
            for (Type returned : frame.returned) {
                Type joined = Join.of(result, returned, checker.isLenient());
                result = joined != null ? joined : checker.isLenient() ? Type.UNKNOWN : result;
            }
            frame.result = result;
            if (!frame.returned.isEmpty() && checker.problems.size() == before) {
                term = checker.expect(syntax.body(), result);
            }
        }
        return Terms.step(syntax.body(), term);
    }

    /** A library procedure as a value: itself if it fits, and otherwise a lambda that calls it. */
    Term fromLibrary(Expr.Reference reference, Type hint) {
        Prelude.Signature form = Objects.requireNonNull(checker.prelude.principal(reference.name()));
        checker.facts.mention(reference.at(), form.name(), form.type(), false, null, form.doc());
        if (Hints.shape(hint) instanceof Type.Proc wanted && !Types.compatible(form.type(), wanted)) {
            Term adapter = adapter(reference.name(), null, wanted, reference.at());
            if (adapter != null) {
                return adapter;
            }
        }
        return Terms.call(
                form.type(), reference.at().start(), Declarations.class, "libraryProcedure", Terms.string(form.name()));
    }

    /** Lets a polymorphic procedure stand where one of its instances is wanted. */
    Term adapt(Term term, Type hint, Span at) {
        if (!(Types.resolve(term.type()) instanceof Type.Proc type)
                || type.variables().isEmpty()
                || !(Hints.shape(hint) instanceof Type.Proc wanted)) {
            return term;
        }
        Variable procedure = new Variable("procedure", term.type(), Variable.Form.CONSTANT);
        Term adapter = adapter(procedure.name(), procedure, wanted, at);
        return adapter == null ? term : Terms.after(List.of(Terms.declare(procedure, term)), adapter);
    }

    /** The adapter is checked from a text of its own, so that it can be stored and read like any lambda. */
    private @Nullable Term adapter(String callee, @Nullable Variable variable, Type.Proc wanted, Span at) {
        if (!wanted.variables().isEmpty()) {
            return null;
        }
        String parameters = IntStream.rangeClosed(1, wanted.params().size())
                .mapToObj(i -> "x" + i)
                .collect(Collectors.joining(", ", "(", ")"));
        String text = parameters + " => " + callee + parameters;
        Outside outside = new Outside(Source.of(text), checker.scope.variables);
        if (variable != null) {
            outside.lend(variable);
        }
        Checker inner = new Checker(
                outside, checker.placeOf(at.start()), checker.prelude, checker.mode, new Facts(), checker.run);
        Expr lambda =
                (Expr) Parser.parse(text, List.of()).program().statements().get(0);
        Term adapter = inner.check(lambda, wanted);
        return inner.problems.isEmpty() ? adapter : null;
    }
}
