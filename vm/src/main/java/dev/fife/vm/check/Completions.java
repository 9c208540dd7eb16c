package dev.fife.vm.check;

import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What could be written at a place in a checked text. */
public final class Completions {
    public enum Kind {
        VARIABLE,
        PROCEDURE,
        TYPE,
        FIELD,
        METHOD,
        BRANCH
    }

    /** @param fits whether it, or what it returns, has the type that the place needs */
    public record Completion(String name, Kind kind, Type type, String doc, boolean fits) {}

    private final Prelude prelude;
    private final Type expected;
    private final Map<String, Completion> found = new LinkedHashMap<>();

    private Completions(Prelude prelude, Type expected) {
        this.prelude = prelude;
        this.expected = expected;
    }

    /** Those that fit come first. */
    public static List<Completion> at(Checked checked, Prelude prelude, int offset) {
        Facts facts = checked.facts();
        Completions all = new Completions(prelude, Objects.requireNonNullElse(expected(checked, offset), Hints.NONE));
        Expr.Member member = facts.members.values().stream()
                .filter(each -> each.name().at().touches(offset))
                .findFirst()
                .orElse(null);
        if (member != null) {
            all.members(Objects.requireNonNullElse(facts.typeOf(member.target()), Type.UNKNOWN), member, facts);
        } else {
            all.names(facts, offset);
        }
        return all.found.values().stream()
                .sorted(Comparator.comparing(completion -> !completion.fits()))
                .toList();
    }

    /** The type that an expression written at the offset must have, or null if any would do. */
    public static @Nullable Type expected(Checked checked, int offset) {
        Facts facts = checked.facts();
        // A missing expression stands at the end of the token before it.
        String text = checked.source().text();
        int before = text.substring(0, Math.min(offset, text.length()))
                .stripTrailing()
                .length();
        Expr expression =
                facts.expressionAt(before) instanceof Expr.Invalid missing ? missing : facts.expressionAt(offset);
        Type type = expression == null ? null : facts.expectedOf(expression);
        boolean leaf = expression instanceof Expr.Invalid
                || expression instanceof Expr.Reference
                || expression instanceof Expr.Member
                || expression instanceof Expr.Literal
                || expression instanceof Expr.NoneLiteral
                || expression instanceof Expr.Linked
                || expression instanceof Expr.Hole;
        return leaf && type != null && Hints.isKnown(type) && type != Type.UNIT && Types.resolve(type) != Type.ANY
                ? type
                : null;
    }

    private void members(Type target, Expr.Member member, Facts facts) {
        if (facts.namesType(member.target())) {
            Type type = target instanceof Type.Generic generic ? generic.body() : target;
            if (Types.resolve(type) instanceof Type.Variant variant) {
                variant.branches().declared().forEach(branch -> add(branch.name(), Kind.BRANCH, branch.type(), ""));
            }
            return;
        }
        Type owner = member.safe() ? Hints.wanted(target) : target;
        Fields fields = Bounds.fieldsOf(owner);
        if (fields != null) {
            fields.declared().forEach(field -> add(field.name(), Kind.FIELD, field.type(), ""));
        }
        if (Types.resolve(owner) instanceof Type.Tuple tuple) {
            for (int i = 0; i < tuple.parts().size(); i++) {
                add(Integer.toString(i), Kind.FIELD, tuple.parts().get(i), "");
            }
        }
        for (String name : Hints.isUnknown(owner) ? List.<String>of() : prelude.methodNames()) {
            for (Prelude.Signature form : prelude.methods(name)) {
                if (!Prelude.isTwin(form) && Methods.takes(form, owner, true)) {
                    add(name, Kind.METHOD, Calls.visible(form, 1), form.doc());
                }
            }
        }
    }

    private void names(Facts facts, int offset) {
        Scope scope = facts.scopes.entrySet().stream()
                .filter(entry -> entry.getKey().touches(offset))
                .min(Comparator.comparingInt(entry -> Facts.length(entry.getKey())))
                .or(() -> facts.scopes.entrySet().stream()
                        .max(Comparator.comparingInt(entry -> Facts.length(entry.getKey()))))
                .map(Map.Entry::getValue)
                .orElse(Scope.outermost(List.of()));
        scope.visible(symbol -> true).forEach((name, symbol) -> {
            if (symbol instanceof Symbol.Value value && (value.declaration() != null || isBefore(value.at(), offset))) {
                Type type = value.variable().type();
                add(name, Types.resolve(type) instanceof Type.Proc ? Kind.PROCEDURE : Kind.VARIABLE, type, "");
            } else if (symbol instanceof Symbol.TypeName named && isBefore(named.at(), offset)) {
                add(name, Kind.TYPE, named.type(), "");
            }
        });
        add("std", Kind.VARIABLE, Type.ENV, "The library.");
        for (String name : prelude.procedureNames()) {
            Prelude.Signature form = Objects.requireNonNull(prelude.principal(name));
            add(name, Kind.PROCEDURE, form.type(), form.doc());
        }
        prelude.types().forEach((name, type) -> add(name, Kind.TYPE, type, ""));
        Names.BUILT_IN_TYPES.forEach((name, type) -> add(name, Kind.TYPE, type, ""));
    }

    private static boolean isBefore(@Nullable Span declaration, int offset) {
        return declaration == null || declaration.end() < offset;
    }

    private void add(String name, Kind kind, Type type, String doc) {
        boolean fits = kind == Kind.BRANCH
                || (fits(type) && (kind != Kind.TYPE || Types.fields(type) != null))
                || (Types.resolve(type) instanceof Type.Proc proc && fits(proc.result()));
        found.putIfAbsent(name, new Completion(name, kind, type, doc, fits));
    }

    private boolean fits(Type type) {
        return !Hints.isUnknown(expected)
                && (Types.equivalent(type, expected)
                        || Types.equivalent(type, Hints.wanted(expected))
                        || (Types.resolve(type) == Type.INT && Hints.shape(expected) == Type.REAL));
    }
}
