package dev.fife.vm.check;

import dev.fife.vm.checked.Operator;
import dev.fife.vm.checked.Term;
import dev.fife.vm.support.Arithmetic;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The implicit conversions, and the type that several branches or elements come to share. */
final class Conversions {
    record Joined(Type type, List<Term> terms) {}

    private final Checker checker;

    Conversions(Checker checker) {
        this.checker = checker;
    }

    /** Null if the term cannot have the type. */
    @Nullable
    Term convert(Term term, Type target, Span at) {
        Type from = Types.resolve(term.type());
        Type to = Types.resolve(target);
        if (from == Type.NEVER || Types.compatible(from, to)) {
            return term;
        } else if (to == Type.UNIT) {
            return new Term.Sequence(Type.UNIT, List.of(term), Terms.UNIT);
        } else if (from == Type.UNIT) {
            return null;
        } else if (to == Type.ANY) {
            return Terms.inject(term);
        } else if (to == Type.REAL && from == Type.INT) {
            return term instanceof Term.Constant constant
                    ? new Term.Constant(Type.REAL, ((Long) constant.value()).doubleValue())
                    : Terms.operate(Type.REAL, at.start(), Operator.INT_TO_REAL, term);
        } else if (to == Type.REAL && Hints.isNumberVariable(from)) {
            return Terms.call(Type.REAL, at.start(), Arithmetic.class, "toReal", term);
        } else if (Hints.isNumberVariable(to) && from == Type.INT) {
            return new Term.CallNative(
                    target, at.start(), Terms.method(Arithmetic.class, "fromInt"), List.of(target), List.of(term));
        } else if (to instanceof Type.Optional optional) {
            Term content = convert(term, optional.content(), at);
            return content == null ? null : new Term.Some(target, content);
        }
        return null;
    }

    /** Gives branches the hinted type if that is known, and otherwise one that they share. */
    Joined branches(List<Operand> operands, Type hint) {
        if (operands.stream().allMatch(operand -> operand.type() == Type.NEVER)) {
            return fit(operands, Type.NEVER);
        }
        if (!Hints.isKnown(hint) && operands.stream().anyMatch(operand -> operand.type() == Type.UNIT)) {
            return fit(operands, Type.UNIT);
        }
        return join(operands, hint, "branch");
    }

    /** @param what the word for one of the operands */
    Joined join(List<Operand> operands, Type hint, String what) {
        if (hint != Hints.SHOWN && Hints.isKnown(hint)) {
            return fit(operands, hint);
        }
        Type shared = Type.NEVER;
        for (Operand operand : operands) {
            Type wider = Join.of(shared, operand.type(), checker.mayBeUninformed());
            if (wider == null) {
                if (hint == Hints.SHOWN || hint == Hints.OPTIONAL_VALUE) {
                    return fit(operands, hint == Hints.SHOWN ? Type.ANY : Type.UNIT);
                }
                if (!checker.isLenient()) {
                    checker.report(Mismatch.between(operands.get(0).at(), shared, operand, what));
                }
                return fit(operands, Type.UNKNOWN);
            }
            shared = wider;
        }
        if (hint == Hints.SHOWN || hint == Hints.OPTIONAL_VALUE || checker.isLenient()) {
            int before = checker.problems.size();
            Joined joined = fit(operands, shared);
            if (checker.problems.size() == before) {
                return joined;
            }
            checker.forgetProblemsAfter(before);
            shared = hint == Hints.SHOWN ? Type.ANY : hint == Hints.OPTIONAL_VALUE ? Type.UNIT : Type.UNKNOWN;
        }
        return fit(operands, shared);
    }

    private static Joined fit(List<Operand> operands, Type type) {
        List<Term> terms = new ArrayList<>();
        for (Operand operand : operands) {
            terms.add(type == Type.UNKNOWN ? operand.term() : operand.as(type));
        }
        return new Joined(type, terms);
    }
}
