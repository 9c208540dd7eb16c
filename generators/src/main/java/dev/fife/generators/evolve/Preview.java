package dev.fife.generators.evolve;

import dev.fife.hyperlinks.link.StorePath;
import dev.fife.vm.compile.Traces;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Display;
import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Raised;
import dev.fife.vm.value.Struct;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A forecast with all else that a person wants to see before an evolution.
 *
 * @param bindings every binding whose type changes, which may be more than the user had in mind
 * @param converter empty while the plan has problems of its own
 */
public record Preview(Forecast forecast, List<Binding> bindings, List<Effect> effects, String converter) {
    private static final int WIDTH = 60;

    public record Binding(String path, String type) {}

    /**
     * What becomes of one type's values.
     *
     * @param discarded the fields or branches whose values are lost
     */
    public record Effect(String type, List<String> discarded, Rows before, Rows after) {}

    public record Rows(List<String> columns, List<List<String>> rows) {}

    public static Preview of(Evolution evolution) {
        Mappings mappings = evolution.mappings;
        List<Effect> effects = Trial.run(
                mappings,
                () -> IntStream.range(0, mappings.all.size())
                        .mapToObj(step -> effect(evolution, step))
                        .toList());
        String converter =
                evolution.converters.isEmpty() ? "" : evolution.source().text();
        return new Preview(evolution.preview(), bindings(mappings), effects, converter);
    }

    private static List<Binding> bindings(Mappings mappings) {
        List<Binding> bindings = new ArrayList<>();
        for (StorePath.Bound bound : StorePath.under(mappings.run.root())) {
            Cell cell = bound.cell();
            Type type =
                    cell.get() instanceof Type held ? held : cell.get() instanceof Any any ? any.type() : cell.type();
            if (mappings.retyping.affects(type)) {
                String shown = cell.role() == Cell.Role.TYPE ? "type" : TypeText.show(type);
                bindings.add(new Binding(bound.path().toString(), shown));
            }
        }
        return bindings;
    }

    private static Effect effect(Evolution evolution, int step) {
        Mappings mappings = evolution.mappings;
        Mapping mapping = mappings.all.get(step);
        boolean variant = mapping.step.isVariant();
        Rows before =
                new Rows(variant ? List.of("value") : mapping.step.before().names(), new ArrayList<>());
        Rows after = new Rows(variant ? List.of("value") : mapping.step.after().names(), new ArrayList<>());
        for (HeapObject old : Samples.of(mapping, null, mappings.run)) {
            before.rows().add(row(Any.of(mapping.step.from(), old), before.columns(), mappings.retyping));
            try {
                if (!evolution.converters.isEmpty()) {
                    Any converted = evolution.converters.get(step).convert(old);
                    after.rows().add(row(converted, after.columns(), mappings.retyping));
                }
            } catch (Raised raised) {
                after.rows().add(List.of(Traces.headline(raised)));
            }
        }
        return new Effect(mapping.name(), mapping.lost, before, after);
    }

    /** A part that evolves too is shown by its type alone, since the converter goes only one level deep. */
    private static List<String> row(Any value, List<String> columns, Retyping retyping) {
        if (!(value.value() instanceof Struct struct)) {
            return List.of(Display.brief(value.type(), value.value(), WIDTH));
        }
        return columns.stream()
                .map(name -> {
                    Type type = Objects.requireNonNull(struct.layout.fields().typeOf(name));
                    Object held = struct.get(name);
                    return retyping.affects(type) && !(held instanceof None)
                            ? TypeText.show(Objects.requireNonNull(Rewriter.content(type)))
                            : Display.brief(type, held, WIDTH);
                })
                .toList();
    }
}
