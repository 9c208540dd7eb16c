package dev.fife.vm.compile;

import dev.fife.vm.check.Checked;
import dev.fife.vm.check.Checking;
import dev.fife.vm.check.Prelude;
import dev.fife.vm.heap.View;
import dev.fife.vm.jvm.Machine;
import dev.fife.vm.quote.Generation;
import dev.fife.vm.quote.Splicing;
import dev.fife.vm.quote.TooMuchCode;
import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Parsed;
import dev.fife.vm.syntax.Position;
import dev.fife.vm.syntax.Problem;
import dev.fife.vm.syntax.Report;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Halt;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Origin;
import dev.fife.vm.value.Raised;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A program checked after the holes outside its quotes have been run and filled. It translates between offsets in the
 * program as it was written and in the text that was checked.
 */
final class Expansion {
    static final long MOST_STEPS = 20_000_000;

    /** The code in a hole, which is a small program that begins at {@code start}. */
    record Inner(Span hole, int start, Expansion code) {}

    private final Source source;
    private final Definition.Place place;
    private final Prelude prelude;
    private final Run run;
    private final List<Inner> inners = new ArrayList<>();
    private final Map<Span, Any> contents = new HashMap<>();
    private final List<Problem> problems = new ArrayList<>();
    private final Checked checked;

    /** Empty unless holes were filled. */
    private List<Origin> pieces = List.of();

    Expansion(Source source, Definition.Place place, Map<String, Link> names, Prelude prelude, Run run) {
        this.source = source;
        this.place = place;
        this.prelude = prelude;
        this.run = run;
        Parsed parsed = Checking.parse(source);
        Source filled = parsed.holes().isEmpty() ? null : fill(parsed.holes());
        this.checked = filled == null
                ? Checking.program(source, parsed, place, names, prelude, run)
                : Checking.program(filled, Checking.parse(filled), place, names, prelude, run, provenances());
        if (!parsed.problems().isEmpty()) {
            problems.clear();
            problems.addAll(parsed.problems());
        } else if (problems.isEmpty()) {
            checked.problems().stream().map(this::asWritten).distinct().forEach(problems::add);
        }
        problems.replaceAll(problem ->
                Reports.withLineage(problem, source.origins(), problem.at().start()));
    }

    Checked checked() {
        return checked;
    }

    Source source() {
        return source;
    }

    /** Their offsets are those of the program as it was written. */
    List<Problem> problems() {
        return problems;
    }

    boolean hasHoles() {
        return !inners.isEmpty() || !contents.isEmpty();
    }

    Program load() {
        if (!problems.isEmpty()) {
            throw new CompileFailure(problems, source, place);
        }
        Machine.loadProgram(checked.procedure());
        return new Program(checked.procedure().definition(), checked.origins());
    }

    /** The hole whose code is at an offset. */
    @Nullable
    Inner innerAt(int offset) {
        return inners.stream()
                .filter(inner -> inner.start() < offset && offset < inner.hole().end())
                .findFirst()
                .orElse(null);
    }

    @Nullable
    Source filling(Span hole) {
        for (Origin piece : pieces) {
            if (piece.hole() && piece.from() == hole.start()) {
                return checked.source().slice(piece.start(), piece.end());
            }
        }
        return problems.isEmpty() ? Source.of("") : null;
    }

    /** From an offset in the program as written to one in the checked text. */
    int forward(int offset) {
        Origin found = null;
        for (Origin piece : pieces) {
            found = piece.from() <= offset ? piece : found;
        }
        if (found == null) {
            return offset;
        }
        return found.hole()
                ? (offset < found.to() ? found.start() : found.end())
                : Math.min(found.end(), found.start() + offset - found.from());
    }

    /** From a range of the checked text to one of the program as written; filled code stands for its whole hole. */
    Span back(Span span) {
        Origin first = pieceAt(span.start());
        Origin last = pieceAt(Math.max(span.start(), span.end() - 1));
        if (first == null || last == null) {
            return pieces.isEmpty()
                    ? span
                    : new Span(source.text().length(), source.text().length());
        }
        return new Span(first.offsetOf(span.start()), last.hole() ? last.to() : last.offsetOf(span.end()));
    }

    private @Nullable Origin pieceAt(int offset) {
        return pieces.stream()
                .filter(piece -> piece.start() <= offset && offset < piece.end())
                .findFirst()
                .orElse(null);
    }

