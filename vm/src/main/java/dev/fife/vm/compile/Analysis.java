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
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an editor can ask about a program. Offsets are those of its text. */
public final class Analysis {
    /** @param text a name with its type, or a type's structure */
    public record Hover(Span at, Type type, String text, String doc) {}

    private final Checked checked;
    private final Definition.Place place;
    private final Prelude prelude;

    Analysis(Checked checked, Definition.Place place, Prelude prelude) {
        this.checked = checked;
        this.place = place;
        this.prelude = prelude;
    }

    public Checked checked() {
        return checked;
    }

    public List<Problem> problems() {
        return checked.problems();
    }

    public String report(Problem problem) {
        return Reports.render(problem, checked.source(), place);
    }

    public @Nullable Hover hover(int offset) {
        Facts.Mention mention = mention(offset);
        if (mention != null && mention.type() != Type.UNKNOWN) {
            Type type = mention.type();
            String text = mention.isType()
                    ? "type " + TypeText.show(type)
                            + (type instanceof Type.Basic ? "" : " = " + TypeText.structure(type))
                    : mention.name() + ": " + TypeText.show(type);
            return new Hover(mention.at(), type, text, mention.doc());
        }
        Expr expression = checked.facts().expressionAt(offset);
        Type type = expression == null || expression instanceof Expr.Block
                ? null
                : checked.facts().typeOf(expression);
        return expression == null || type == null || type == Type.UNKNOWN || type == Type.UNIT
                ? null
                : new Hover(expression.at(), type, TypeText.show(type), "");
    }

    /** Where the name at an offset was declared, if that is in this text. */
    public @Nullable Span definition(int offset) {
        Facts.Mention mention = mention(offset);
        return mention == null ? null : mention.declaration();
    }

    public List<Completions.Completion> completions(int offset) {
        return Completions.at(checked.facts(), prelude, offset);
    }

    /** The type that an expression written at the offset must have, or null if any would do. */
    public @Nullable Type expected(int offset) {
        return Completions.expected(checked.facts(), offset);
    }

    private Facts.@Nullable Mention mention(int offset) {
        return checked.facts().mentions().stream()
                .filter(mention -> mention.at().touches(offset))
                .max(Comparator.comparingInt(mention -> mention.at().start()))
                .orElse(null);
    }
}
