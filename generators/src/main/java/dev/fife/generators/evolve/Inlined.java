package dev.fife.generators.evolve;

import dev.fife.hyperlinks.link.SourceBuilder;
import dev.fife.vm.check.Checked;
import dev.fife.vm.check.Checking;
import dev.fife.vm.check.Facts;
import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Pattern;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.types.Spelling;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A derivation's body, written into other code. Its free variables become links, and its parameter gives way to what the
 * other code has at hand. It is rewritten like any code, since there the old values are gone.
 */
final class Inlined {
    private final Derivation derivation;
    private final Rewriter host;
    private final Span site;
    private final Definition definition;
    private final Facts facts;
    private final Source source;
    private final Expr.Procedure procedure;
    private final List<Object> nodes;

    Inlined(Derivation derivation, Rewriter host, Span site) {
        this.derivation = derivation;
        this.host = host;
        this.site = site;
        this.definition = Definitions.specialised(derivation.procedure());
        Checked checked = Checking.stored(definition, host.mappings.prelude);
        this.facts = checked.facts();
        this.source = Definitions.linked(definition, checked, this::target);
        this.procedure = (Expr.Procedure) checked.tree();
        this.nodes = Nodes.under(procedure.body());
    }

    private Object target(int wire) {
        return derivation.procedure().slot(wire);
    }

    static Set<String> namesIn(Object node) {
        return Nodes.under(node).stream()
                .filter(Expr.Reference.class::isInstance)
                .map(each -> ((Expr.Reference) each).name())
                .collect(Collectors.toSet());
    }

    boolean reads(String field) {
        return nodes.stream()
                .anyMatch(node -> node instanceof Expr.Member member
                        && isParameter(member.target())
                        && member.name().text().equals(field));
    }

    /** The names that the body uses or declares. */
    Set<String> names() {
        Set<String> names = new HashSet<>(namesIn(procedure.body()));
        names.addAll(declared(facts, procedure.body().at()));
        return names;
    }

    boolean declaresAnyOf(Set<String> names) {
        return !Collections.disjoint(names, declared(facts, procedure.body().at()));
    }

    private static Set<String> declared(Facts facts, Span within) {
        return facts.mentions().stream()
                .filter(each -> each.at().equals(each.declaration())
                        && within.touches(each.at().start()))
                .map(Facts.Mention::name)
                .collect(Collectors.toSet());
    }

    /** The body as an expression, with the given code for each field of the old struct that it reads. */
    Source over(Function<String, Source> field) {
        for (Object node : nodes) {
            if (node instanceof Expr.Assign assign
                    && Nodes.bare(assign.target()) instanceof Expr.Member member
                    && isParameter(member.target())) {
                return refuse("it assigns to a field of the old value");
            }
        }
        return written(procedure.body(), node -> {
            if (node instanceof Expr.Member member && isParameter(member.target())) {
                return field.apply(member.name().text());
            }
            return isParameter(node) ? refuse("it uses the old value as a whole") : null;
        });
    }

    /** The body as an expression, for a value of one old branch with this payload. */
    Source forBranch(String branch, Type type, @Nullable Source payload) {
        Expr body = procedure.body();
        Span binder = null;
        if (derivation.input() == Derivation.Input.PAYLOAD) {
            binder = procedure.parameters().get(0).name().at();
        } else if (sole(body) instanceof Expr.Match match && isParameter(match.subject())) {
            Expr.Arm arm = match.arms().stream()
                    .filter(each -> each.patterns().stream().anyMatch(pattern -> mayMatch(pattern, branch)))
                    .findFirst()
                    .orElseThrow();
            Pattern pattern = arm.patterns().stream()
                    .filter(each -> mayMatch(each, branch))
                    .findFirst()
                    .orElseThrow();
            if (pattern instanceof Pattern.Branch taken && !isSure(taken.payload())) {
                return refuse("its result depends on a pattern inside the payload");
            }
            binder = pattern instanceof Pattern.Branch taken ? taken.payload().at() : null;
            body = arm.body();
        }
        boolean whole = derivation.input() == Derivation.Input.WHOLE;
        Source value =
                written(body, node -> whole && isParameter(node) ? refuse("it uses the old value as a whole") : null);
        if (payload == null) {
            return value;
        }
        return new SourceBuilder()
                .text("{ let " + (binder == null ? "_" : source.text().substring(binder.start(), binder.end())) + ": ")
                .source(Spelled.type(type))
                .text(" = ")
                .source(payload)
                .text("; ")
                .source(value)
                .text(" }")
                .build();
    }

