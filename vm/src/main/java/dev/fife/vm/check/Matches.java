package dev.fife.vm.check;

import dev.fife.vm.checked.Term;
import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Identifier;
import dev.fife.vm.syntax.Pattern;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Checks {@code match}. */
final class Matches {
    private record Arm(Term condition, List<Term> declarations, List<Coverage.@Nullable Shape> shapes) {}

    private final Checker checker;

    Matches(Checker checker) {
        this.checker = checker;
    }

    Term match(Expr.Match match, Type hint) {
        List<Term> effects = new ArrayList<>();
        Term subject = Terms.keep(subject(match), match.at().start(), effects);
        boolean hasNone = match.arms().stream()
                .flatMap(arm -> arm.patterns().stream())
                .anyMatch(
                        pattern -> pattern instanceof Pattern.Equal equal && equal.value() instanceof Expr.NoneLiteral);
        List<Arm> arms = new ArrayList<>();
        List<Operand> bodies = new ArrayList<>();
        for (Expr.Arm syntax : match.arms()) {
            Scope scope = checker.scope.block();
            checker.facts.scopes.put(syntax.at(), scope);
            arms.add(arm(syntax, subject, hasNone, scope));
            bodies.add(checker.within(scope, () -> checker.operand(syntax.body(), hint)));
        }
        requireExhaustive(match, subject.type(), arms);
        if (arms.isEmpty()) {
            return Terms.UNKNOWN;
        }
        Conversions.Joined joined = checker.conversions.branches(bodies, hint);
        List<Term> results = new ArrayList<>();
        for (int i = 0; i < arms.size(); i++) {
            Expr body = match.arms().get(i).body();
            results.add(Terms.after(
                    arms.get(i).declarations(), Terms.step(body, joined.terms().get(i))));
        }
        return Terms.after(effects, select(subject, arms, results, joined.type()));
    }

    /** A hole that is filled from an {@code any} links to its content, so a link may be asked for its type as one is. */
    private Term subject(Expr.Match match) {
        Term subject = checker.check(match.subject(), Hints.NONE);
        List<Pattern> patterns =
                match.arms().stream().flatMap(arm -> arm.patterns().stream()).toList();
        boolean asksForType = match.subject() instanceof Expr.Linked
                && patterns.size() > 1
                && patterns.get(0) instanceof Pattern.Typed
                && patterns.get(patterns.size() - 1) instanceof Pattern.Wildcard;
        return asksForType && !(Types.resolve(subject.type()) instanceof Type.Optional)
                ? Terms.inject(subject)
                : subject;
    }

    private static Term select(Term subject, List<Arm> arms, List<Term> results, Type type) {
        if (Types.resolve(subject.type()) instanceof Type.Variant variant
                && variant.branches().size() == arms.size()) {
            Map<Integer, Term> byTag = new TreeMap<>();
            for (int i = 0; i < arms.size(); i++) {
                List<Coverage.@Nullable Shape> shapes = arms.get(i).shapes();
                Coverage.Shape shape = shapes.size() == 1 ? shapes.get(0) : null;
                if (shape != null && shape.choice() >= 0) {
                    byTag.put(shape.choice(), results.get(i));
                }
            }
            // One arm for each branch can be exhaustive only if each takes its whole branch.
            if (byTag.size() == arms.size()) {
                return new Term.Switch(type, subject, List.copyOf(byTag.values()));
            }
        }
        Term.Label end = new Term.Label();
        List<Term> tries = new ArrayList<>();
        for (int i = 0; i < arms.size() - 1; i++) {
            tries.add(new Term.If(
                    Type.UNIT, arms.get(i).condition(), new Term.Exit(Type.NEVER, end, results.get(i)), Terms.UNIT));
        }
        return new Term.Labelled(type, end, new Term.Sequence(type, tries, results.get(arms.size() - 1)));
    }

