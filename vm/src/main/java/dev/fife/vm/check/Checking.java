package dev.fife.vm.check;

import dev.fife.vm.checked.Procedure;
import dev.fife.vm.checked.Term;
import dev.fife.vm.checked.Variable;
import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Parsed;
import dev.fife.vm.syntax.Parser;
import dev.fife.vm.syntax.Problem;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.syntax.Statement;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks a whole program, or one stored procedure on its own. No text makes these throw. */
public final class Checking {
    /** The origin of the wire {@code root}, which each run fills with its own. */
    public static final Object ROOT = new Object();

    private Checking() {}

    /**
     * @param names what the program can use without declaring it, besides {@code root} and the library
     * @param run lets the check be stopped, and a message suggest a stored name
     */
    public static Checked program(
            Source source, Parsed parsed, Definition.Place place, Map<String, Link> names, Prelude prelude, Run run) {
        return program(source, parsed, place, names, prelude, run, Map.of());
    }

    /** @param provenances for the range of each source that a generator gave to a compile-time hole, that call */
    public static Checked program(
            Source source,
            Parsed parsed,
            Definition.Place place,
            Map<String, Link> names,
            Prelude prelude,
            Run run,
            Map<Span, Any> provenances) {
        Outside outside = Outside.ofProgram(source, names);
        if (!names.containsKey("root")) {
            outside.lend(outside.add("root", Type.ENV, false, ROOT));
        }
        Checker checker = new Checker(outside, place, prelude, Checker.Mode.PROGRAM, new Facts(), run);
        checker.problems.addAll(parsed.problems());
        checker.quotes.provenances.putAll(provenances);
        Frame frame = new Frame(null);
        Term body = Terms.UNKNOWN;
        try {
            body = checker.within(
                    outside.scope.procedure(frame, List.of()),
                    () -> checker.check(parsed.program(), Hints.OPTIONAL_VALUE));
        } catch (StackOverflowError overflow) {
            checker.report(new Span(0, 0), "this program is nested too deeply to check", "");
        }
        Type.Proc signature = new Type.Proc(List.of(), body.type() == Type.NEVER ? Type.UNIT : body.type());
        Procedure procedure = new Wiring(
                        checker, frame, new Span(0, source.text().length()))
                .procedure("", signature, List.of(), body);
        return conclude(checker, procedure, parsed.problems(), parsed.program());
    }

    public static Parsed parse(Source source) {
        return Parser.parse(source.text(), source.linkSpans());
    }

    /** Checks a stored definition against its signature. The procedure has that very definition, and all its wires. */
    public static Checked stored(Definition definition, Prelude prelude) {
        Outside outside = surroundings(definition);
        Checked fresh = check(definition, outside, prelude, Checker.Mode.STORED);
        Variable[] wires = new Variable[definition.wires().size()];
        outside.origins.forEach((variable, wire) -> wires[(Integer) wire] = variable);
        Procedure checked = fresh.procedure();
        Procedure procedure = new Procedure(
                definition,
                checked.start(),
                checked.typeParameters(),
                checked.parameters(),
                List.of(wires),
                checked.body());
        List<Object> origins =
                IntStream.range(0, wires.length).<Object>mapToObj(i -> i).toList();
        return new Checked(procedure, origins, fresh.problems(), fresh.facts(), fresh.source(), fresh.tree());
    }

    /**
     * Checks a definition whose text has been changed, quotes included. The procedure has a new definition with only
     * the wires and types that the text uses.
     */
    public static Checked revised(Definition definition, Prelude prelude) {
        return check(definition, surroundings(definition), prelude, Checker.Mode.PROGRAM);
    }

    /** As {@link #revised}, but quotes are left alone, since their code has no types until it is used. */
    public static Checked rewritten(Definition definition, Prelude prelude) {
        return check(definition, surroundings(definition), prelude, Checker.Mode.STORED);
    }

    /** Why one of the type arguments does not meet its bound, or null if it does. */
    public static @Nullable String lack(List<Type.Variable> variables, List<Type> arguments, int index) {
        return Bounds.lack(variables, arguments, index);
    }

