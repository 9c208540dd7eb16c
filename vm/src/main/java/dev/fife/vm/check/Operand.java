package dev.fife.vm.check;

import dev.fife.vm.checked.Term;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.types.Type;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A checked expression that can be checked again, once the type that it must have is known. */
final class Operand {
    private final Checker checker;
    private final Span at;
    private final Type hint;
    private final Function<Type, Term> check;
    private final Scope scope;
    private final Term term;
    private final boolean clean;

    Operand(Checker checker, Span at, Type hint, Function<Type, Term> check) {
        this.checker = checker;
        this.at = at;
        this.hint = hint;
        this.check = check;
        this.scope = checker.scope;
        int before = checker.problems.size();
        this.term = check.apply(hint);
        this.clean = checker.problems.size() == before;
    }

    /** An operand that is what it is. */
    static Operand of(Checker checker, Span at, Term term) {
        return new Operand(checker, at, term.type(), hint -> term);
    }

    Span at() {
        return at;
    }

    Term term() {
        return term;
    }

    Type type() {
        return term.type();
    }

    Term as(Type target) {
        return as(target, null);
    }

    /** @param declaration where the target type was asked for */
    Term as(Type target, @Nullable Span declaration) {
        boolean again = clean && hint != target;
        // An open part would pass for anything, and leave the term without the types that it needs to run.
        boolean open = again && (Hints.isVague(type()) || (!Hints.isKnown(type()) && Hints.isKnown(target)));
        Term converted = open ? null : checker.conversions.convert(term, target, at);
        Term found = term;
        if (converted == null && again) {
            int before = checker.problems.size();
            found = checker.within(scope, () -> check.apply(target));
            if (checker.problems.size() > before) {
                return Terms.UNKNOWN;
            }
            converted = checker.conversions.convert(found, target, at);
        }
        if (converted == null && !clean && Hints.isVague(type())) {
            return Terms.UNKNOWN;
        }
        return converted != null
                ? converted
                : checker.report(Mismatch.of(checker, at, target, found.type(), declaration));
    }
}
