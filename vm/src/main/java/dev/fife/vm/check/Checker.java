package dev.fife.vm.check;

import dev.fife.vm.checked.Term;
import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Problem;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.syntax.Statement;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The state of one pass over one text, and the parts that share it. */
final class Checker {
    enum Mode {
        PROGRAM,
        /** Code that has been checked before, or the library's own: quotes are not checked, and no name is hidden. */
        STORED,
        /** Inside a quote, where holes and free names may turn out to be anything. */
        QUOTED
    }

    final Outside outside;
    final Definition.Place place;
    final Prelude prelude;
    final Mode mode;
    final Facts facts;
    final @Nullable Run run;
    final List<Problem> problems = new ArrayList<>();
    /** Where each declared type and field was written. */
    final Map<Object, Span> declared = new IdentityHashMap<>();
    /** In a quote, the holes that may stand for any number of things. */
    final Set<Expr> spreads = Collections.newSetFromMap(new IdentityHashMap<>());

    final Names names = new Names(this);
    final TypeReader types = new TypeReader(this);
    final TypeDeclarations typeDeclarations = new TypeDeclarations(this);
    final Conversions conversions = new Conversions(this);
    final Expressions expressions = new Expressions(this);
    final Literals literals = new Literals(this);
    final Operators operators = new Operators(this);
    final Members members = new Members(this);
    final Assignments assignments = new Assignments(this);
    final Calls calls = new Calls(this);
    final Constructors constructors = new Constructors(this);
    final Procedures procedures = new Procedures(this);
    final Statements statements = new Statements(this);
    final Control control = new Control(this);
    final Loops loops = new Loops(this);
    final Patterns patterns = new Patterns(this);
    final Matches matches = new Matches(this);
    final Quotes quotes = new Quotes(this);

    Scope scope;

    private int @Nullable [] lineStarts;

    Checker(Outside outside, Definition.Place place, Prelude prelude, Mode mode, Facts facts, @Nullable Run run) {
        this.outside = outside;
        this.place = place;
        this.prelude = prelude;
        this.mode = mode;
        this.facts = facts;
        this.run = run;
        this.scope = outside.scope;
    }

    boolean isLenient() {
        return mode == Mode.QUOTED;
    }

    /** Checks an expression. The hint only guides: the term may have another type. */
    Term check(Expr expression, Type hint) {
        if (run != null) {
            run.poll();
        }
        facts.expected.put(expression, hint);
        Term term = procedures.adapt(expressions.check(expression, hint), hint, expression.at());
        facts.types.put(expression, term.type());
        return quotes.withProvenance(expression, term);
    }

    /** Checks an expression that must have a type, or convert to it. */
    Term expect(Expr expression, Type type) {
        return operand(expression, type).as(type);
    }

    Operand operand(Expr expression, Type hint) {
        return new Operand(this, valueSpan(expression), hint, wanted -> check(expression, wanted));
    }

    /** The part of an expression that a complaint about its value should point at. */
    static Span valueSpan(Expr expression) {
        if (expression instanceof Expr.Block block && !block.statements().isEmpty()) {
            Statement last = block.statements().get(block.statements().size() - 1);
            return last instanceof Expr value ? valueSpan(value) : last.at();
        }
        return expression.at();
    }

    <T> T within(Scope inner, Supplier<T> work) {
        Scope outer = scope;
        scope = inner;
        try {
            return work.get();
        } finally {
            scope = outer;
        }
    }

    /** Does the work and forgets its problems. */
    <T> T tentatively(Supplier<T> work) {
        int before = problems.size();
        T result = work.get();
        forgetProblemsAfter(before);
        return result;
    }

    void forgetProblemsAfter(int count) {
        problems.subList(count, problems.size()).clear();
    }

    Term report(Span at, String message, String label) {
        return report(new Problem(at, message, label));
    }

    Term report(Problem problem) {
        problems.add(problem);
        return Terms.UNKNOWN;
    }

    /** Checks expressions whose place is unknown, for the sake of their own problems. */
    Term skim(Collection<? extends Expr> expressions) {
        expressions.forEach(expression -> check(expression, Hints.NONE));
        return Terms.UNKNOWN;
    }

    /** Whether a missing type may be the result of a hole or of an earlier mistake, and so not worth a problem. */
    boolean mayBeUninformed() {
        return isLenient() || !problems.isEmpty();
    }

    String textOf(Span span) {
        return outside.source.text().substring(span.start(), span.end());
    }

    Definition.Place placeOf(int offset) {
        int[] starts = lineStarts;
        if (starts == null) {
            String text = outside.source.text();
            starts = IntStream.rangeClosed(0, text.length())
                    .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
                    .toArray();
            lineStarts = starts;
        }
        int found = Arrays.binarySearch(starts, offset);
        int line = found >= 0 ? found : -found - 2;
        return new Definition.Place(
                place.file(), place.line() + line, offset - starts[line] + (line == 0 ? place.column() : 1));
    }
}
