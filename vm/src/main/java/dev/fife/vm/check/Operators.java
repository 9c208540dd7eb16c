package dev.fife.vm.check;

import dev.fife.vm.checked.Operator;
import dev.fife.vm.checked.Term;
import dev.fife.vm.support.Arithmetic;
import dev.fife.vm.support.Operations;
import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.None;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Checks the unary and binary operators. */
final class Operators {
    private static final Map<String, Operator> ON_INTS = Map.ofEntries(
            Map.entry("+", Operator.ADD_INT),
            Map.entry("-", Operator.SUBTRACT_INT),
            Map.entry("*", Operator.MULTIPLY_INT),
            Map.entry("div", Operator.DIVIDE_INT),
            Map.entry("%", Operator.REMAINDER_INT),
            Map.entry("&", Operator.AND_INT),
            Map.entry("|", Operator.OR_INT),
            Map.entry("^", Operator.XOR_INT),
            Map.entry("<<", Operator.SHIFT_LEFT),
            Map.entry(">>", Operator.SHIFT_RIGHT),
            Map.entry("<", Operator.LESS_INT),
            Map.entry("<=", Operator.LESS_OR_EQUAL_INT),
            Map.entry(">", Operator.GREATER_INT),
            Map.entry(">=", Operator.GREATER_OR_EQUAL_INT));
    private static final Map<String, Operator> ON_REALS = Map.of(
            "+", Operator.ADD_REAL,
            "-", Operator.SUBTRACT_REAL,
            "*", Operator.MULTIPLY_REAL,
            "/", Operator.DIVIDE_REAL,
            "<", Operator.LESS_REAL,
            "<=", Operator.LESS_OR_EQUAL_REAL,
            ">", Operator.GREATER_REAL,
            ">=", Operator.GREATER_OR_EQUAL_REAL);
    private static final Map<String, String> ON_NUMBERS = Map.of("+", "add", "-", "subtract", "*", "multiply");

    private final Checker checker;

    Operators(Checker checker) {
        this.checker = checker;
    }

    Term unary(Expr.Unary unary) {
        int at = unary.at().start();
        if (unary.operator().equals("!")) {
            return Terms.not(checker.expect(unary.operand(), Type.BOOL));
        }
        Operand operand = checker.operand(unary.operand(), Hints.NONE);
        Type type = Types.resolve(operand.type());
        if (!requireNumber(operand, "-")) {
            return Terms.UNKNOWN;
        } else if (Hints.isNumberVariable(type)) {
            return Terms.call(type, at, Arithmetic.class, "negate", operand.term());
        }
        return type == Type.REAL
                ? Terms.operate(Type.REAL, at, Operator.NEGATE_REAL, operand.term())
                : Terms.operate(Type.INT, at, Operator.NEGATE_INT, operand.term());
    }

    Term binary(Expr.Binary binary, Type hint) {
        String operator = binary.operator();
        switch (operator) {
            case "&&", "||" -> {
                Term left = checker.expect(binary.left(), Type.BOOL);
                Term right = checker.expect(binary.right(), Type.BOOL);
                return operator.equals("&&") ? Terms.and(left, right) : Terms.or(left, right);
            }
            case "..", "..<" -> {
                return Terms.call(
                        new Type.ListOf(Type.INT),
                        binary.operatorAt().start(),
                        Operations.class,
                        "range",
                        checker.expect(binary.left(), Type.INT),
                        checker.expect(binary.right(), Type.INT),
                        Literals.scalar(operator.equals("..")));
            }
            case "??" -> {
                return fallback(binary, hint);
            }
            default -> {
                Type each = operator.equals("+") && Hints.shape(hint) instanceof Type.ListOf list ? list : Hints.NONE;
                Operand left = checker.operand(binary.left(), each);
                return apply(operator, binary.operatorAt(), left, checker.operand(binary.right(), each));
            }
        }
    }

    Term apply(String operator, Span at, Operand left, Operand right) {
        return switch (operator) {
            case "==" -> equal(at, left, right);
            case "!=" -> Terms.not(equal(at, left, right));
            case "<", "<=", ">", ">=" -> compare(operator, at, left, right);
            case "+" -> add(at, left, right);
            case "-", "*", "/" -> arithmetic(operator, at, left, right);
            default ->
                Terms.operate(
                        Type.INT,
                        at.start(),
                        Objects.requireNonNull(ON_INTS.get(operator)),
                        whole(left, operator),
                        whole(right, operator));
        };
    }

