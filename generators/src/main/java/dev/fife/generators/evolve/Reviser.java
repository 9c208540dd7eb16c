package dev.fife.generators.evolve;

import dev.fife.hyperlinks.link.SourceBuilder;
import dev.fife.vm.check.Checked;
import dev.fife.vm.check.Checking;
import dev.fife.vm.quote.Typesetting;
import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Statement;
import dev.fife.vm.types.Spelling;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Location;
import dev.fife.vm.value.Source;
import dev.fife.vm.value.Unit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rewrites stored procedures, or takes their replacements, and checks them against the new types. */
final class Reviser {
    /** All that a closure's new code depends on. Types count by their stored form, which is cheap to compare. */
    private record Key(Definition definition, List<Type> typeArguments, Map<Integer, Link> fieldLinks) {}

    private final Mappings mappings;
    private final Map<Closure, Source> replacements;
    private final Map<Key, Revised> known = new HashMap<>();

    Reviser(Mappings mappings, Map<Closure, Source> replacements) {
        this.mappings = mappings;
        this.replacements = replacements;
    }

    Revised revise(Closure closure) {
        Source own = replacements.get(closure);
        if (own != null) {
            return replaced(closure, own);
        }
        Key key = new Key(closure.definition(), closure.typeArguments(), fieldLinks(closure));
        Revised revised = known.get(key);
        if (revised == null) {
            revised = rewritten(closure);
            Source shared = revised.problems().isEmpty() ? null : sharedReplacement(closure.definition());
            revised = shared == null ? revised : replaced(closure, shared);
            known.put(key, revised);
        }
        return revised;
    }

    boolean isReplaced(Closure closure) {
        return replacements.containsKey(closure);
    }

