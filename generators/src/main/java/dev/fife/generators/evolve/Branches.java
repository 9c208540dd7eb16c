package dev.fife.generators.evolve;

import dev.fife.hyperlinks.link.SourceBuilder;
import dev.fife.vm.check.Facts;
import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Identifier;
import dev.fife.vm.syntax.Pattern;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Spelling;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Source;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Rewrites the making and the matching of variants. */
final class Branches {
    private Branches() {}

    static @Nullable Source match(Rewriter code, Pattern pattern) {
        Mapping mapping = code.mappingOf(Rewriter.content(code.facts.subjectOf(pattern)));
        Identifier name = pattern instanceof Pattern.Branch branch
                ? branch.name()
                : pattern instanceof Pattern.Word word ? word.name() : null;
        if (mapping == null || name == null || !mapping.step.isVariant()) {
            return null;
        }
        Facts.Mention mention = code.facts.mentionAt(name.at());
        if (mapping.step.before().slotOf(name.text()) < 0
                || (mention != null && name.at().equals(mention.declaration()))) {
            return null;
        }
        String successor = mapping.successor(name.text());
        long sharers = mapping.step.before().names().stream()
                .filter(other -> successor != null && successor.equals(mapping.successor(other)))
                .count();
        if (sharers > 1) {
            code.notes.add(new Rewriter.Remark(
                    name.at().start(), "matches `" + name.text() + "`, which is merged with another branch"));
        }
        return code.renamed(pattern, name, mapping, Spelling::identifier);
    }

    /** {@code T.branch}, or with a call {@code T.branch(payload)}. Null if nothing about it changes. */
    static @Nullable Source make(Rewriter code, Expr.Member member, Expr.@Nullable Call call) {
        Type type = code.facts.typeOf(call == null ? member : call);
        Fields branches = type == null ? null : Types.fields(type);
        String old = member.name().text();
        Type payload = branches == null ? null : branches.typeOf(old);
        if (type == null || payload == null) {
            return null;
        }
        Mapping mapping = code.mappingOf(type);
        Construction struct = call == null || call.arguments().isEmpty()
                ? null
                : Construction.of(code, Rewriter.content(payload), member.at().end(), call.at(), call.arguments());
        Move move = mapping == null
                ? null
                : mapping.moves.stream()
                        .filter(each -> old.equals(each.from()))
                        .findFirst()
                        .orElse(null);
        if (move == null && struct == null) {
            return null;
        }
        String to = move == null ? old : move.to();
        Derivation derivation = move == null ? null : move.derivation();
        Source content = call == null ? null : struct != null ? struct.asPayload() : arguments(code, member, call);
        if (derivation != null) {
            Source value = call == null || call.arguments().isEmpty()
                    ? null
                    : struct != null ? struct.asValue() : value(payload, call, Objects.requireNonNull(content));
            content = new Inlined(derivation, code, member.at()).forBranch(old, payload, value);
        } else if (to == null) {
            code.refuse(member.name().at(), "the branch `" + old + "` of " + Spelled.label(type) + " is gone");
            return null;
        }
        if (to == null) {
            return new SourceBuilder()
                    .text("(")
                    .source(Objects.requireNonNull(content))
                    .text(")")
                    .build();
        }
        boolean generic = mapping != null && code.facts.typeOf(member.target()) instanceof Type.Generic;
        SourceBuilder out = new SourceBuilder()
                .source(generic ? Spelled.link(type) : code.write(member.target()))
                .source(code.text(
                        new Span(member.target().at().end(), member.name().at().start())))
                .text(Spelling.name(to));
        if (content != null && (move == null || Types.resolve(move.fit().held()) != Type.UNIT)) {
            out.text("(")
                    .source(move != null && move.fit().lifted() ? Fit.lift(content) : content)
                    .text(")");
        }
        return out.build();
    }

    /** What stands between the brackets. */
    private static Source arguments(Rewriter code, Expr.Member member, Expr.Call call) {
        Span inside = Items.inside(code.source.text(), member.at().end(), call.at());
        SourceBuilder out = new SourceBuilder();
        int from = inside.start();
        for (Expr.Argument argument : call.arguments()) {
            out.source(code.text(new Span(from, argument.value().at().start()))).source(code.write(argument.value()));
            from = argument.value().at().end();
        }
        return out.source(code.text(new Span(from, inside.end()))).build();
    }

    /** The payload as one expression: labelled arguments make a struct, and several make a tuple. */
    private static Source value(Type payload, Expr.Call call, Source arguments) {
        boolean labelled = call.arguments().get(0).label() != null;
        if (!labelled && call.arguments().size() == 1 && !arguments.text().contains("\n")) {
            return arguments;
        }
        return new SourceBuilder()
                .source(labelled ? Spelled.link(Objects.requireNonNull(Rewriter.content(payload))) : Source.of(""))
                .text("(")
                .source(arguments)
                .text(")")
                .build();
    }
}
