package dev.fife.vm.quote;

import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Precedence;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Origin;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Source;
import dev.fife.vm.value.Tuple;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A quote as the compiler leaves it: text, links and holes. It holds no value, so compiled code can keep it. */
public final class Template {
    /** A link in the text, without its target. */
    private record Mark(int start, int end, Link.Form form, String label, Type type) {
        Link to(Object target) {
            return form == Link.Form.TYPE ? Link.toType(label, (Type) target) : new Link(form, label, type, target);
        }
    }

    private final String text;
    private final Source.Form form;
    private final Definition.Place place;
    private final List<Gap> gaps;
    private final List<Mark> marks = new ArrayList<>();

    /** Null if the quote is one hole, so that what fills it decides. */
    private final @Nullable Precedence precedence;

    /** @param place where the quote's own text begins, unless another quote wrote it */
    public Template(Source enclosing, Expr.Quote quote, Definition.Place place) {
        int start = quote.text().start();
        int end = quote.text().end();
        boolean trailingComma = quote.form() == Expr.Quote.Form.ARGUMENT
                && end > start
                && enclosing.text().charAt(end - 1) == ',';
        Source code = enclosing.slice(start, trailingComma ? end - 1 : end);
        this.text = code.text();
        this.form = Source.Form.valueOf(quote.form().name());
        this.place = Objects.requireNonNullElse(Lineage.written(enclosing.origins(), start), place);
        this.gaps = Gap.find(text, code.linkSpans(), quote.holes(), start);
        boolean oneHole = gaps.size() == 1 && gaps.get(0).place() == Expr.Site.Place.STATEMENT;
        this.precedence = !(quote.body() instanceof Expr.Block block)
                ? Precedence.OPEN
                : text.endsWith(";") || text.startsWith(";")
                        ? Precedence.STATEMENTS
                        : oneHole && gaps.get(0).end() - gaps.get(0).start() == text.length()
                                ? null
                                : Precedence.of(block);
        for (Source.Placed link : outside(code.links(), gaps)) {
            marks.add(new Mark(
                    link.start(),
                    link.end(),
                    link.link().form(),
                    link.link().label(),
                    link.link().type()));
        }
    }

    /**
     * Evaluates a quote.
     *
     * @param links the target of each link outside the holes: a value, a {@link Location} or a {@link Type}
     * @param holes an {@link Any} for each hole
     */
    public static Source fill(Run run, Template template, Tuple links, Tuple holes) {
        List<Source.Placed> placed = new ArrayList<>();
        for (Mark mark : template.marks) {
            placed.add(new Source.Placed(mark.start(), mark.end(), mark.to(links.get(placed.size()))));
        }
        Origin.Quotation quote = new Origin.Quotation(template.place, template.text, false, Generation.current(run));
        Filling filling = new Filling(run, quote, placed);
        for (int i = 0; i < holes.size(); i++) {
            filling.fill(template.gaps.get(i), (Any) holes.get(i));
        }
        Source filled = filling.finish(template.form);
        filled.precedence = template.precedence != null ? template.precedence : filling.lastPrecedence();
        return filled;
    }

    /** The links that are in none of the gaps. */
    static List<Source.Placed> outside(List<Source.Placed> links, List<Gap> gaps) {
        List<Source.Placed> outside = new ArrayList<>();
        int next = 0;
        for (Source.Placed link : links) {
            while (next < gaps.size() && gaps.get(next).end() <= link.start()) {
                next++;
            }
            if (next == gaps.size() || link.start() < gaps.get(next).start()) {
                outside.add(link);
            }
        }
        return outside;
    }
}
