package dev.fife.generators.evolve;

import dev.fife.vm.check.Checked;
import dev.fife.vm.check.Checking;
import dev.fife.vm.check.Facts;
import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Rewrites code that is not yet a procedure: saved programs and drafts. What does not check there holds nothing up. */
final class Programs {
    /** @param change null if there is nothing to tell */
    record Outcome(Source source, @Nullable CodeChange change) {}

    private static final Definition.Place PLACE = new Definition.Place("program", 1, 1);

    private final Mappings mappings;

    Programs(Mappings mappings) {
        this.mappings = mappings;
    }

    /** A source that a quote made has no types until it is put somewhere, so only its links follow. */
    Outcome stored(Source old) {
        boolean quoted = !old.origins().isEmpty() || old.form() != Source.Form.CODE;
        return rewrite(old, quoted ? CodeChange.Kind.QUOTE : CodeChange.Kind.PROGRAM);
    }

    Outcome rewrite(Source old, CodeChange.Kind kind) {
        Checked checked = kind == CodeChange.Kind.QUOTE ? null : check(old);
        Rewriter code = new Rewriter(mappings, old, checked == null ? new Facts() : checked.facts(), List.of());
        Span whole = new Span(0, old.text().length());
        Source text = old;
        List<CodeChange.Line> problems = new ArrayList<>();
        if (checked == null || !Checking.parse(old).problems().isEmpty()) {
            code.noteMentions(whole, List.of(), checked == null ? "in a quote" : "in unfinished code");
        } else if (!makesPlan(checked)) {
            Source written = code.around(whole, checked.tree().at(), code.write(checked.tree()));
            text = written.text().equals(old.text()) ? old : written;
            code.problems.forEach(each -> problems.add(line(old, each)));
        }
        Source followed = relinked(text, mappings::follow);
        boolean linksChange = old.links().stream().anyMatch(placed -> isAffected(placed.link()));
        if (checked != null
                && checked.problems().isEmpty()
                && problems.isEmpty()
                && (code.touched || linksChange)
                && !makesPlan(checked)) {
            Source retyped = relinked(followed, this::retyped);
            check(retyped)
                    .problems()
                    .forEach(each -> problems.add(
                            line(retyped, new Rewriter.Remark(each.at().start(), each.message()))));
        }
        List<CodeChange.Line> notes =
                code.notes.stream().map(each -> line(old, each)).toList();
        boolean silent = text == old && problems.isEmpty() && notes.isEmpty();
        return new Outcome(
                followed,
                silent ? null : new CodeChange(kind, "", "0", 1, old.text(), text.text(), "", false, problems, notes));
    }

    private boolean isAffected(Link link) {
        return mappings.retyping.affects(link.type()) || !mappings.follow(link).equals(link);
    }

    private Link retyped(Link link) {
        return new Link(link.form(), link.label(), mappings.retyping.apply(link.type()), link.target());
    }

    /** A plan speaks of the old types on purpose, and may yet be run on another store. */
    private static boolean makesPlan(Checked checked) {
        return Nodes.under(checked.tree()).stream()
                .anyMatch(node -> node instanceof Expr.Call call
                        && checked.facts().typeOf(call) instanceof Type.Opaque opaque
                        && Types.equivalent(opaque, Plan.TYPE));
    }

    private Checked check(Source source) {
        return Checking.program(source, Checking.parse(source), PLACE, Map.of(), mappings.prelude, mappings.run);
    }

    private static Source relinked(Source source, UnaryOperator<Link> change) {
        List<Source.Placed> links = source.links().stream()
                .map(placed -> new Source.Placed(placed.start(), placed.end(), change.apply(placed.link())))
                .toList();
        return links.equals(source.links())
                ? source
                : new Source(source.text(), links, source.form(), source.origins(), source.provenance());
    }

    private static CodeChange.Line line(Source source, Rewriter.Remark remark) {
        return CodeChange.Line.at(source.text(), remark.offset(), 1, remark.message());
    }
}
