package dev.fife.vm.check;

import dev.fife.vm.checked.Term;
import dev.fife.vm.checked.Variable;
import dev.fife.vm.library.Native;
import dev.fife.vm.quote.Generation;
import dev.fife.vm.support.Declarations;
import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Identifier;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.syntax.TypeSyntax;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Definition;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks calls of procedures and methods. */
final class Calls {
    private final Checker checker;

    Calls(Checker checker) {
        this.checker = checker;
    }

    static List<Expr> values(List<Expr.Argument> arguments) {
        return arguments.stream().map(Expr.Argument::value).toList();
    }

    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    Term call(Expr.Call call, Type hint) {
        Expr callee = call.callee();
        Type named = checker.names.typeNamedBy(callee);
        if (named != null) {
            return checker.constructors.struct(named, call, hint);
        }
        if (callee instanceof Expr.Member member) {
            checker.facts.members.put(member.name().at(), member);
            Type owner = checker.names.typeNamedBy(member.target());
            return owner != null
                    ? checker.constructors.branch(owner, member, call, hint)
                    : checker.members.through(member, target -> onMember(target, member, call, hint));
        }
        List<Prelude.Signature> forms = checker.names.libraryForms(callee);
        return forms.isEmpty()
                ? closure(checker.check(callee, Hints.NONE), call, hint)
                : library(forms, null, callee.at(), call, hint);
    }

    private Term onMember(Term target, Expr.Member member, Expr.Call call, Type hint) {
        Identifier name = member.name();
        if (!checker.names.isWritten(name) || Hints.isUnknown(target.type())) {
            return checker.skim(values(call.arguments()));
        }
        Field field = checker.members.find(target.type(), name);
        boolean callable = field != null && Types.resolve(field.type()) instanceof Type.Proc;
        List<Prelude.Signature> forms = callable ? List.of() : Methods.of(checker.prelude, target.type(), name.text());
        if (!forms.isEmpty()) {
            // After ?. the hint is of the whole, which is optional.
            return library(forms, target, name.at(), call, member.safe() ? Hints.NONE : hint);
        }
        boolean isPart = Types.resolve(target.type()) instanceof Type.Tuple
                && Character.isDigit(name.text().codePoints().findFirst().orElse(' '));
        Term callee = field != null || isPart
                ? checker.members.field(target, member)
                : checker.members.missing(target.type(), member, "method");
        checker.facts.types.put(member, callee.type());
        return closure(callee, call, member.safe() ? Hints.NONE : hint);
    }

    private Term closure(Term callee, Expr.Call call, Type hint) {
        if (!(Types.resolve(callee.type()) instanceof Type.Proc type)) {
            if (!Hints.isUnknown(callee.type())) {
                checker.report(
                        call.callee().at(),
                        "this is " + Mismatch.show(callee.type()) + ", not a procedure",
                        Types.resolve(callee.type()) == Type.ANY ? "say what it holds with `as proc(…) -> …`" : "");
            }
            return checker.skim(values(call.arguments()));
        }
        Expr.Procedure declaration = call.callee() instanceof Expr.Reference reference
                        && checker.scope.find(reference.name(), false) instanceof Symbol.Value value
                ? value.declaration()
                : null;
        if (!hasArity(call, List.of(type.params().size()), "its type is " + Mismatch.show(type))) {
            return checker.skim(values(call.arguments()));
        }
        Application application = new Application(checker, type.variables(), type.result(), hint);
        for (int i = 0; i < type.params().size(); i++) {
            TypeSyntax written =
                    declaration == null ? null : declaration.parameters().get(i).type();
            application.add(new Application.Argument(
                    call.arguments().get(i).value(), type.params().get(i), written == null ? null : written.at()));
        }
        return invoke(callee, application.finish(call.at()), position(call));
    }

    private static int position(Expr.Call call) {
        return (call.callee() instanceof Expr.Member member ? member.name().at() : call.at()).start();
    }

    /** A call that may be of a generator says where it stands, so that errors in the code can lead back to it. */
    private Term invoke(Term callee, Application.Applied applied, int at) {
        Term target = callee;
        List<Term> arguments = applied.arguments();
        List<Term> effects = new ArrayList<>();
        if (Types.resolve(applied.result()) == Type.SOURCE) {
            target = Terms.keep(callee, at, effects);
            arguments = new ArrayList<>();
            for (Term argument : applied.arguments()) {
                arguments.add(Terms.keep(argument, at, effects));
            }
            Definition.Place place = checker.placeOf(at);
            effects.add(Terms.call(
                    Type.UNIT,
                    at,
                    Generation.class,
                    "calling",
                    Terms.string(place.file()),
                    Terms.integer(place.line())));
            Term through = callee instanceof Term.Get get && get.variable().form() == Variable.Form.LOCATION
                    ? new Term.Address(new Type.Location(get.variable().type()), get.variable())
                    : target;
            Term result = new Term.Call(applied.result(), at, target, applied.typeArguments(), arguments);
            return Terms.after(effects, Terms.call(applied.result(), at, Generation.class, "called", through, result));
        }
        return new Term.Call(applied.result(), at, target, applied.typeArguments(), arguments);
    }

