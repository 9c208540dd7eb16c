package dev.fife.generators.evolve;

import dev.fife.hyperlinks.link.SourceBuilder;
import dev.fife.vm.check.Facts;
import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Identifier;
import dev.fife.vm.syntax.Pattern;
import dev.fife.vm.syntax.Scanner;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.syntax.TypeSyntax;
import dev.fife.vm.types.Bound;
import dev.fife.vm.types.Spelling;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Source;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Writes checked code again for the new types. What changes is decided by the types that the checker found, and all else
 * is copied, comments and layout included. The links of the result, old and added, still have old types.
 */
final class Rewriter {
    /** Something to tell about a place in the old text. */
    record Remark(int offset, String message) {}

    final Mappings mappings;
    final Source source;
    final Facts facts;

    /** What cannot be rewritten. */
    final Set<Remark> problems = new LinkedHashSet<>();

    /** What the user should look at, though it does not stand in the way. */
    final Set<Remark> notes = new LinkedHashSet<>();

    /** The derivations that this code is being inlined from, innermost last. */
    final List<Closure> inlining;

    /** Gives the text of nodes that are not to be written as they are. */
    Function<Object, @Nullable Source> substitute = node -> null;

    /** Whether the code uses a value of an old type in a way that shows. */
    boolean touched;

    Rewriter(Mappings mappings, Source source, Facts facts, List<Closure> inlining) {
        this.mappings = mappings;
        this.source = source;
        this.facts = facts;
        this.inlining = inlining;
    }

    Source write(Object node) {
        SourceBuilder out = new SourceBuilder();
        write(node, out);
        return out.build();
    }

    private void write(Object node, SourceBuilder out) {
        Source changed = substitute.apply(node);
        changed = changed != null ? changed : change(node);
        if (changed != null) {
            out.source(changed);
        } else {
            copy(node, null, "", out);
        }
    }

    /** Writes a node as it is, but for the nodes in it and perhaps one name. */
    private void copy(Object node, @Nullable Span name, String spelling, SourceBuilder out) {
        Span whole = Nodes.span(node);
        int from = whole.start();
        for (Object part : Nodes.inside(node)) {
            Span at = Nodes.span(part);
            if (at.start() >= from && at.end() <= whole.end()) {
                between(from, at.start(), name, spelling, out);
                write(part, out);
                from = at.end();
            }
        }
        between(from, whole.end(), name, spelling, out);
    }

    private void between(int from, int to, @Nullable Span name, String spelling, SourceBuilder out) {
        if (name != null && from <= name.start() && name.end() <= to) {
            out.source(source.slice(from, name.start())).text(spelling).source(source.slice(name.end(), to));
        } else if (from < to) {
            out.source(source.slice(from, to));
        }
    }

    /** Null if only the nodes inside this one can change. */
    private @Nullable Source change(Object node) {
        if (node instanceof Expr.Member member) {
            return facts.namesType(member.target()) ? Branches.make(this, member, null) : field(member);
        } else if (node instanceof Expr.Call call && facts.namesType(call.callee())) {
            return Construction.ofCall(this, call);
        } else if (node instanceof Expr.Call call
                && call.callee() instanceof Expr.Member member
                && facts.namesType(member.target())) {
            return Branches.make(this, member, call);
        } else if (node instanceof Expr.StructLiteral literal) {
            return Construction.ofLiteral(this, literal);
        } else if (node instanceof Pattern pattern) {
            return Branches.match(this, pattern);
        } else if (node instanceof TypeSyntax type) {
            return type(type);
        } else if (node instanceof Expr.Quote quote) {
            noteMentions(
                    quote.text(),
                    quote.holes().stream().map(site -> site.hole().at()).toList(),
                    "in a quote");
        }
        return null;
    }

    /** The mapping for a type that code uses, if there is one. */
    @Nullable
    Mapping mappingOf(@Nullable Type type) {
        Mapping mapping = mappings.of(type);
        touched |= mapping != null;
        return mapping;
    }

    static @Nullable Type content(@Nullable Type type) {
        return type != null && Types.resolve(type) instanceof Type.Optional optional
                ? content(optional.content())
                : type;
    }

    private @Nullable Source field(Expr.Member member) {
        Type owner = content(facts.typeOf(member.target()));
        Identifier name = member.name();
        if (owner == null || owner == Type.UNKNOWN) {
            noteMentions(name.at(), List.of(), "where the types are not known");
            return null;
        }
        if (Types.resolve(owner) instanceof Type.Variable variable
                && variable.bound() instanceof Bound.HasFields bound) {
            owner = bound.struct();
        }
        Mapping mapping = mappingOf(owner);
        if (mapping == null || mapping.step.isVariant() || mapping.step.before().slotOf(name.text()) < 0) {
            return null;
        }
        if (mapping.derives(name.text()) && name.text().equals(mapping.successor(name.text()))) {
            notes.add(new Remark(name.at().start(), "uses `" + name.text() + "`, whose values are derived anew"));
        }
        return renamed(member, name, mapping, Spelling::name);
    }

