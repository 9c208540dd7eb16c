package dev.fife.generators.evolve;

import dev.fife.vm.compile.Compiler;
import dev.fife.vm.compile.Traces;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Display;
import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Raised;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Variant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A plan's first type, before and after, with what can be told without going over the whole store.
 *
 * @param suggestions renames that look likely; none is made unless the plan says so
 * @param trials what the derivations give for a few stored values
 * @param mistakes what is wrong with the plan's replacements
 */
public record Outline(
        List<Part> before,
        List<Part> after,
        List<Suggestion> suggestions,
        List<Tried> trials,
        List<CodeChange.Line> mistakes) {
    private static final int WIDTH = 100;

    /** A field or branch. */
    public record Part(String name, String type, boolean optional) {}

    public record Suggestion(String from, String to) {}

    public record Tried(String derivation, String input, String output, boolean failed) {}

    public static Outline of(Evolution evolution) {
        Mappings mappings = evolution.mappings;
        Mapping mapping = mappings.all.get(0);
        return new Outline(
                parts(mapping.step.before()),
                parts(mapping.step.after()),
                suggestions(mapping, mappings.retyping),
                Trial.run(mappings, () -> trials(mapping, mappings.run)),
                evolution.mistakesInReplacements());
    }

    private static List<Part> parts(Fields fields) {
        return fields.declared().stream()
                .map(field -> new Part(
                        field.name(),
                        field.type() == Type.UNIT ? "" : TypeText.show(field.type()),
                        Types.resolve(field.type()) instanceof Type.Optional))
                .toList();
    }

    /** Pairs the names that go with those that come, where the type fits: by likeness, and then by position. */
    private static List<Suggestion> suggestions(Mapping mapping, Retyping retyping) {
        Fields before = mapping.step.before();
        Fields after = mapping.step.after();
        List<Suggestion> candidates = new ArrayList<>();
        for (Field old : before.declared()) {
            for (String name : after.slotOf(old.name()) < 0 ? after.names() : List.<String>of()) {
                if (before.slotOf(name) < 0 && Fit.of(old.type(), mapping.place(name), retyping, false) != null) {
                    candidates.add(new Suggestion(old.name(), name));
                }
            }
        }
        candidates.sort(Comparator.comparingInt((Suggestion each) -> -likeness(each.from(), each.to()))
                .thenComparingInt(each -> Math.abs(
                        before.names().indexOf(each.from()) - after.names().indexOf(each.to()))));
        Set<String> taken = new HashSet<>();
        List<Suggestion> chosen = new ArrayList<>();
        for (Suggestion each : candidates) {
            if (!taken.contains(each.from()) && !taken.contains(each.to())) {
                taken.addAll(List.of(each.from(), each.to()));
                chosen.add(each);
            }
        }
        return chosen;
    }

    /** How many runs of three letters two names share. */
    private static int likeness(String a, String b) {
        String first = a.toLowerCase(Locale.ROOT);
        String second = b.toLowerCase(Locale.ROOT);
        return (int) IntStream.rangeClosed(3, first.length())
                .filter(end -> second.contains(first.substring(end - 3, end)))
                .count();
    }

    private static List<Tried> trials(Mapping mapping, Run run) {
        List<Tried> trials = new ArrayList<>();
        for (Move move : mapping.moves) {
            Derivation derivation = move.derivation();
            for (HeapObject old : derivation == null ? List.<HeapObject>of() : Samples.of(mapping, move.from(), run)) {
                trials.add(tried(Objects.requireNonNull(derivation), mapping.step.from(), old, run));
            }
        }
        for (String name : mapping.step.derivations().keySet()) {
            mapping.problemsOf(name).forEach(problem -> trials.add(new Tried(name, "", problem, true)));
        }
        return trials;
    }

    private static Tried tried(Derivation derivation, Type type, HeapObject old, Run run) {
        String input = Display.brief(type, old, WIDTH);
        boolean payload = derivation.input() == Derivation.Input.PAYLOAD;
        Link argument = payload && old instanceof Variant variant
                ? new Link(
                        Link.Form.VALUE,
                        "old",
                        Objects.requireNonNull(Types.fields(type))
                                .at(variant.tag())
                                .type(),
                        variant.payload())
                : new Link(Link.Form.VALUE, "old", type, old);
        try {
            Object result = ((Compiler) run.host())
                    .compile(derivation.call("old"), Converter.PLACE, run, Map.of("old", argument))
                    .run(run);
            return new Tried(derivation.name(), input, Display.brief(derivation.result(), result, WIDTH), false);
        } catch (Raised raised) {
            return new Tried(derivation.name(), input, Traces.headline(raised), true);
        }
    }
}