    private Arm arm(Expr.Arm syntax, Term subject, boolean hasNone, Scope scope) {
        List<Coverage.@Nullable Shape> shapes = new ArrayList<>();
        Patterns.Test all = null;
        for (Pattern pattern : syntax.patterns()) {
            Patterns.Test test = checker.patterns.distinct(test(pattern, subject, hasNone, syntax));
            shapes.add(test.shape());
            all = all == null ? test : either(all, test, pattern);
        }
        if (all == null) {
            shapes.add(null);
            return new Arm(Terms.FALSE, List.of(), shapes);
        }
        return new Arm(all.condition(), checker.patterns.declare(all.bindings(), scope), shapes);
    }

    /** At the top of an arm a word is a branch if it can be, so that a misspelt branch does not catch everything. */
    private Patterns.Test test(Pattern pattern, Term subject, boolean hasNone, Expr.Arm arm) {
        Type type = Types.resolve(subject.type());
        if (pattern instanceof Pattern.Word word && word.name().isKnown()) {
            checker.facts.types.put(pattern, subject.type());
            if (Patterns.branchOf(type, word.name()) != null
                    || (Hints.shape(type) instanceof Type.Variant && !isUsed(word.name(), arm))) {
                return checker.patterns.branch(word.name(), null, subject);
            }
            if (hasNone && type instanceof Type.Optional) {
                return checker.patterns.present(
                        subject, word.at(), content -> checker.patterns.test(word, content, false));
            }
        }
        return checker.patterns.test(pattern, subject, true);
    }

    private boolean isUsed(Identifier name, Expr.Arm arm) {
        String body = checker.textOf(arm.body().at());
        String word = "(?<![\\p{L}\\p{N}_.\"])" + java.util.regex.Pattern.quote(name.text()) + "(?![\\p{L}\\p{N}_\"])";
        return (checker.isLenient() && body.contains("$"))
                || java.util.regex.Pattern.compile(word).matcher(body).find();
    }

    /** Alternatives must declare the same names with the same types. */
    private Patterns.Test either(Patterns.Test first, Patterns.Test second, Pattern at) {
        Map<String, Term> others = new HashMap<>();
        second.bindings().forEach(binding -> others.put(binding.name().text(), binding.value()));
        List<Patterns.Binding> bindings = new ArrayList<>();
        boolean alike = others.size() == first.bindings().size();
        for (Patterns.Binding binding : first.bindings()) {
            Term value = binding.value();
            Term other = others.getOrDefault(binding.name().text(), value);
            alike &= other != value && Types.compatible(value.type(), other.type());
            bindings.add(
                    new Patterns.Binding(binding.name(), new Term.If(value.type(), first.condition(), value, other)));
        }
        if (!alike && first.shape() != null && second.shape() != null) {
            checker.report(at.at(), "the patterns of one arm must declare the same names, with the same types", "");
        }
        return new Patterns.Test(Terms.or(first.condition(), second.condition()), bindings, first.shape());
    }

    private void requireExhaustive(Expr.Match match, Type type, List<Arm> arms) {
        List<Coverage.Shape> shapes = new ArrayList<>();
        for (Arm arm : arms) {
            for (Coverage.Shape shape : arm.shapes()) {
                if (shape == null) {
                    return;
                }
                shapes.add(shape);
            }
        }
        String missing = Hints.isUnknown(type) ? null : Coverage.missing(type, shapes);
        if (missing == null) {
            return;
        }
        List<String> all = new ArrayList<>();
        if (Types.resolve(type) instanceof Type.Variant variant) {
            for (Field branch : variant.branches().declared()) {
                int tag = variant.branches().slotOf(branch.name());
                if (shapes.stream().noneMatch(shape -> shape.choice() == tag)) {
                    all.add("`" + branch.name() + "`");
                }
            }
        }
        Span at = new Span(match.at().start(), match.subject().at().end());
        if (all.isEmpty() && missing.equals("_")) {
            checker.report(
                    at,
                    "this match does not cover every value of " + Mismatch.show(type),
                    "it must be exhaustive; add an arm `_ => …`");
        } else {
            String list = all.isEmpty() ? "`" + missing + "`" : String.join(", ", all);
            checker.report(
                    at, "this match does not cover " + list, "it must be exhaustive; add an arm for that, or `_ => …`");
        }
    }
}