    /** The node with the new name of a field or branch; null if that is the same, or if there is none. */
    @Nullable
    Source renamed(Object node, Identifier name, Mapping mapping, UnaryOperator<String> spelling) {
        String successor = mapping.successor(name.text());
        if (successor == null) {
            refuse(
                    name.at(),
                    "the " + mapping.step.noun() + " `" + name.text() + "` of " + mapping.name() + " is gone");
        }
        if (successor == null || successor.equals(name.text())) {
            return null;
        }
        SourceBuilder out = new SourceBuilder();
        copy(node, name.at(), spelling.apply(successor), out);
        return out.build();
    }

    private @Nullable Source type(TypeSyntax syntax) {
        Type type = facts.typeOf(syntax);
        if (type == null) {
            return null;
        }
        if (syntax instanceof TypeSyntax.Applied applied) {
            return applied.arguments().isEmpty() || isStillInstance(applied, type) ? null : Spelled.link(type);
        }
        Mapping mapping = mappingOf(type);
        if (mapping != null && syntax instanceof TypeSyntax.Struct struct) {
            return members(syntax, struct.fields(), mapping);
        }
        return mapping != null && syntax instanceof TypeSyntax.Variant variant
                ? members(syntax, variant.branches(), mapping)
                : null;
    }

    /** If it is {@code Box[int]} that evolves, {@code Box} does not, and so no longer makes that type. */
    private boolean isStillInstance(TypeSyntax.Applied applied, Type type) {
        Retyping retyping = mappings.retyping;
        if (!retyping.affects(type) || !Types.isClosed(type)) {
            return true;
        }
        touched = true;
        Facts.Mention head = facts.mentionAt(applied.head().at());
        if (head == null || !(retyping.apply(head.type()) instanceof Type.Generic generic)) {
            return mappings.of(type) == null;
        }
        List<Type> arguments = applied.arguments().stream()
                .map(each -> retyping.apply(Objects.requireNonNullElse(facts.typeOf(each), Type.UNKNOWN)))
                .toList();
        return Types.equivalent(Types.substitute(generic.body(), generic.variables(), arguments), retyping.apply(type));
    }

    /** An old type that is written out in the code. */
    private Source members(TypeSyntax syntax, List<TypeSyntax.Member> members, Mapping mapping) {
        Set<String> missing = new LinkedHashSet<>(mapping.step.after().names());
        List<Span> spans = new ArrayList<>();
        List<@Nullable Source> kept = new ArrayList<>();
        for (TypeSyntax.Member member : members) {
            TypeSyntax written = member.type();
            Span name = member.name().at();
            spans.add(written == null ? name : name.to(written.at()));
            String successor = mapping.successor(member.name().text());
            Type before = Objects.requireNonNull(
                    mapping.step.before().typeOf(member.name().text()));
            if (successor == null || !missing.remove(successor)) {
                kept.add(null);
            } else if (written != null && Types.equivalent(mappings.retyping.apply(before), mapping.place(successor))) {
                kept.add(labelled(successor, new Span(name.end(), written.at().start()), write(written)));
            } else {
                kept.add(member(successor, mapping));
            }
        }
        Span inside = Items.inside(source.text(), syntax.at().start(), syntax.at());
        List<Source> added = missing.stream().map(name -> member(name, mapping)).toList();
        return around(syntax.at(), inside, new Items(source.text(), inside, spans).edit(kept, added));
    }

    private static Source member(String name, Mapping mapping) {
        Type type = mapping.written(name);
        return mapping.step.isVariant() && type == Type.UNIT
                ? Source.of(Spelling.name(name))
                : labelled(name, Spelled.type(type));
    }

    static Source labelled(String label, Source value) {
        return new SourceBuilder()
                .text(Spelling.name(label) + ": ")
                .source(value)
                .build();
    }

    /** With the colon as it was written. */
    Source labelled(String label, Span colon, Source value) {
        return new SourceBuilder()
                .text(Spelling.name(label))
                .source(text(colon))
                .source(value)
                .build();
    }

    /** A range of the old text, with something else for a part of it. */
    Source around(Span whole, Span part, Source instead) {
        return new SourceBuilder()
                .source(source.slice(whole.start(), part.start()))
                .source(instead)
                .source(source.slice(part.end(), whole.end()))
                .build();
    }

    Source text(Span span) {
        return source.slice(span.start(), span.end());
    }

    void refuse(Span at, String message) {
        problems.add(new Remark(at.start(), message));
    }

    /** Notes each word in a range that is the name of a field or branch that changes. */
    void noteMentions(Span range, List<Span> skipped, String where) {
        Source code = text(range);
        Set<String> changed = mappings.changedNames();
        for (dev.fife.vm.syntax.Token token : Scanner.scan(code.text(), code.linkSpans())) {
            int at = range.start() + token.start();
            if (token.isLabel()
                    && changed.contains(token.text())
                    && skipped.stream().noneMatch(hole -> hole.start() <= at && at < hole.end())) {
                notes.add(new Remark(at, "mentions `" + token.text() + "` " + where + ", and is not rewritten there"));
            }
        }
    }
}
