package dev.fife.vm.compile;

import dev.fife.vm.check.Checking;
import dev.fife.vm.quote.Typesetting;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The compiled code of recent evaluations, by their text and the types of their links. It holds no value, so all runs
 * share it.
 */
final class EvalCache {
    private static final int MOST_TEXTS = 512;
    private static final long MOST_CHARACTERS = 8_000_000;

    /**
     * Compiled code knows the generator calls that wrote it, so calls with other arguments need a copy of their own. After
     * this many copies of one text, the rest share one that leaves the arguments out.
     */
    private static final int MOST_COPIES = 8;

    private record Key(String text, List<Shape> links) {}

    /** Names and the order of fields are kept, since the code may print them. */
    private record Shape(int start, int end, Link.Form form, String label, String shown, Type type) {
        static Shape of(Source.Placed placed) {
            Link link = placed.link();
            Type type = link.type();
            String shown = type instanceof Type.Basic ? "" : TypeText.show(type) + TypeText.structure(type);
            return new Shape(placed.start(), placed.end(), link.form(), link.label(), shown, type);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Shape that
                    && start == that.start
                    && end == that.end
                    && form == that.form
                    && label.equals(that.label)
                    && shown.equals(that.shown)
                    && Types.equivalent(type, that.type);
        }

        @Override
        public int hashCode() {
            return 31 * start + shown.hashCode();
        }
    }

    /** For each text, its copies by their encoded origins. */
    private final Map<Key, Map<String, Definition>> entries = new LinkedHashMap<>(16, 0.75f, true);

    private long characters;

    /** The program of a source: from the cache, or else checked by the function, laid out, and kept. */
    Program program(Source generated, Function<Source, Expansion> check) {
        Source source = Typesetting.shortenNames(generated);
        Key key = new Key(source.text(), source.links().stream().map(Shape::of).toList());
        String origins = source.origins().encode();
        Program known = bind(find(key, origins), source);
        if (known == null && isCrowded(key)) {
            source = new Source(
                    source.text(),
                    source.links(),
                    source.form(),
                    source.origins().withoutArguments(),
                    null);
            origins = source.origins().encode();
            known = bind(find(key, origins), source);
        }
        if (known != null) {
            return known;
        }
        Expansion expansion = check.apply(Typesetting.tidy(source));
        Program program = expansion.load();
        if (!expansion.hasHoles()) {
            keep(key, origins, program.definition());
        }
        return program;
    }

    /** Null if two links that shared a wire when the code was compiled now lead to different things. */
    private static @Nullable Program bind(@Nullable Definition definition, Source source) {
        if (definition == null) {
            return null;
        }
        List<Object> slots =
                new ArrayList<>(Collections.nCopies(definition.wires().size(), Checking.ROOT));
        List<Definition.Mark> marks = definition.context().marks();
        for (int i = 0; i < marks.size(); i++) {
            if (marks.get(i).type() == null) {
                Object target = source.links().get(i).link().target();
                Object earlier = slots.set(marks.get(i).wire(), target);
                if (!earlier.equals(Checking.ROOT) && !earlier.equals(target)) {
                    return null;
                }
            }
        }
        return new Program(definition, slots);
    }

    private synchronized @Nullable Definition find(Key key, String origins) {
        return entries.getOrDefault(key, Map.of()).get(origins);
    }

    private synchronized boolean isCrowded(Key key) {
        return entries.getOrDefault(key, Map.of()).size() >= MOST_COPIES;
    }

    private synchronized void keep(Key key, String origins, Definition definition) {
        Map<String, Definition> copies = entries.computeIfAbsent(key, text -> new HashMap<>());
        characters -= weight(key, copies);
        if (copies.size() >= 4 * MOST_COPIES) {
            copies.clear();
        }
        copies.put(origins, definition);
        characters += weight(key, copies);
        Iterator<Map.Entry<Key, Map<String, Definition>>> oldest =
                entries.entrySet().iterator();
        while (entries.size() > MOST_TEXTS || characters > MOST_CHARACTERS) {
            Map.Entry<Key, Map<String, Definition>> entry = oldest.next();
            characters -= weight(entry.getKey(), entry.getValue());
            oldest.remove();
        }
    }

    private static long weight(Key key, Map<String, Definition> copies) {
        return copies.keySet().stream()
                .mapToLong(origins -> (long) origins.length() + key.text().length())
                .sum();
    }
}