    /** One replacement mends all the closures that were made from the same code. */
    private @Nullable Source sharedReplacement(Definition definition) {
        return replacements.entrySet().stream()
                .filter(each -> each.getKey().definition().text().equals(definition.text())
                        && each.getKey().definition().place().equals(definition.place()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
    }

    /** For each wire that leads to a field of an old type, a link without a target that has the field's new type. */
    private Map<Integer, Link> fieldLinks(Closure closure) {
        Map<Integer, Link> links = new HashMap<>();
        List<Definition.Wire> wires = closure.definition().wires();
        for (int i = 0; i < wires.size(); i++) {
            if (closure.slots()[i] instanceof Location.OfField field
                    && mappings.of(field.struct().layout.type()) != null) {
                Link link = mappings.follow(Definitions.link(wires.get(i), field));
                links.put(i, new Link(link.form(), link.label(), link.type(), Unit.VALUE));
            }
        }
        return links;
    }

    /** Polymorphic code stays so, unless it must change in a way that holds for this closure's type arguments alone. */
    private Revised rewritten(Closure closure) {
        Revised general = Objects.requireNonNull(rewritten(closure, closure.definition(), true));
        List<Type> arguments = closure.typeArguments();
        Revised special = arguments.isEmpty() ? null : rewritten(closure, Definitions.specialised(closure), false);
        if (arguments.isEmpty()
                || (special != null && !special.affected() && !general.affected() && !affects(arguments))) {
            return general;
        }
        List<Type> after = arguments.stream().map(mappings.retyping::apply).toList();
        String unfit = unfit(general.definition(), closure, after);
        if (special != null
                && (unfit != null
                        || !special.problems().isEmpty()
                        || !special.text().equals(general.text()))) {
            return special;
        }
        List<CodeChange.Line> problems = new ArrayList<>(general.problems());
        if (unfit != null) {
            problems.add(line(closure.definition(), closure.definition().text(), 0, unfit));
        }
        return new Revised(
                general.definition(),
                general.fillings(),
                general.held(),
                general.text(),
                general.draft(),
                problems,
                general.notes(),
                true);
    }

    private boolean affects(List<Type> types) {
        return types.stream().anyMatch(mappings.retyping::affects);
    }

    /** Why the new polymorphic code does not do for the new type arguments; null if it does. */
    private @Nullable String unfit(Definition general, Closure closure, List<Type> arguments) {
        List<Type.Variable> variables = general.context().variables();
        for (int i = 0; i < variables.size(); i++) {
            String lack = Checking.lack(variables, arguments, i);
            if (lack != null) {
                return lack;
            }
        }
        Type signature = Types.substitute(general.signature(), variables, arguments);
        return Types.equivalent(signature, mappings.retyping.apply(Derivation.typeOf(closure)))
                ? null
                : "under its type arguments it would have the type " + TypeText.show(signature);
    }

    /** Null if the code does not check even with the old types, unless there must be an answer. */
    private @Nullable Revised rewritten(Closure closure, Definition old, boolean needed) {
        Checked checked = Checking.stored(old, mappings.prelude);
        if (!checked.problems().isEmpty() && !needed) {
            return null;
        }
        Source source = Definitions.linked(old, checked, Definitions.Slot::new);
        Rewriter code = new Rewriter(mappings, source, checked.facts(), List.of());
        Source text = code.write(checked.tree());
        boolean affected = code.touched
                || mappings.retyping.affects(Definitions.bundle(old))
                || !fieldLinks(closure).isEmpty();
        List<CodeChange.Line> notes = lines(old, source, code.notes);
        if (!affected) {
            List<Object> slots = IntStream.range(0, old.wires().size())
                    .<Object>mapToObj(Definitions.Slot::new)
                    .toList();
            List<Type> held = old.wires().stream().map(Definition.Wire::type).toList();
            return new Revised(old, slots, held, old.text(), old.text(), List.of(), notes, false);
        }
        return checked(
                closure, old, text, old.wires(), old.context().types(), lines(old, source, code.problems), notes);
    }

    private Revised replaced(Closure closure, Source replacement) {
        Definition old = Definitions.specialised(closure);
        List<Definition.Wire> wires = old.wires().stream()
                .map(wire -> new Definition.Wire(wire.name(), wire.type(), wire.location(), false))
                .toList();
        return checked(closure, old, asProcedure(replacement, old), wires, typeNames(old), List.of(), List.of());
    }

    /** The types that a replacement can name: those of the old code, and of the plan. */
    private Map<String, Type> typeNames(Definition old) {
        Map<String, Type> types = new LinkedHashMap<>(old.context().types());
        Stream<Type> linked = old.context().marks().stream().map(Definition.Mark::type);
        for (Type type : linked.filter(Objects::nonNull).toList()) {
            types.putIfAbsent(nameOf(type), type);
        }
        for (Mapping mapping : mappings.all) {
            types.putIfAbsent(nameOf(mapping.step.from()), mapping.step.from());
            types.putIfAbsent(nameOf(mapping.step.to()), mapping.step.from());
        }
        types.keySet()
                .removeIf(name -> !old.context().types().containsKey(name)
                        && old.wires().stream().anyMatch(wire -> wire.name().equals(name)));
        return types;
    }

    private static String nameOf(Type type) {
        Type body = type instanceof Type.Generic generic ? generic.body() : type;
        return body instanceof Type.Named named && (named.arguments().isEmpty() || body != type)
                ? named.name()
                : Spelled.label(type);
    }

    /** Code that is not a procedure itself, but gives one, is called from one. */
    private static Source asProcedure(Source code, Definition old) {
        List<Statement> statements = Checking.parse(code).program().statements();
        Object only = statements.size() == 1 ? statements.get(0) : null;
        if (only instanceof Statement.Proc declared) {
            return code.slice(declared.procedure().at().start(), declared.at().end());
        } else if (only instanceof Expr.Procedure procedure) {
            return code.slice(procedure.at().start(), procedure.at().end());
        }
        String parameters = IntStream.rangeClosed(1, old.signature().params().size())
                .mapToObj(i -> "argument" + i)
                .collect(Collectors.joining(", ", "(", ")"));
        return !Checking.parse(code).problems().isEmpty()
                ? code
                : new SourceBuilder()
                        .text(parameters + " => ({ ")
                        .source(code)
                        .text("\n} as ")
                        .source(Spelled.link(old.signature()))
                        .text(")" + parameters)
                        .build();
    }

    private Revised checked(
            Closure closure,
            Definition old,
            Source text,
            List<Definition.Wire> lent,
            Map<String, Type> types,
            List<CodeChange.Line> refusals,
            List<CodeChange.Line> notes) {
        List<Object> targets = new ArrayList<>();
        lent.forEach(wire -> targets.add(new Definitions.Slot(targets.size())));
        List<Definition.Wire> wires = new ArrayList<>(
                Definitions.withText(old, text, lent, types, targets).wires());
        Map<Integer, String> broken = new HashMap<>();
        for (int i = 0; i < wires.size(); i++) {
            Definition.Wire wire = wires.get(i);
            Object target = i < lent.size() ? closure.slots()[i] : targets.get(i);
            Link link = mappings.follow(Definitions.link(wire, target == null ? Unit.VALUE : target));
            if (link.form() == Link.Form.BROKEN) {
                broken.put(i, link.label());
            } else {
                wires.set(i, new Definition.Wire(wire.name(), link.type(), wire.location(), wire.link()));
            }
        }
        Definition joined = Definitions.withText(old, text, lent, types, new ArrayList<>());
        Definition.Context context = new Definition.Context(
                wires, joined.context().marks(), types, old.context().variables());
        Definition before = new Definition(
                old.name(), joined.text(), old.signature(), context, old.place(), old.language(), joined.origins());
        Checked checked = Checking.rewritten(Definitions.retyped(before, mappings.retyping), mappings.prelude);

        List<CodeChange.Line> problems = new ArrayList<>(refusals);
        List<Integer> used = checked.origins().stream().map(Integer.class::cast).toList();
        for (int wire : used) {
            if (broken.containsKey(wire)) {
                int at = context.marks().stream()
                        .filter(mark -> mark.wire() == wire)
                        .mapToInt(Definition.Mark::start)
                        .findFirst()
                        .orElse(0);
                problems.add(line(old, text.text(), at, broken.get(wire)));
            }
        }
        if (problems.isEmpty()) {
            int shift = checked.source().text().length() > text.text().length() ? 1 : 0;
            checked.problems()
                    .forEach(each ->
                            problems.add(line(old, text.text(), each.at().start() - shift, each.message())));
        }
        return new Revised(
                checked.procedure().definition(),
                used.stream().map(targets::get).toList(),
                used.stream().map(wire -> wires.get(wire).type()).toList(),
                text.text(),
                SourceBuilder.respell(text, placed -> nameOf(placed.link())).text(),
                problems,
                notes,
                true);
    }

    private static String nameOf(Link link) {
        String literal = link.target() instanceof Definitions.Slot ? null : Typesetting.literal(link);
        return literal != null
                ? literal
                : Spelling.identifier(link.form() == Link.Form.TYPE ? nameOf(link.type()) : link.label());
    }

    /** Remarks count from the start of the checked text, in which a lambda has gained a bracket. */
    private static List<CodeChange.Line> lines(Definition old, Source checked, Collection<Rewriter.Remark> remarks) {
        int shift = checked.text().length() > old.text().length() ? 1 : 0;
        return remarks.stream()
                .map(remark -> line(old, old.text(), remark.offset() - shift, remark.message()))
                .toList();
    }

    private static CodeChange.Line line(Definition definition, String text, int offset, String message) {
        return CodeChange.Line.at(text, offset, definition.place().line(), message);
    }
}
