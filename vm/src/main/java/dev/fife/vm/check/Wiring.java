package dev.fife.vm.check;

import dev.fife.vm.checked.Procedure;
import dev.fife.vm.checked.Term;
import dev.fife.vm.checked.Variable;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Draws up the definition of a checked procedure: its text, and a wire for each thing that it takes from outside. */
final class Wiring {
    private final Checker checker;
    private final Frame frame;
    private final Span span;

    Wiring(Checker checker, Frame frame, Span span) {
        this.checker = checker;
        this.frame = frame;
        this.span = span;
    }

    Procedure procedure(String name, Type.Proc signature, List<Variable> parameters, Term body) {
        Outside outside = checker.outside;
        int[] links = outside.linksIn(span);
        for (int link : links) {
            Variable variable = outside.variableOf(link);
            if (variable != null) {
                frame.free.merge(variable, outside.placed(link).start(), Math::min);
            }
        }
        List<Variable> free = frame.free.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
        Map<Variable, Integer> wireOf = new IdentityHashMap<>();
        free.forEach(variable -> wireOf.put(variable, wireOf.size()));
        List<Definition.Mark> marks = new ArrayList<>();
        for (int link : links) {
            Source.Placed placed = outside.placed(link);
            Variable variable = outside.variableOf(link);
            marks.add(new Definition.Mark(
                    placed.start() - span.start(),
                    placed.end() - span.start(),
                    wireOf.getOrDefault(variable, -1),
                    variable == null ? placed.link().type() : null));
        }
        Definition.Context context = new Definition.Context(
                wires(free), marks, Collections.unmodifiableMap(frame.types), checker.scope.variables);
        Definition definition = new Definition(
                name,
                checker.textOf(span),
                signature,
                context,
                checker.placeOf(span.start()),
                Definition.LANGUAGE,
                outside.source.origins().slice(span.start(), span.end()));
        return new Procedure(definition, span.start(), signature.variables(), parameters, free, body);
    }

    /** A free variable keeps its name, which the text uses; links give way to it and to each other. */
    private List<Definition.Wire> wires(List<Variable> free) {
        Set<String> taken = new HashSet<>();
        free.stream()
                .filter(variable -> !checker.outside.isLink(variable))
                .forEach(variable -> taken.add(variable.name()));
        Map<String, Integer> repeats = new HashMap<>();
        List<Definition.Wire> wires = new ArrayList<>();
        for (Variable variable : free) {
            boolean link = checker.outside.isLink(variable);
            String name = variable.name();
            while (link && !taken.add(name)) {
                name = variable.name() + "_" + (repeats.merge(variable.name(), 1, Integer::sum) + 1);
            }
            wires.add(new Definition.Wire(name, variable.type(), variable.form() != Variable.Form.CONSTANT, link));
        }
        return wires;
    }
}
