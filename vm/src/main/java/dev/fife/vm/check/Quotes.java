package dev.fife.vm.check;

import dev.fife.vm.checked.Term;
import dev.fife.vm.checked.Variable;
import dev.fife.vm.quote.Provenance;
import dev.fife.vm.quote.Template;
import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Source;
import dev.fife.vm.value.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks quotes: their holes as code that runs now, and their text as far as any filling allows. */
final class Quotes {
    /** For the range of each source that a generator gave to a compile-time hole, that call. */
    final Map<Span, Any> provenances = new HashMap<>();

    private final Checker checker;

    Quotes(Checker checker) {
        this.checker = checker;
    }

    /** A hole met as part of the code around it. */
    Term hole(Expr.Hole hole) {
        return checker.isLenient()
                ? Terms.UNKNOWN
                : checker.report(hole.at(), "a hole cannot stand here", "it is outside any quote");
    }

    /** Lets a spliced procedure remember its generator, if the program itself makes it: other code holds no value. */
    Term withProvenance(Expr expression, Term term) {
        Any provenance = provenances.isEmpty() ? null : provenances.get(expression.at());
        Frame frame = checker.scope.frame;
        if (provenance == null
                || frame == null
                || frame.parent != null
                || !(Types.resolve(term.type()) instanceof Type.Proc)) {
            return term;
        }
        return Terms.call(
                term.type(),
                expression.at().start(),
                Provenance.class,
                "mark",
                term,
                new Term.Constant(Terms.HOST, provenance));
    }

    Term quote(Expr.Quote quote) {
        Checker inside = new Checker(
                checker.outside, checker.place, checker.prelude, Checker.Mode.QUOTED, checker.facts, checker.run);
        inside.scope = Scope.outermost(List.of());
        List<Term> holes = new ArrayList<>();
        for (Expr.Site site : quote.holes()) {
            Term filling = filling(site.hole());
            holes.add(Terms.inject(filling));
            if (maySpread(filling.type())) {
                inside.spreads.add(site.hole());
            }
        }
        if (checker.mode != Checker.Mode.STORED) {
            inside.check(quote.body(), Hints.NONE);
            checker.problems.addAll(inside.problems);
        }
        if (checker.isLenient()) {
            return new Term.Constant(Type.SOURCE, Unit.VALUE);
        }
        Template template = new Template(
                checker.outside.source, quote, checker.placeOf(quote.text().start()));
        return Terms.call(
                Type.SOURCE,
                quote.at().start(),
                Template.class,
                "fill",
                new Term.Constant(Terms.HOST, template),
                Terms.tuple(links(quote)),
                Terms.tuple(holes));
    }

    private Term filling(Expr.Hole hole) {
        if (hole.location()) {
            return checker.assignments.location(hole.value());
        }
        Type named = checker.names.typeNamedBy(hole.value());
        if (named != null) {
            return Terms.type(named);
        }
        Term term = checker.check(hole.value(), Hints.NONE);
        return term.type() == Type.UNIT
                ? checker.report(hole.value().at(), "this gives no value to fill the hole with", "")
                : term;
    }

    private static boolean maySpread(Type type) {
        Type resolved = Types.resolve(type);
        Type inner = resolved instanceof Type.ListOf list ? Types.resolve(list.element()) : resolved;
        return inner instanceof Type.Variable
                || inner == Type.UNKNOWN
                || inner == Type.NEVER
                || resolved == Type.ANY
                || (resolved != inner && (inner == Type.SOURCE || inner == Type.TYPE || inner == Type.NAME));
    }

    /** What the links in the quote's own text hold now, since they can be rewired. */
    private List<Term> links(Expr.Quote quote) {
        List<Term> links = new ArrayList<>();
        for (int index : checker.outside.linksIn(quote.text())) {
            Source.Placed placed = checker.outside.placed(index);
            int at = placed.start();
            if (quote.holes().stream()
                    .anyMatch(site -> site.hole().at().start() <= at
                            && at < site.hole().at().end())) {
                continue;
            }
            Variable variable = checker.outside.variableOf(index);
            if (variable == null) {
                links.add(Terms.type(placed.link().type()));
            } else if (variable.form() == Variable.Form.LOCATION) {
                links.add(new Term.Address(new Type.Location(variable.type()), variable));
            } else {
                links.add(Terms.get(variable, at));
            }
        }
        return links;
    }
}