    /** One mark for every place in a definition's text that names a wire or a type from outside, in order. */
    public static List<Definition.Mark> uses(Definition definition, Prelude prelude) {
        Checked checked = stored(definition, prelude);
        int start = checked.procedure().start();
        List<Definition.Mark> marks = new ArrayList<>(definition.context().marks());
        checked.facts()
                .outside
                .forEach((at, used) -> marks.add(new Definition.Mark(
                        at.start() - start,
                        at.end() - start,
                        used instanceof Variable variable
                                ? checked.procedure().free().indexOf(variable)
                                : -1,
                        used instanceof Type type ? type : null)));
        marks.sort(Comparator.comparingInt(Definition.Mark::start));
        return marks;
    }

    /** A lambda that was written inside brackets may need them to keep its lines together. */
    private static Outside surroundings(Definition definition) {
        int end = 0;
        for (Definition.Mark mark : definition.context().marks()) {
            if (mark.start() < end
                    || mark.end() <= mark.start()
                    || mark.end() > definition.text().length()
                    || (mark.type() == null
                            && (mark.wire() < 0
                                    || mark.wire() >= definition.wires().size()))) {
                throw Fault.COMPILE.raise("a procedure's links do not match its text");
            }
            end = mark.end();
        }
        boolean isLambda = !definition.text().matches("(?s)(proc|generator)[\\s(\\[/].*");
        return Outside.ofDefinition(definition, isLambda ? "(" : "", isLambda ? "\n)" : "");
    }

    private static Checked check(Definition definition, Outside outside, Prelude prelude, Checker.Mode mode) {
        Source source = outside.source;
        boolean bracketed = source.text().length() > definition.text().length();
        Definition.Place at = definition.place();
        Definition.Place place = new Definition.Place(at.file(), at.line(), at.column() - (bracketed ? 1 : 0));
        Checker checker = new Checker(outside, place, prelude, mode, new Facts(), null);
        Parsed parsed = parse(source);
        checker.problems.addAll(parsed.problems());
        Type.Proc signature = definition.signature();
        Span whole = new Span(0, source.text().length());
        Expr.Procedure syntax = procedureIn(parsed.program().statements());
        if (syntax == null) {
            checker.report(whole, "expected one procedure", "");
            Procedure none =
                    new Wiring(checker, new Frame(null), whole).procedure("", signature, List.of(), Terms.UNKNOWN);
            return conclude(checker, none, parsed.problems(), parsed.program());
        }
        Procedure procedure = syntax.form() == Expr.Procedure.Form.LAMBDA
                ? checker.procedures.lambda(syntax, signature)
                : checker.procedures.body(checker.procedures.header(syntax, signature), definition.name());
        Type.Proc found = procedure.definition().signature();
        if (checker.problems.isEmpty() && !Types.equivalent(found, signature)) {
            Span head = new Span(syntax.at().start(), syntax.body().at().start());
            checker.report(Mismatch.of(checker, head, signature, found, null));
        }
        return conclude(checker, procedure, parsed.problems(), syntax);
    }

    private static Expr.@Nullable Procedure procedureIn(List<Statement> statements) {
        Statement only = statements.size() == 1 ? statements.get(0) : null;
        while (only instanceof Expr.Group group) {
            only = group.inner();
        }
        if (only instanceof Statement.Proc declaration && declaration.env() == null) {
            return declaration.procedure();
        }
        return only instanceof Expr.Procedure procedure ? procedure : null;
    }

    /** Text that does not parse gets only those problems, since the rest would mostly follow from them. */
    private static Checked conclude(Checker checker, Procedure procedure, List<Problem> syntactic, Expr tree) {
        List<Problem> problems = (syntactic.isEmpty() ? checker.problems : syntactic)
                .stream()
                        .distinct()
                        .sorted(Comparator.comparingInt(problem -> problem.at().start()))
                        .toList();
        List<Object> origins = procedure.free().stream()
                .map(variable -> Objects.requireNonNull(checker.outside.origins.get(variable)))
                .toList();
        return new Checked(procedure, origins, problems, checker.facts, checker.outside.source, tree);
    }
}
