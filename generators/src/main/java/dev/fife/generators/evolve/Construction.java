package dev.fife.generators.evolve;

import dev.fife.hyperlinks.link.SourceBuilder;
import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Identifier;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.types.Spelling;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites the making of an old struct. Labels follow their fields, and derivations are inlined over the arguments. An
 * argument that must be evaluated exactly once, or before others, is first given a name.
 */
final class Construction {
    private final Rewriter code;
    private final Mapping mapping;
    private final Span inside;
    private final List<Expr.Argument> arguments;
    private final Items items;
    private final Map<Move, Inlined> derived = new LinkedHashMap<>();

    private Construction(Rewriter code, Mapping mapping, Span inside, List<Expr.Argument> arguments) {
        this.code = code;
        this.mapping = mapping;
        this.inside = inside;
        this.arguments = arguments;
        List<Span> spans = arguments.stream()
                .map(each -> label(each).at().to(each.value().at()))
                .toList();
        this.items = new Items(code.source.text(), inside, spans);
        for (Move move : mapping.moves) {
            Derivation derivation = move.derivation();
            if (derivation != null) {
                derived.put(move, new Inlined(derivation, code, inside));
            }
        }
    }

    /** Null unless these are the labelled arguments of an old struct type. */
    static @Nullable Construction of(
            Rewriter code, @Nullable Type type, int after, Span node, List<Expr.Argument> arguments) {
        Mapping mapping = code.mappingOf(type);
        boolean sound = mapping != null
                && !mapping.step.isVariant()
                && arguments.stream()
                        .allMatch(each -> each.label() != null
                                && mapping.step.before().slotOf(each.label().text()) >= 0);
        return mapping == null || !sound
                ? null
                : new Construction(code, mapping, Items.inside(code.source.text(), after, node), arguments);
    }

    static @Nullable Source ofCall(Rewriter code, Expr.Call call) {
        Type type = code.facts.typeOf(call);
        Span callee = call.callee().at();
        Construction construction = of(code, type, callee.end(), call.at(), call.arguments());
        if (type == null || construction == null) {
            return null;
        }
        Source head = code.facts.typeOf(call.callee()) instanceof Type.Generic
                ? Spelled.link(type)
                : code.write(call.callee());
        if (!construction.isDirect()) {
            return construction.named(head);
        }
        return new SourceBuilder()
                .source(head)
                .source(code.around(
                        new Span(callee.end(), call.at().end()), construction.inside, construction.direct()))
                .build();
    }

    static @Nullable Source ofLiteral(Rewriter code, Expr.StructLiteral literal) {
        Construction construction =
                of(code, code.facts.typeOf(literal), literal.at().start(), literal.at(), literal.fields());
        if (construction == null) {
            return null;
        }
        Source type = Spelled.link(construction.mapping.step.from());
        if (!construction.isDirect()) {
            return construction.named(type);
        }
        Source rewritten = code.around(literal.at(), construction.inside, construction.direct());
        // A literal has the type of what is written in it, which is the new one only if no field is added or widened.
        boolean exact = construction.mapping.moves.stream()
                .allMatch(move -> move.from() != null && !move.fit().widens());
        return exact
                ? rewritten
                : new SourceBuilder()
                        .text("(")
                        .source(rewritten)
                        .text(" as ")
                        .source(type)
                        .text(")")
                        .build();
    }

    /** The struct as an expression, where the arguments stood in the brackets of a variant's branch. */
    Source asValue() {
        Source type = Spelled.link(mapping.step.from());
        return isDirect()
                ? new SourceBuilder()
                        .source(type)
                        .text("(")
                        .source(direct())
                        .text(")")
                        .build()
                : named(type);
    }

    /** The same as what can stand in those brackets. */
    Source asPayload() {
        return isDirect() ? direct() : asValue();
    }

    private static Identifier label(Expr.Argument argument) {
        return Objects.requireNonNull(argument.label());
    }

    private List<Move> movesOf(String old) {
        return mapping.moves.stream().filter(move -> old.equals(move.from())).toList();
    }

    /** Whether the arguments can be written where they are needed, however often that is, with the same effect. */
    private boolean isDirect() {
        boolean calm = arguments.stream().allMatch(each -> hasNoEffect(each.value()));
        for (Expr.Argument argument : arguments) {
            String old = label(argument).text();
            Expr value = argument.value();
            boolean read = derived.values().stream().anyMatch(each -> each.reads(old));
            if (read || movesOf(old).size() > 1) {
                boolean constant = value instanceof Expr.Literal || value instanceof Expr.NoneLiteral;
                Set<String> free = Inlined.namesIn(value);
                if (!(constant || (calm && isRepeatable(value)))
                        || derived.values().stream().anyMatch(each -> each.declaresAnyOf(free))) {
                    return false;
                }
            } else if (movesOf(old).isEmpty() && !hasNoEffect(value)) {
                return false;
            }
        }
        return true;
    }