    private boolean mayMatch(Pattern pattern, String branch) {
        return pattern instanceof Pattern.Branch taken
                ? taken.name().text().equals(branch)
                : isSure(pattern)
                        || !(pattern instanceof Pattern.Word word)
                        || word.name().text().equals(branch);
    }

    private boolean isSure(Pattern pattern) {
        if (pattern instanceof Pattern.Word word) {
            Facts.Mention mention = facts.mentionAt(word.name().at());
            return mention != null && mention.at().equals(mention.declaration());
        }
        return pattern instanceof Pattern.Wildcard
                || (pattern instanceof Pattern.Parts parts
                        && parts.parts().stream().allMatch(this::isSure));
    }

    private Source written(Expr body, Function<Object, @Nullable Source> parameter) {
        if (host.inlining.contains(derivation.procedure())) {
            return refuse("it makes a value of the old type itself");
        }
        List<Closure> inlining = new ArrayList<>(host.inlining);
        inlining.add(derivation.procedure());
        Rewriter code = new Rewriter(host.mappings, source, facts, inlining);
        code.substitute = node -> {
            Source given = parameter.apply(node);
            return given == null && node instanceof Expr.Reference reference ? outside(reference) : given;
        };
        boolean returns = Nodes.under(body).stream().anyMatch(Expr.Return.class::isInstance);
        Source value = code.write(returns ? body : sole(body));
        code.problems.forEach(problem -> refuse(problem.message()));
        Source result = Spelled.type(derivation.result());
        if (returns) {
            boolean block = body instanceof Expr.Block;
            SourceBuilder out =
                    new SourceBuilder().text("(proc() -> ").source(result).text(block ? " " : " { ");
            return out.source(value).text(block ? ")()" : " })()").build();
        }
        Type own = facts.typeOf(sole(body));
        return own == null || Types.equivalent(own, derivation.result())
                ? value
                : new SourceBuilder()
                        .text("(")
                        .source(value)
                        .text(") as ")
                        .source(result)
                        .build();
    }

    private static Expr sole(Expr body) {
        return body instanceof Expr.Block block
                        && block.statements().size() == 1
                        && block.statements().get(0) instanceof Expr only
                ? only
                : body;
    }

    private boolean isParameter(Object node) {
        Facts.Mention mention = node instanceof Expr expression && Nodes.bare(expression) instanceof Expr.Reference name
                ? facts.mentionAt(name.at())
                : null;
        return mention != null
                && !procedure.parameters().isEmpty()
                && procedure.parameters().get(0).name().at().equals(mention.declaration());
    }

    /** A link for a name from outside the derivation; a library name needs one only if the other code hides it. */
    private @Nullable Source outside(Expr.Reference reference) {
        Facts.Mention mention = facts.mentionAt(reference.at());
        if (mention != null && mention.declaration() != null) {
            return null;
        }
        String name = reference.name();
        Type type = definition.context().types().get(name);
        if (mention != null && mention.isType()) {
            return type == null
                    ? null
                    : new SourceBuilder().link(Link.toType(name, type)).build();
        }
        for (int i = 0; i < definition.wires().size(); i++) {
            Definition.Wire wire = definition.wires().get(i);
            if (!wire.link() && wire.name().equals(name)) {
                return new SourceBuilder()
                        .link(Definitions.link(wire, target(i)))
                        .build();
            }
        }
        Cell library = host.mappings.run.host().standard().find(name);
        boolean hidden =
                declared(host.facts, new Span(0, host.source.text().length())).contains(name)
                        || host.facts.usesFromOutside(name);
        return library == null || !hidden
                ? null
                : new SourceBuilder()
                        .link(new Link(Link.Form.VALUE, name, library.type(), library.get()))
                        .build();
    }

    private Source refuse(String reason) {
        host.refuse(site, "the derivation of `" + derivation.name() + "` cannot be inlined here: " + reason);
        return Source.of(Spelling.identifier(derivation.name()));
    }
}
