package dev.fife.vm.check;

import dev.fife.vm.checked.Variable;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.types.Spelling;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Origins;
import dev.fife.vm.value.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a text takes from outside itself: its links, and the names that are lent to it. */
final class Outside {
    final Source source;
    final Scope scope;
    /** Each variable that stands for something outside, with what the caller knows it by. */
    final Map<Variable, Object> origins = new IdentityHashMap<>();

    private final @Nullable Variable[] byLink;
    private final Set<Variable> links = Collections.newSetFromMap(new IdentityHashMap<>());

    Outside(Source source, List<Type.Variable> variables) {
        this.source = source;
        this.scope = Scope.outermost(variables);
        this.byLink = new Variable[source.links().size()];
    }

    /** A program's surroundings. The origins are the links' targets; links alike in label and target share a wire. */
    static Outside ofProgram(Source source, Map<String, Link> names) {
        Outside outside = new Outside(source, List.of());
        names.forEach((name, link) -> {
            if (link.form() == Link.Form.TYPE) {
                outside.lendType(name, link.type());
            } else {
                outside.lend(outside.add(name, link.type(), link.isLocation(), link.target()));
            }
        });
        Map<String, List<Variable>> byLabel = new HashMap<>();
        for (int i = 0; i < source.links().size(); i++) {
            Link link = source.links().get(i).link();
            if (link.form() != Link.Form.TYPE && link.form() != Link.Form.BROKEN) {
                outside.link(i, outside.wireFor(link, byLabel.computeIfAbsent(link.label(), k -> new ArrayList<>())));
            }
        }
        return outside;
    }

    private Variable wireFor(Link link, List<Variable> alike) {
        for (Variable known : alike.subList(0, Math.min(alike.size(), 16))) {
            if (link.target().equals(origins.get(known))
                    && link.isLocation() == (known.form() == Variable.Form.LOCATION)
                    && Types.equivalent(known.type(), link.type())) {
                return known;
            }
        }
        Variable variable = add(lastWord(link.label()), link.type(), link.isLocation(), link.target());
        alike.add(variable);
        return variable;
    }

    /** A stored procedure's surroundings, with its text between a prefix and a suffix. The origins are wire numbers. */
    static Outside ofDefinition(Definition definition, String prefix, String suffix) {
        Definition.Context context = definition.context();
        List<Source.Placed> placed = definition.source().links().stream()
                .map(link -> link.shifted(prefix.length()))
                .toList();
        String text = prefix + definition.text() + suffix;
        Origins origins = definition.origins().slice(-prefix.length(), text.length());
        Outside outside = new Outside(new Source(text, placed, Source.Form.CODE, origins, null), context.variables());
        context.types().forEach(outside::lendType);
        List<Variable> wires = new ArrayList<>();
        for (Definition.Wire wire : context.wires()) {
            Variable variable = outside.add(wire.name(), wire.type(), wire.location(), wires.size());
            wires.add(variable);
            if (!wire.link()) {
                outside.lend(variable);
            }
        }
        for (int i = 0; i < placed.size(); i++) {
            if (context.marks().get(i).type() == null) {
                outside.link(i, wires.get(context.marks().get(i).wire()));
            }
        }
        return outside;
    }

    Variable add(String name, Type type, boolean location, Object origin) {
        Variable variable = new Variable(name, type, location ? Variable.Form.LOCATION : Variable.Form.CONSTANT);
        origins.put(variable, origin);
        return variable;
    }

    void lend(Variable variable) {
        scope.declare(variable.name(), new Symbol.Value(variable, null, null, null));
    }

    private void lendType(String name, Type type) {
        scope.declare(name, new Symbol.TypeName(type, null, null));
    }

    private void link(int index, Variable variable) {
        byLink[index] = variable;
        links.add(variable);
    }

    Source.Placed placed(int index) {
        return source.links().get(index);
    }

    /** Null for a link to a type, and for a broken one. */
    @Nullable
    Variable variableOf(int link) {
        return byLink[link];
    }

    boolean isLink(Variable variable) {
        return links.contains(variable);
    }

    /** The indexes of the links inside a span. */
    int[] linksIn(Span span) {
        return IntStream.range(firstFrom(span.start()), firstFrom(span.end())).toArray();
    }

    private int firstFrom(int offset) {
        int low = 0;
        int high = byLink.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (placed(middle).start() < offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static String lastWord(String label) {
        int opening = label.lastIndexOf('`', label.length() - 2);
        if (label.endsWith("`") && opening >= 0) {
            return label.substring(opening + 1, label.length() - 1);
        }
        String last = "link";
        int start = -1;
        for (int i = 0; i <= label.length(); i++) {
            boolean inWord = i < label.length()
                    && (start < 0 ? Spelling.startsName(label.charAt(i)) : Spelling.continuesName(label.charAt(i)));
            if (inWord && start < 0) {
                start = i;
            } else if (!inWord && start >= 0) {
                last = label.substring(start, i);
                start = -1;
            }
        }
        return last;
    }
}
