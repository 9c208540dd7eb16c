package dev.fife.vm.compile;

import dev.fife.vm.check.Checked;
import dev.fife.vm.check.Completions;
import dev.fife.vm.check.Facts;
import dev.fife.vm.check.Prelude;
import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Problem;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Source;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an editor can ask about a program. Offsets are those of its text. */
public final class Analysis {
    /** @param text a name with its type, or a type's structure */
    public record Hover(Span at, Type type, String text, String doc) {
        private Hover moved(Span to) {
            return new Hover(to, type, text, doc);
        }
    }

    private final Expansion expansion;
    private final Facts facts;
    private final Definition.Place place;
    private final Prelude prelude;

    Analysis(Expansion expansion, Definition.Place place, Prelude prelude) {
        this.expansion = expansion;
        this.facts = expansion.checked().facts();
        this.place = place;
        this.prelude = prelude;
    }

    /** Its offsets are those of the program after its compile-time holes were filled. */
    public Checked checked() {
        return expansion.checked();
    }

    public List<Problem> problems() {
        return expansion.problems();
    }

    public String report(Problem problem) {
        return Reports.render(problem, expansion.source(), place);
    }

    /** What fills one of the program's compile-time holes; null if any of them failed. */
    public @Nullable Source filling(Span hole) {
        return expansion.filling(hole);
    }

    public @Nullable Hover hover(int offset) {
        Expansion.Inner inner = expansion.innerAt(offset);
        if (inner != null) {
            Hover found = of(inner).hover(offset - inner.start());
            return found == null ? null : found.moved(outward(found.at(), inner));
        }
        Hover found = hoverInChecked(expansion.forward(offset));
        return found == null ? null : found.moved(expansion.back(found.at()));
    }

    private @Nullable Hover hoverInChecked(int offset) {
        Facts.Mention mention = mention(offset);
        Expr.Hole hole = facts.holeAt(offset);
        Type needed = hole == null ? null : facts.neededBy(hole);
        String need = needed == null ? "" : "The hole needs code of type " + TypeText.show(needed) + ".";
        if (hole != null
                && needed != null
                && (mention == null || offset == hole.at().start())) {
            return new Hover(hole.at(), needed, TypeText.show(needed), need);
        }
        if (mention != null && mention.type() != Type.UNKNOWN) {
            Type type = mention.type();
            String text = mention.isType()
                    ? "type " + TypeText.show(type)
                            + (type instanceof Type.Basic ? "" : " = " + TypeText.structure(type))
                    : mention.name() + ": " + TypeText.show(type);
            return new Hover(mention.at(), type, text, (mention.doc() + " " + need).strip());
        }
        Expr expression = facts.expressionAt(offset);
        Type type = expression == null || expression instanceof Expr.Block ? null : facts.typeOf(expression);
        return expression == null || type == null || type == Type.UNKNOWN || type == Type.UNIT
                ? null
                : new Hover(expression.at(), type, TypeText.show(type), "");
    }

    /** Where the name at an offset was declared, if that is in this text. */
    public @Nullable Span definition(int offset) {
        Expansion.Inner inner = expansion.innerAt(offset);
        if (inner != null) {
            Span found = of(inner).definition(offset - inner.start());
            return found == null ? null : outward(found, inner);
        }
        Facts.Mention mention = mention(expansion.forward(offset));
        Span declaration = mention == null ? null : mention.declaration();
        return declaration == null ? null : expansion.back(declaration);
    }

    public List<Completions.Completion> completions(int offset) {
        Expansion.Inner inner = expansion.innerAt(offset);
        return inner != null
                ? of(inner).completions(offset - inner.start())
                : Completions.at(checked(), prelude, expansion.forward(offset));
    }

    /** The type that an expression written at the offset must have, or null if any would do. */
    public @Nullable Type expected(int offset) {
        Expansion.Inner inner = expansion.innerAt(offset);
        return inner != null
                ? of(inner).expected(offset - inner.start())
                : Completions.expected(checked(), expansion.forward(offset));
    }

    private Analysis of(Expansion.Inner inner) {
        return new Analysis(inner.code(), place, prelude);
    }

    private static Span outward(Span span, Expansion.Inner inner) {
        return new Span(span.start() + inner.start(), span.end() + inner.start());
    }

    private Facts.@Nullable Mention mention(int offset) {
        return facts.mentions().stream()
                .filter(mention -> mention.at().touches(offset))
                .max(Comparator.comparingInt(mention -> mention.at().start()))
                .orElse(null);
    }
}