    private boolean hasNoEffect(Object node) {
        boolean builds = node instanceof Expr.Call call && code.facts.namesType(call.callee());
        boolean acts = node instanceof Expr.Call
                || node instanceof Expr.Assign
                || node instanceof Expr.Block
                || node instanceof Expr.Raise
                || node instanceof Expr.Return
                || node instanceof Expr.Break
                || node instanceof Expr.Continue;
        return node instanceof Expr.Procedure
                || ((builds || !acts) && Nodes.inside(node).stream().allMatch(this::hasNoEffect));
    }

    /** Whether it is short, and gives the very same value each time. */
    private static boolean isRepeatable(Expr value) {
        Expr bare = Nodes.bare(value);
        return bare instanceof Expr.Literal
                || bare instanceof Expr.NoneLiteral
                || bare instanceof Expr.Reference
                || bare instanceof Expr.Linked
                || (bare instanceof Expr.Member member && isRepeatable(member.target()));
    }

    private Source direct() {
        List<@Nullable Source> kept = new ArrayList<>();
        Set<Move> placed = new HashSet<>();
        for (Expr.Argument argument : arguments) {
            String old = label(argument).text();
            Move move = movesOf(old).isEmpty() ? overriding(old) : movesOf(old).get(0);
            Source value =
                    move == null ? null : move.from() == null ? value(move, this::operand) : carried(move, argument);
            Span colon =
                    new Span(label(argument).at().end(), argument.value().at().start());
            kept.add(
                    move == null || value == null
                            ? null
                            : code.labelled(Objects.requireNonNull(move.to()), colon, value));
            placed.add(move);
        }
        return items.edit(kept, labelled(move -> !placed.contains(move), this::operand));
    }

    private @Nullable Move overriding(String old) {
        return derived.keySet().stream()
                .filter(move -> old.equals(move.to()))
                .findFirst()
                .orElse(null);
    }

    private Source carried(Move move, Expr.Argument argument) {
        Source value = code.write(argument.value());
        Type given = code.facts.typeOf(argument.value());
        boolean lifts = move.fit().lifted()
                && !(argument.value() instanceof Expr.NoneLiteral)
                && given != null
                && Types.resolve(given) instanceof Type.Optional;
        return lifts ? Fit.lift(value) : value;
    }

    /** An old field's value as a derivation would have read it: of exactly its type, and fit to stand anywhere. */
    private Source operand(String old) {
        Expr value = given(old);
        Type type = Objects.requireNonNull(mapping.step.before().typeOf(old));
        Source text = value == null ? Source.of("none") : code.write(value);
        boolean exact = value != null
                && !(value instanceof Expr.NoneLiteral)
                && Types.equivalent(Objects.requireNonNullElse(code.facts.typeOf(value), type), type);
        if (exact && !text.text().startsWith("-") && !text.text().contains("?.")) {
            return text;
        }
        SourceBuilder out = new SourceBuilder().text("(").source(text);
        return (exact ? out : out.text(" as ").source(Spelled.type(type)))
                .text(")")
                .build();
    }

    private @Nullable Expr given(String old) {
        return arguments.stream()
                .filter(each -> label(each).text().equals(old))
                .map(Expr.Argument::value)
                .findFirst()
                .orElse(null);
    }

    /** A block that names each argument in its turn, and then makes the struct. */
    private Source named(Source head) {
        Set<String> taken = new HashSet<>(Set.of(head.text()));
        arguments.forEach(each -> taken.addAll(Inlined.namesIn(each.value())));
        derived.values().forEach(each -> taken.addAll(each.names()));
        Map<String, Source> names = new HashMap<>();
        List<Source> lets = new ArrayList<>();
        for (Expr.Argument argument : arguments) {
            String old = label(argument).text();
            String name = old;
            for (int n = 2; !taken.add(name); n++) {
                name = old + n;
            }
            names.put(old, Source.of(Spelling.identifier(name)));
            lets.add(new SourceBuilder()
                    .text("let " + Spelling.identifier(name) + ": ")
                    .source(Spelled.type(
                            Objects.requireNonNull(mapping.step.before().typeOf(old))))
                    .text(" = ")
                    .source(code.write(argument.value()))
                    .build());
        }
        SourceBuilder out = new SourceBuilder()
                .text("({")
                .source(items.asStatements(lets))
                .source(head)
                .text("(");
        String separator = "";
        for (Source argument : labelled(move -> true, old -> names.containsKey(old) ? names.get(old) : operand(old))) {
            out.text(separator).source(argument);
            separator = ", ";
        }
        return out.text(") })").build();
    }

    private List<Source> labelled(Predicate<Move> wanted, Function<String, Source> old) {
        List<Source> labelled = new ArrayList<>();
        for (Move move : mapping.moves) {
            Source value = wanted.test(move) ? value(move, old) : null;
            if (value != null) {
                labelled.add(Rewriter.labelled(Objects.requireNonNull(move.to()), value));
            }
        }
        return labelled;
    }

    /** Null for a field that is left out, and so is {@code none}. */
    private @Nullable Source value(Move move, Function<String, Source> old) {
        String from = move.from();
        Inlined inlined = derived.get(move);
        Source value =
                inlined != null ? inlined.over(old) : from != null && given(from) != null ? old.apply(from) : null;
        return value != null && move.fit().lifted() ? Fit.lift(value) : value;
    }
}
