package dev.fife.generators.evolve;

import dev.fife.vm.check.Checked;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Origins;
import dev.fife.vm.value.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;

/** Takes stored definitions apart into sources, and puts changed ones together. */
final class Definitions {
    /** Stands as the target of a link for whatever fills a slot of the closure. */
    record Slot(int index) {}

    private Definitions() {}

    static Link link(Definition.Wire wire, Object target) {
        return new Link(wire.location() ? Link.Form.LOCATION : Link.Form.VALUE, wire.name(), wire.type(), target);
    }

    /** The text that was checked, with targets for its links. */
    static Source linked(Definition definition, Checked checked, IntFunction<Object> target) {
        List<Source.Placed> links = new ArrayList<>();
        for (Definition.Mark mark : definition.context().marks()) {
            Source.Placed placed = checked.source().links().get(links.size());
            Link link = mark.type() != null
                    ? placed.link()
                    : link(definition.wires().get(mark.wire()), target.apply(mark.wire()));
            links.add(new Source.Placed(placed.start(), placed.end(), link));
        }
        return new Source(checked.source().text(), links, Source.Form.CODE);
    }

    /**
     * A definition with another text.
     *
     * @param wires those that the text can name; one is added for each link to anything but a {@link Slot}
     * @param targets gains what fills each added wire
     */
    static Definition withText(
            Definition old, Source text, List<Definition.Wire> wires, Map<String, Type> types, List<Object> targets) {
        List<Definition.Wire> all = new ArrayList<>(wires);
        List<Definition.Mark> marks = new ArrayList<>();
        Map<Link, Integer> added = new HashMap<>();
        for (Source.Placed placed : text.links()) {
            Link link = placed.link();
            int wire = link.target() instanceof Slot slot ? slot.index() : -1;
            boolean isType = link.form() == Link.Form.TYPE;
            if (wire < 0 && !isType) {
                wire = added.computeIfAbsent(link, each -> {
                    String name = link.label().replaceAll("(?s)^.*\\.|`", "");
                    all.add(new Definition.Wire(name.isEmpty() ? "link" : name, link.type(), link.isLocation(), true));
                    targets.add(link.target());
                    return all.size() - 1;
                });
            }
            marks.add(new Definition.Mark(placed.start(), placed.end(), wire, isType ? link.type() : null));
        }
        Definition.Context context =
                new Definition.Context(all, marks, types, old.context().variables());
        Origins origins = text.text().equals(old.text()) ? old.origins() : text.origins();
        return new Definition(old.name(), text.text(), old.signature(), context, old.place(), old.language(), origins);
    }

    /** A closure's definition with its type arguments in place of its type variables. */
    static Definition specialised(Closure closure) {
        Definition definition = closure.definition();
        return definition.context().variables().isEmpty()
                ? definition
                : rebuilt(definition, (Type.Tuple) closure.close(typesOf(definition)), List.of());
    }

    /** The definition with every type in it changed, all under the same binders. */
    static Definition retyped(Definition definition, Retyping retyping) {
        Type.Generic all = (Type.Generic) retyping.apply(bundle(definition));
        return rebuilt(definition, (Type.Tuple) all.body(), all.variables());
    }

    /** One type that mentions all that the definition does. */
    static Type.Generic bundle(Definition definition) {
        return new Type.Generic(definition.context().variables(), typesOf(definition));
    }

    private static Type.Tuple typesOf(Definition definition) {
        List<Type> types = new ArrayList<>(List.of(definition.signature()));
        definition.wires().forEach(wire -> types.add(wire.type()));
        definition.context().marks().stream()
                .map(Definition.Mark::type)
                .filter(Objects::nonNull)
                .forEach(types::add);
        types.addAll(definition.context().types().values());
        return new Type.Tuple(types);
    }

    private static Definition rebuilt(Definition old, Type.Tuple types, List<Type.Variable> variables) {
        Iterator<Type> next = types.parts().iterator();
        Type.Proc signature = (Type.Proc) next.next();
        List<Definition.Wire> wires = new ArrayList<>();
        old.wires()
                .forEach(
                        wire -> wires.add(new Definition.Wire(wire.name(), next.next(), wire.location(), wire.link())));
        List<Definition.Mark> marks = new ArrayList<>();
        for (Definition.Mark mark : old.context().marks()) {
            marks.add(mark.type() == null ? mark : new Definition.Mark(mark.start(), mark.end(), -1, next.next()));
        }
        Map<String, Type> named = new LinkedHashMap<>();
        old.context().types().keySet().forEach(name -> named.put(name, next.next()));
        Definition.Context context = new Definition.Context(wires, marks, named, variables);
        return new Definition(old.name(), old.text(), signature, context, old.place(), old.language(), old.origins());
    }
}