    private Term whole(Operand operand, String operator) {
        if (Types.resolve(operand.type()) == Type.BOOL && (operator.equals("&") || operator.equals("|"))) {
            return checker.report(
                    operand.at(), "expected int, found bool", "for bools, write `" + operator.repeat(2) + "`");
        }
        return operand.as(Type.INT);
    }

    private Term add(Span at, Operand left, Operand right) {
        Type a = Types.resolve(left.type());
        Type b = Types.resolve(right.type());
        if (a == Type.STRING || b == Type.STRING) {
            Operand other = a == Type.STRING ? right : left;
            if (checker.conversions.convert(other.term(), Type.STRING, other.at()) == null) {
                return checker.report(
                        at,
                        "`+` cannot join " + Mismatch.show(left.type()) + " and " + Mismatch.show(right.type()),
                        Types.resolve(other.type()) instanceof Type.Optional
                                ? "one side may be `none`; use `?? fallback` or `!`"
                                : "to put a value in a string, write \"…${value}…\"");
            }
            return Terms.call(Type.STRING, at.start(), Operations.class, "concatenate", left.term(), right.term());
        }
        if (a instanceof Type.ListOf || b instanceof Type.ListOf) {
            Type both = Join.of(left.type(), right.type(), checker.isLenient());
            if (both == null || !(Types.resolve(both) instanceof Type.ListOf || both == Type.UNKNOWN)) {
                return checker.isLenient() && a.getClass() == b.getClass()
                        ? Terms.UNKNOWN
                        : checker.report(
                                at,
                                "`+` cannot join " + Mismatch.show(left.type()) + " and " + Mismatch.show(right.type()),
                                a instanceof Type.ListOf && !(b instanceof Type.ListOf)
                                        ? "`add` adds one element"
                                        : "");
            }
            return Terms.call(both, at.start(), Operations.class, "append", left.as(both), right.as(both));
        }
        return arithmetic("+", at, left, right);
    }

    private Term arithmetic(String operator, Span at, Operand left, Operand right) {
        boolean leftIsNumber = requireNumber(left, operator);
        if (!requireNumber(right, operator) || !leftIsNumber) {
            return operator.equals("/") && checker.isLenient() ? new Term.Constant(Type.REAL, 0.0) : Terms.UNKNOWN;
        }
        Type type = operator.equals("/")
                ? Type.REAL
                : Types.resolve(Objects.requireNonNull(Join.of(left.type(), right.type(), false)));
        if (Hints.isNumberVariable(type)) {
            String name = Objects.requireNonNull(ON_NUMBERS.get(operator));
            return Terms.call(type, at.start(), Arithmetic.class, name, left.as(type), right.as(type));
        }
        Type result = type == Type.REAL ? Type.REAL : Type.INT;
        return numeric(result, operator, at, left.as(result), right.as(result), result);
    }

    private static Term numeric(Type result, String operator, Span at, Term left, Term right, Type operands) {
        Operator code = Objects.requireNonNull((operands == Type.REAL ? ON_REALS : ON_INTS).get(operator));
        return Terms.operate(result, at.start(), code, left, right);
    }

    private boolean requireNumber(Operand operand, String operator) {
        Type type = Types.resolve(operand.type());
        if (type == Type.INT || type == Type.REAL || type == Type.NEVER || Hints.isNumberVariable(type)) {
            return true;
        }
        if (type != Type.UNKNOWN) {
            checker.report(
                    operand.at(),
                    "`" + operator + "` needs a number, found " + Mismatch.show(operand.type()),
                    advice(type, "Number"));
        }
        return false;
    }

    private static String advice(Type type, String bound) {
        if (type instanceof Type.Optional) {
            return "this may be `none`; use `?? fallback`, `if let` or `!`";
        } else if (type == Type.ANY) {
            return "say what it holds with `as`, or use `match`";
        } else if (type == Type.DATE || type == Type.DATETIME) {
            return "use `plusDays` or `daysUntil`";
        }
        return type instanceof Type.Variable ? "a type parameter allows this if it has the bound `" + bound + "`" : "";
    }

    private Term compare(String operator, Span at, Operand left, Operand right) {
        Type type = shared(operator, at, left, right);
        Type resolved = Types.resolve(type);
        if (resolved == Type.INT || resolved == Type.REAL) {
            return numeric(Type.BOOL, operator, at, left.as(type), right.as(type), resolved);
        }
        if (!Types.isOrdered(type)) {
            checker.report(
                    at, "`" + operator + "` cannot order " + Mismatch.show(type), advice(Hints.shape(type), "Ordered"));
            return Terms.FALSE;
        }
        Term order = Terms.call(Type.INT, at.start(), Operations.class, "compare", left.as(type), right.as(type));
        return numeric(Type.BOOL, operator, at, order, Terms.integer(0), Type.INT);
    }

