package dev.fife.vm.check;

import dev.fife.vm.syntax.Problem;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.types.Difference;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Words for a type that is not the one needed. */
final class Mismatch {
    private Mismatch() {}

    static Problem of(Checker checker, Span at, Type expected, Type found, @Nullable Span declaration) {
        String wanted = show(expected);
        if (found == Type.UNIT) {
            wanted = Types.resolve(expected) == Type.ANY ? "a value" : wanted;
            return declared(new Problem(at, "expected " + wanted + ", but this gives no value", ""), declaration);
        }
        Problem problem = new Problem(at, "expected " + wanted + ", found " + show(found), advice(expected, found));
        if (wanted.equals(show(found))) {
            problem = problem.with(checker.declared.get(expected), "expected " + origin(checker, expected))
                    .with(checker.declared.get(found), "found " + origin(checker, found));
        } else {
            problem = declared(problem, declaration);
        }
        String difference = difference(Hints.wanted(expected), Hints.wanted(found));
        return difference == null ? problem : problem.with(null, difference);
    }

    static Problem between(Span first, Type shared, Operand odd, String what) {
        return new Problem(
                        odd.at(),
                        "expected " + show(shared) + ", found " + show(odd.type()),
                        "every " + what + " must have the same type; to mix types, ask for `any`")
                .with(first, "the first " + what + " is here");
    }

    /** The type as a message shows it, with {@code _} for what is still open. */
    static String show(Type type) {
        if (Types.resolve(type) instanceof Type.Optional optional && optional.content() == Type.NEVER) {
            return "none";
        }
        return type == Type.UNIT ? "no value" : TypeText.show(Hints.loosen(type));
    }

    private static Problem declared(Problem problem, @Nullable Span declaration) {
        return declaration == null ? problem : problem.with(declaration, "expected because of this");
    }

    private static String origin(Checker checker, Type type) {
        if (Types.resolve(type) instanceof Type.Variable) {
            return checker.declared.containsKey(type) ? "the type introduced here" : "a type from outside";
        }
        return (checker.declared.containsKey(type) ? "the type declared here, " : "a type from elsewhere, ")
                + TypeText.structure(type);
    }

    private static String advice(Type expected, Type found) {
        Type to = Types.resolve(expected);
        Type from = Types.resolve(found);
        if (to == Type.NEVER) {
            return "an empty list or map has left this type open; state it there, as in `[] as [int]`";
        } else if (from instanceof Type.Optional optional && optional.content() == Type.NEVER) {
            return "only an optional, such as `" + show(new Type.Optional(expected)) + "`, can be `none`";
        } else if (from instanceof Type.Optional optional && Join.of(optional.content(), to, false) != null) {
            return "this may be `none`; use `?? fallback`, `if let` or `!`";
        } else if (from == Type.ANY) {
            return "say what it holds with `as " + show(expected) + "`, or use `match`";
        } else if (from == Type.REAL && to == Type.INT) {
            return "use `round`, `floor` or `ceil`, or `div` in place of `/`";
        } else if (to == Type.STRING && (from == Type.INT || from == Type.REAL)) {
            return "use `str(…)` to make text of it";
        } else if (to == Type.BOOL && from instanceof Type.Optional) {
            return "compare it with `none`, or use `if let`";
        } else if (from instanceof Type.Proc proc && proc.params().isEmpty() && Types.compatible(proc.result(), to)) {
            return "add `()` to call it";
        }
        return "";
    }

    /** Where two large types part, or null if that is plain to see. */
    private static @Nullable String difference(Type expected, Type found) {
        Difference difference = Types.difference(expected, Hints.loosen(found));
        if (difference == null) {
            return null;
        }
        String where = difference.path().isEmpty() ? "" : "at `" + String.join("", difference.path()) + "`: ";
        Fields left = Types.fields(difference.left());
        Fields right = Types.fields(difference.right());
        Type kind = Types.resolve(difference.left());
        if (left != null
                && right != null
                && kind.getClass() == Types.resolve(difference.right()).getClass()) {
            String word = kind instanceof Type.Variant ? "branch" : "field";
            List<String> remarks = new ArrayList<>();
            onlyIn(left, right).forEach(name -> remarks.add("the " + word + " `" + name + "` is missing"));
            onlyIn(right, left).forEach(name -> remarks.add("the " + word + " `" + name + "` is not expected"));
            return remarks.isEmpty() ? null : where + String.join("; ", remarks);
        }
        boolean small = difference.path().size() == 1 && Types.fields(expected) == null;
        return where.isEmpty() || small
                ? null
                : where + "expected " + show(difference.left()) + ", found " + show(difference.right());
    }

    private static List<String> onlyIn(Fields these, Fields others) {
        return these.names().stream().filter(name -> others.slotOf(name) < 0).toList();
    }
}
