package dev.fife.backend.language;

import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * A random well-typed program, in two parts: one that stores variables and procedures in an environment, and one that
 * calls them and prints all that it can. Loops and data are bounded, and procedures call only earlier ones, so it ends.
 */
final class RandomProgram {
    private static final List<Type> SCALARS = List.of(Type.INT, Type.INT, Type.REAL, Type.BOOL, Type.STRING);
    private static final String PRELUDE = """
            proc same[T](x: T) -> T { let box = struct { n: 1, held: [x] }; box.held[0] }
            proc later[T](x: T) -> proc() -> T { () => x }
            proc field[T: struct { a: int }](x: T) -> int { x.a }
            proc twice[T: Number](x: T) -> T { x + x }
            """;

    private record Binding(String name, Type type, boolean assignable) {}

    private final Random random;
    private final UnaryOperator<String> onExpression;
    private final UnaryOperator<String> onType;
    private final List<Binding> scope = new ArrayList<>();
    private final StringBuilder definitions = new StringBuilder(PRELUDE);
    private final StringBuilder uses = new StringBuilder();
    private int names;
    private boolean inLoop;
    private Type result;

    RandomProgram(long seed) {
        this(seed, UnaryOperator.identity(), UnaryOperator.identity());
    }

    /** The same program, with each expression and each written type passed through a function. */
    RandomProgram(long seed, UnaryOperator<String> onExpression, UnaryOperator<String> onType) {
        this.onExpression = onExpression;
        this.onType = onType;
        random = new Random(seed);
        definitions.append("let home = root.child(\"p" + seed + "\")\n");
        String home = "@p" + seed + ".";
        List<String> shown = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            Type type = type(2);
            String value = expression(type, 2, false);
            String name = declare(type, true);
            definitions.append((i == 0 ? "" : "in home ") + "var " + name + ": " + show(type) + " = " + value + "\n");
            shown.add(i == 0 ? "0" : home + name);
        }
        for (int i = 0; i < 3; i++) {
            Type.Proc type = new Type.Proc(List.of(type(1), type(1)), type(2));
            String rest = procedure(type, 4);
            String name = declare(type, false);
            definitions.append("in home proc " + name + rest + "\n");
            for (int call = 0; call < 2; call++) {
                String arguments = join(type.params(), param -> expression(param, 0, false));
                uses.append("try { print(" + home + name + "(" + arguments + ")) } catch e { print(e) }\n");
            }
        }
        uses.append("print((" + String.join(", ", shown) + "))\n");
    }

    String definitions() {
        return definitions.toString();
    }

    String uses() {
        return uses.toString();
    }

    private Type type(int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(12)) {
            case 1 -> new Type.Optional(type(depth - 1));
            case 2, 3 -> new Type.ListOf(type(depth - 1));
            case 4 -> new Type.Tuple(List.of(type(depth - 1), type(depth - 1)));
            case 5 -> new Type.MapOf(pick(List.of(Type.INT, Type.STRING)), type(depth - 1));
            case 6 -> new Type.Struct(Fields.of(new Field("b", type(depth - 1)), new Field("a", Type.INT)));
            case 7 -> new Type.Variant(Fields.of(new Field("some", type(depth - 1)), new Field("other", Type.UNIT)));
            case 8 -> Type.ANY;
            default -> pick(SCALARS);
        };
    }

    private String procedure(Type.Proc type, int depth) {
        boolean wasInLoop = inLoop;
        Type outerResult = result;
        inLoop = false;
        result = type.result();
        String text = scoped(() -> "(" + join(type.params(), param -> declare(param, false) + ": " + show(param))
                + ") -> " + show(type.result()) + " " + block(type.result(), depth));
        inLoop = wasInLoop;
        result = outerResult;
        return text;
    }

    /** With a null type, a block that is run only for its effects. */
    private String block(Type type, int depth) {
        return scoped(() -> {
            StringBuilder text = new StringBuilder("{\n");
            for (int i = random.nextInt(depth + 1); i > 0; i--) {
                text.append(statement(depth - 1)).append('\n');
            }
            return text + (type == null ? "" : expression(type, depth - 1)) + "\n}";
        });
    }

    private String statement(int depth) {
        Binding target = pick(scope);
        return switch (random.nextInt(9)) {
            case 0 -> "print(" + expression(type(1), depth) + ")";
            case 1, 2 -> change(target, depth);
            case 3 -> "if " + expression(Type.BOOL, depth) + " { " + exit(depth) + " }";
            case 4 -> loop(depth);
            case 5 -> "try " + block(null, depth) + " finally { print(" + target.name() + ") }";
            default -> {
                Type type = type(2);
                String value = expression(type, depth);
                boolean assignable = random.nextBoolean();
                yield (assignable ? "var " : "let ") + declare(type, assignable) + " = " + value;
            }
        };
    }

    private String change(Binding target, int depth) {
        if (target.type() instanceof Type.ListOf list) {
            return target.name() + ".add(" + expression(list.element(), depth) + ")";
        } else if (target.type() instanceof Type.MapOf map) {
            return target.name() + "[" + expression(map.key(), depth) + "] = " + expression(map.value(), depth);
        } else if (target.type() instanceof Type.Struct) {
            return target.name() + ".a += " + expression(Type.INT, depth);
        }
        return target.assignable() ? target.name() + " = " + expression(target.type(), depth) : "print(0)";
    }

    private String exit(int depth) {
        if (inLoop && random.nextInt(4) > 0) {
            return random.nextBoolean() ? "break" : "continue";
        }
        return random.nextBoolean() ? "return " + expression(result, depth) : "raise " + expression(Type.INT, 0);
    }

    private String loop(int depth) {
        Type element = type(1);
        String sequence = element == Type.INT ? "0..<3" : expression(new Type.ListOf(element), depth) + ".take(3)";
        boolean wasInLoop = inLoop;
        inLoop = true;
        String text = scoped(() -> "for " + declare(element, false) + " in " + sequence + " " + block(null, depth));
        inLoop = wasInLoop;
        return text;
    }

    private String expression(Type type, int depth) {
        return onExpression.apply(expression(type, depth, true));
    }

    /** Code of exactly this type. Unless it may be {@code active}, it names nothing and cannot fail. */
    private String expression(Type type, int depth, boolean active) {
        List<Binding> fitting = scope.stream()
                .filter(each -> Types.equivalent(each.type(), type))
                .toList();
        if (active && !fitting.isEmpty() && random.nextInt(depth <= 0 ? 2 : 5) == 0) {
            return pick(fitting).name();
        }
        if (!active || depth <= 0 || random.nextInt(5) == 0) {
            return literal(type, part -> expression(part, depth - 1, active));
        }
        return "(" + (random.nextBoolean() ? operation(type, depth - 1) : ofAnyType(type, depth - 1)) + ")";
    }

    private String literal(Type type, Function<Type, String> part) {
        if (type == Type.INT) {
            return "(" + (random.nextInt(30) == 0 ? Long.MAX_VALUE : random.nextInt(12) - 2) + ")";
        } else if (type == Type.REAL) {
            return "(" + (random.nextInt(20) - 5) / 4.0 + ")";
        } else if (type == Type.BOOL) {
            return String.valueOf(random.nextBoolean());
        } else if (type == Type.STRING) {
            return pick(List.of("\"\"", "\"a\"", "\"bé\"", "\"🐧c\""));
        } else if (type instanceof Type.Tuple tuple) {
            return "(" + join(tuple.parts(), part) + ")";
        } else if (type instanceof Type.Struct struct) {
            return "(struct { " + join(struct.fields().declared(), f -> f.name() + ": " + part.apply(f.type())) + " })";
        }
        boolean empty = random.nextInt(4) == 0;
        if (type instanceof Type.Variant variant) {
            String branch =
                    empty ? "other" : "some(" + part.apply(variant.branches().typeOf("some")) + ")";
            String name = "V" + names++;
            return "(try { type " + name + " = " + show(type) + "; " + name + "." + branch + " } finally { })";
        }
        String text;
        if (type instanceof Type.ListOf list) {
            text = empty ? "[]" : "[" + part.apply(list.element()) + ", " + part.apply(list.element()) + "]";
        } else if (type instanceof Type.MapOf map) {
            text = empty ? "[:]" : "[" + part.apply(map.key()) + ": " + part.apply(map.value()) + "]";
        } else if (type instanceof Type.Optional optional) {
            text = empty ? "none" : "[" + part.apply(optional.content()) + "].first()";
        } else {
            text = part.apply(empty ? new Type.ListOf(Type.INT) : pick(SCALARS));
        }
        return "(" + text + " as " + show(type) + ")";
    }

    private String operation(Type type, int depth) {
        Function<Type, String> of = operand -> expression(operand, depth);
        Function<List<String>, String> infix = signs -> of.apply(type) + " " + pick(signs) + " " + of.apply(type);
        if (type == Type.INT) {
            return switch (random.nextInt(7)) {
                case 0 -> of.apply(new Type.ListOf(Type.INT)) + ".sum()";
                case 1 -> of.apply(Type.STRING) + ".size()";
                case 2 ->
                    "field(struct { " + pick(List.of("A", "z")) + ": " + of.apply(type(1)) + ", a: " + of.apply(type)
                            + " })";
                case 3 -> "twice(" + of.apply(type) + ")";
                default -> infix.apply(List.of("+", "-", "*", "div", "%", "&", "|", "^", "<<", ">>", "+", "-"));
            };
        } else if (type == Type.REAL) {
            return of.apply(pick(List.of(Type.INT, Type.REAL)))
                    + pick(List.of(" + ", " - ", " * ", " / "))
                    + of.apply(type);
        } else if (type == Type.BOOL) {
            Type compared = type(1);
            List<String> signs =
                    Types.isOrdered(compared) ? List.of("==", "!=", "<", "<=", ">", ">=") : List.of("==", "!=");
            return random.nextInt(3) == 0
                    ? "!" + infix.apply(List.of("&&", "||"))
                    : of.apply(compared) + " " + pick(signs) + " " + of.apply(compared);
        } else if (type == Type.STRING) {
            return "(" + of.apply(type) + " + str(" + of.apply(type(1)) + ")).take(12)";
        } else if (type instanceof Type.ListOf list) {
            Type from = type(1);
            return random.nextBoolean()
                    ? "(" + infix.apply(List.of("+")) + ").reversed().take(4)"
                    : of.apply(new Type.ListOf(from)) + ".take(3).map(proc"
                            + procedure(new Type.Proc(List.of(from), list.element()), depth) + ")";
        } else if (type instanceof Type.Optional optional) {
            return of.apply(new Type.MapOf(Type.INT, optional.content())) + "[" + of.apply(Type.INT) + "]";
        }
        return ofAnyType(type, depth);
    }

    private String ofAnyType(Type type, int depth) {
        Type other = type(1);
        Supplier<String> one = () -> expression(type, depth);
        return switch (random.nextInt(12)) {
            case 0 -> "if " + expression(Type.BOOL, depth) + " " + block(type, depth) + " else " + block(type, depth);
            case 1 -> "try " + block(type, depth) + " catch e: " + pick(List.of("Fault ", "int ")) + block(type, depth);
            case 2 -> expression(new Type.Optional(type), depth) + (random.nextInt(4) == 0 ? "!" : " ?? " + one.get());
            case 3 -> expression(new Type.ListOf(type), depth) + "[" + random.nextInt(2) + "]";
            case 4 -> expression(new Type.Tuple(List.of(other, type)), depth) + ".1";
            case 5 -> random.nextBoolean() ? "same(" + one.get() + ")" : "later(" + one.get() + ")()";
            case 6 ->
                "(proc" + procedure(new Type.Proc(List.of(other), type), depth) + ")(" + expression(other, depth) + ")";
            case 7 ->
                "match "
                        + expression(
                                new Type.Variant(Fields.of(new Field("other", Type.UNIT), new Field("some", other))),
                                depth)
                        + scoped(() -> " { some(" + declare(other, false) + ") => " + one.get()) + "; other => "
                        + one.get() + " }";
            case 8 ->
                "match " + expression(Type.ANY, depth)
                        + scoped(() -> " { " + declare(Type.INT, false) + ": int => " + one.get()) + "; _ => "
                        + one.get() + " }";
            case 9 ->
                expression(new Type.Struct(Fields.of(new Field("a", Type.INT), new Field("b", type))), depth) + ".b";
            default -> {
                List<Binding> callable = scope.stream()
                        .filter(each -> each.type() instanceof Type.Proc)
                        .toList();
                if (callable.isEmpty()) {
                    yield one.get();
                }
                Binding callee = pick(callable);
                String arguments = join(((Type.Proc) callee.type()).params(), param -> expression(param, depth));
                yield "(" + callee.name() + "(" + arguments + "), " + one.get() + ").1";
            }
        };
    }

    private String declare(Type type, boolean assignable) {
        scope.add(new Binding("v" + names++, type, assignable));
        return scope.get(scope.size() - 1).name();
    }

    private String scoped(Supplier<String> code) {
        int outer = scope.size();
        String text = code.get();
        scope.subList(outer, scope.size()).clear();
        return text;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static <T> String join(List<T> items, Function<T, String> text) {
        return items.stream().map(text).collect(Collectors.joining(", "));
    }

    private String show(Type type) {
        return onType.apply(TypeText.show(type));
    }
}