    private Problem asWritten(Problem problem) {
        if (pieces.isEmpty()) {
            return problem;
        }
        Origin piece = pieceAt(problem.at().start());
        Source filled = checked.source();
        boolean generated = piece != null
                && piece.hole()
                && problem.at().end() <= piece.end()
                && filled.origins().at(problem.at().start()).size() > 1;
        Problem written = new Problem(back(problem.at()), problem.message(), generated ? "" : problem.label());
        for (Problem.Note note : problem.notes()) {
            Span at = note.at();
            if (at == null || !back(at).equals(written.at())) {
                written = written.with(at == null ? null : back(at), note.text());
            }
        }
        if (piece == null || !generated) {
            return written;
        }
        Span inside =
                new Span(problem.at().start() - piece.start(), problem.at().end() - piece.start());
        Source code = filled.slice(piece.start(), piece.end());
        written = written.with(null, "in the generated code:\n" + Report.excerpt(inside, problem.label(), code.text()));
        return Reports.withLineage(written, code.origins(), inside.start());
    }

    /** The program with its holes filled, or null if one could not be. */
    private @Nullable Source fill(List<Expr.Site> holes) {
        Splicing splicing = new Splicing(run, source, place, holes);
        for (Expr.Site site : holes) {
            Span at = site.hole().at();
            Halt outOfSteps = new Halt(
                    String.format(Locale.ROOT, "this hole takes more than the limit of %,d steps", MOST_STEPS));
            try {
                Any content = site.hole().location() ? location(site.hole()) : evaluate(at, outOfSteps);
                if (content != null) {
                    contents.put(at, content);
                }
                if (content != null && problems.isEmpty()) {
                    splicing.fill(content);
                }
            } catch (Raised raised) {
                problems.add(Traces.inHole(raised, at));
            } catch (TooMuchCode limit) {
                problems.add(new Problem(at, String.valueOf(limit.getMessage()), ""));
                return null;
            } catch (Halt halt) {
                if (!halt.equals(outOfSteps)) {
                    throw halt;
                }
                problems.add(new Problem(at, String.valueOf(halt.getMessage()), "does its generator never end?")
                        .with(null, "`eval` runs generated code without this limit"));
                return null;
            }
        }
        if (!problems.isEmpty()) {
            return null;
        }
        Source filled = splicing.finish();
        pieces = splicing.ownOrigins(filled);
        return filled;
    }

    private @Nullable Any location(Expr.Hole hole) {
        Link link = hole.value() instanceof Expr.Linked linked
                ? source.links().get(linked.index()).link()
                : null;
        if (link != null && link.isLocation()) {
            return Any.of(new Type.Location(link.type()), link.target());
        }
        problems.add(new Problem(hole.at(), "outside a quote, `$(&…)` takes only a link to a location", ""));
        return null;
    }

    private @Nullable Any evaluate(Span hole, Halt outOfSteps) {
        int start = hole.start() + 1;
        Position at = Position.of(source.text(), start, place.line(), place.column());
        Definition.Place innerPlace = new Definition.Place(place.file(), at.line(), at.column());
        Expansion code = new Expansion(source.slice(start, hole.end()), innerPlace, Map.of(), prelude, run);
        inners.add(new Inner(hole, start, code));
        for (Problem problem : code.problems) {
            Problem moved = problem.moved(span -> new Span(span.start() + start, span.end() + start));
            problems.add(
                    moved.message().startsWith("unknown ")
                            ? moved.with(
                                    null,
                                    "a hole outside a quote runs before its program, and sees only links and the library")
                            : moved);
        }
        if (!code.problems.isEmpty()) {
            return null;
        }
        Program program = code.load();
        if (Types.resolve(program.type()) == Type.UNIT) {
            // One that always raises has this type too, and its own message is the better one.
            runGuarded(program, outOfSteps);
            problems.add(new Problem(hole, "this gives no value to fill the hole with", ""));
            return null;
        }
        return Any.of(program.type(), runGuarded(program, outOfSteps));
    }

    private Object runGuarded(Program program, Halt outOfSteps) {
        Supplier<Object> limited =
                () -> Generation.apart(run, () -> run.withStepLimit(MOST_STEPS, outOfSteps, () -> program.run(run)));
        View view = run.find(View.class);
        return view == null ? limited.get() : view.readOnly(limited);
    }

    /** For the range of each spliced source that a generator gave, that call. */
    private Map<Span, Any> provenances() {
        Map<Span, Any> provenances = new HashMap<>();
        for (Origin piece : pieces) {
            Any content = piece.hole() ? contents.get(new Span(piece.from(), piece.to())) : null;
            Any provenance = content != null && content.value() instanceof Source code ? code.provenance() : null;
            if (provenance != null) {
                provenances.put(new Span(piece.start(), piece.end()), provenance);
            }
        }
        return provenances;
    }
}