    private Term library(
            List<Prelude.Signature> forms, @Nullable Term receiver, Span nameAt, Expr.Call call, Type hint) {
        int given = receiver == null ? 0 : 1;
        List<Prelude.Signature> general =
                forms.stream().filter(form -> !Prelude.isTwin(form)).toList();
        List<Integer> arities = general.stream()
                .map(form -> form.parameters().size() - given)
                .distinct()
                .sorted()
                .toList();
        List<Prelude.Signature> fitting = general.stream()
                .filter(form ->
                        form.parameters().size() - given == call.arguments().size())
                .toList();
        Prelude.Signature shown = fitting.isEmpty() ? general.get(general.size() - 1) : fitting.get(0);
        checker.facts.mention(nameAt, shown.name(), visible(shown, given), false, null, shown.doc());
        String parameters = String.join(
                ", ", shown.parameters().subList(given, shown.parameters().size()));
        if (!hasArity(call, arities, "it is called as `" + shown.name() + "(" + parameters + ")`")) {
            return checker.skim(values(call.arguments()));
        }
        for (Prelude.Signature form : fitting.subList(1, fitting.size())) {
            int before = checker.problems.size();
            Term term = library(form, receiver, call, hint);
            if (checker.problems.size() == before) {
                return term;
            }
            checker.forgetProblemsAfter(before);
        }
        return library(shown, receiver, call, hint);
    }

    /** The type of a method without its receiver. */
    static Type.Proc visible(Prelude.Signature form, int given) {
        Type.Proc type = form.type();
        return new Type.Proc(
                type.variables(), type.params().subList(given, type.params().size()), type.result());
    }

    private Term library(Prelude.Signature form, @Nullable Term receiver, Expr.Call call, Type hint) {
        Type.Proc type = form.type();
        Application application = new Application(checker, type.variables(), type.result(), hint);
        Iterator<Type> parameters = type.params().iterator();
        if (receiver != null) {
            Expr.Member member = (Expr.Member) call.callee();
            Expr target = member.target();
            Operand operand = Hints.isVague(receiver.type()) && !(receiver instanceof Term.Content)
                    ? checker.tentatively(() -> checker.operand(target, Hints.NONE))
                    : Operand.of(checker, target.at(), receiver);
            application.receive(new Application.Argument(target, parameters.next(), null), operand);
        }
        for (Expr.Argument argument : call.arguments()) {
            Type parameter = parameters.next();
            application.add(
                    new Application.Argument(argument.value(), parameter == Type.ANY ? Hints.SHOWN : parameter, null));
        }
        Application.Applied applied = application.finish(call.at());
        int at = position(call);
        Native code = form.code();
        if (code == null) {
            Term callee = Terms.call(type, at, Declarations.class, "libraryProcedure", Terms.string(form.name()));
            return invoke(callee, applied, at);
        }
        Native twin = twin(code, applied);
        return twin != null
                ? new Term.CallNative(
                        applied.result(), at, twin.method(), List.of(), unboxed(applied.arguments(), code))
                : new Term.CallNative(
                        applied.result(), at, code.method(), applied.typeArguments(), applied.arguments());
    }

    /** A faster form for exactly these arguments. */
    private @Nullable Native twin(Native code, Application.Applied applied) {
        List<Term> arguments = unboxed(applied.arguments(), code);
        Type.Proc exact = new Type.Proc(arguments.stream().map(Term::type).toList(), applied.result());
        for (Prelude.Signature form :
                code.isMethod() ? checker.prelude.methods(code.name()) : checker.prelude.procedures(code.name())) {
            if (Prelude.isTwin(form) && Types.equivalent(form.type(), exact)) {
                return form.code();
            }
        }
        return null;
    }

    /** The arguments before any was put in an {@code any}; a method's are kept, since its receiver fixes their types. */
    private static List<Term> unboxed(List<Term> arguments, Native code) {
        return arguments.stream()
                .map(term -> term instanceof Term.Inject inject && !code.isMethod() ? inject.value() : term)
                .toList();
    }

    /** Whether the call has one of these numbers of arguments, all by position; if not, says so. */
    private boolean hasArity(Expr.Call call, List<Integer> arities, String advice) {
        for (Expr.Argument argument : call.arguments()) {
            Identifier label = argument.label();
            if (label != null) {
                checker.report(label.at(), "a procedure takes its arguments by position", "leave out the label");
                return false;
            }
        }
        if (values(call.arguments()).stream().anyMatch(checker.spreads::contains)) {
            return false;
        }
        int given = call.arguments().size();
        if (!arities.contains(given)) {
            int most = arities.get(arities.size() - 1);
            String others = arities.stream()
                    .filter(arity -> arity < most)
                    .map(arity -> arity + " or ")
                    .collect(Collectors.joining());
            checker.report(call.at(), "expected " + others + count(most, "argument") + ", found " + given, advice);
        }
        return arities.contains(given);
    }
}