    Term equal(Span at, Operand left, Operand right) {
        for (Operand side : List.of(left, right)) {
            Operand other = side == left ? right : left;
            boolean withNone = other.term() instanceof Term.Constant constant && constant.value() == None.NONE;
            if (withNone && Types.resolve(side.type()) instanceof Type.Optional) {
                return new Term.IsNone(Type.BOOL, side.term());
            } else if (withNone && Types.resolve(side.type()) == Type.ANY) {
                return Terms.call(Type.BOOL, at.start(), Operations.class, "holdsNone", side.term());
            }
        }
        Type type = shared("==", at, left, right);
        Type resolved = Types.resolve(type);
        Term a = left.as(type);
        Term b = right.as(type);
        if (resolved == Type.INT || resolved == Type.REAL || resolved == Type.BOOL) {
            Operator code = resolved == Type.INT
                    ? Operator.EQUAL_INT
                    : resolved == Type.REAL ? Operator.EQUAL_REAL : Operator.EQUAL_BOOL;
            return Terms.operate(Type.BOOL, at.start(), code, a, b);
        }
        Type inner = Types.resolve(resolved instanceof Type.Optional optional ? optional.content() : resolved);
        if (inner instanceof Type.Struct || inner instanceof Type.Proc || inner == Type.ENV) {
            return Terms.operate(Type.BOOL, at.start(), Operator.SAME, a, b);
        }
        return Terms.call(
                Type.BOOL, at.start(), Operations.class, resolved == Type.STRING ? "equalStrings" : "equal", a, b);
    }

    private Type shared(String operator, Span at, Operand left, Operand right) {
        Type type = Join.of(left.type(), right.type(), true);
        if (type != null && type != Type.UNIT) {
            return type;
        }
        return checker.report(
                        at,
                        "`" + operator + "` cannot compare " + Mismatch.show(left.type()) + " with "
                                + Mismatch.show(right.type()),
                        "")
                .type();
    }

    private Term fallback(Expr.Binary binary, Type hint) {
        int at = binary.operatorAt().start();
        Term left = checker.check(binary.left(), Hints.NONE);
        if (!(Types.resolve(left.type()) instanceof Type.Optional optional)) {
            notOptional(binary.left().at(), left.type(), "??");
            return checker.skim(List.of(binary.right()));
        }
        List<Term> effects = new ArrayList<>();
        Term kept = Terms.keep(left, at, effects);
        Operand present = Operand.of(checker, binary.left().at(), new Term.Content(optional.content(), at, kept));
        boolean needsTypes = Hints.shape(optional) instanceof Type.Proc && Hints.isUnknown(hint);
        Operand absent = checker.operand(binary.right(), needsTypes ? optional.content() : hint);
        Conversions.Joined both = checker.conversions.join(List.of(present, absent), hint, "side");
        Term none = new Term.IsNone(Type.BOOL, kept);
        return Terms.after(
                effects,
                new Term.If(both.type(), none, both.terms().get(1), both.terms().get(0)));
    }

    Term force(Expr.Force force) {
        Term value = checker.check(force.value(), Hints.NONE);
        return Types.resolve(value.type()) instanceof Type.Optional optional
                ? new Term.Content(optional.content(), force.at().end() - 1, value)
                : notOptional(force.value().at(), value.type(), "!");
    }

    Term notOptional(Span at, Type type, String operator) {
        return Hints.isUnknown(type)
                ? Terms.UNKNOWN
                : checker.report(
                        at,
                        "`" + operator + "` needs an optional, found " + Mismatch.show(type),
                        "this is never `none`");
    }

    Term as(Expr.As as) {
        Type type = checker.types.read(as.type());
        int before = checker.problems.size();
        Operand value = checker.operand(as.value(), Hints.NONE);
        Term term;
        if (Types.resolve(value.type()) == Type.ANY && Types.resolve(type) != Type.ANY) {
            term = new Term.Project(type, as.type().at().start(), value.term());
        } else if (checker.problems.size() == before && Hints.isKnown(value.type())) {
            term = value.as(type, as.type().at());
        } else {
            checker.forgetProblemsAfter(before);
            term = checker.operand(as.value(), checker.isLenient() ? Hints.NONE : type)
                    .as(type, as.type().at());
        }
        return new Term.Sequence(type, List.of(), term);
    }
}
