package dev.fife.hyperlinks.inspect;

import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The names that can be reached from an environment through environments, and a search among them. */
public final class Bindings {
    /** Bounds the work of a search in a store that keeps its data in environments. */
    public static final int MOST = 50_000;

    private static final String TYPES_ONLY = "type:";
    private static final int NO_MATCH = Integer.MAX_VALUE;

    /** A binding with the dotted path that leads to it. */
    public record Named(String path, Subject subject) {}

    private Bindings() {}

    /** Nearest first. An environment that has several names is entered once. */
    public static List<Named> under(Subject environment, String prefix) {
        List<Named> found = new ArrayList<>();
        Set<Object> entered = Collections.newSetFromMap(new IdentityHashMap<>());
        entered.add(environment.value());
        Deque<Named> waiting = new ArrayDeque<>(List.of(new Named(prefix, environment)));
        while (!waiting.isEmpty()) {
            Named holder = waiting.remove();
            for (Subject part : Parts.of(holder.subject()).slice(0, MOST - found.size())) {
                Named named = new Named(holder.path() + part.name(), part);
                found.add(named);
                if (Types.resolve(part.type()) == Type.ENV && entered.add(part.value())) {
                    waiting.add(new Named(named.path() + ".", part));
                }
            }
        }
        return found;
    }

    /** Those whose path or type holds the text, best first. After {@code type:} only types count. */
    public static List<Named> search(List<Named> all, String text) {
        String sought = text.strip().toLowerCase(Locale.ROOT);
        if (sought.startsWith(TYPES_ONLY)) {
            String type = sought.substring(TYPES_ONLY.length()).strip();
            return all.stream().filter(named -> typeMentions(named, type)).toList();
        }
        List<Named> found = new ArrayList<>(byName(all, text));
        all.stream()
                .filter(named -> rank(named, sought) == NO_MATCH && typeMentions(named, sought))
                .forEach(found::add);
        return found;
    }

    /** Those whose path holds the text, best first. */
    public static List<Named> byName(List<Named> all, String text) {
        String sought = text.strip().toLowerCase(Locale.ROOT);
        Comparator<Named> sameCaseFirst = Comparator.comparing(named ->
                !named.subject().name().startsWith(text) && !named.path().startsWith(text));
        return all.stream()
                .filter(named -> rank(named, sought) != NO_MATCH)
                .sorted(sameCaseFirst.thenComparingInt(named -> rank(named, sought)))
                .toList();
    }

    private static int rank(Named named, String sought) {
        String name = named.subject().name().toLowerCase(Locale.ROOT);
        String path = named.path().toLowerCase(Locale.ROOT);
        if (path.equals(sought)) {
            return 0;
        } else if (name.equals(sought)) {
            return 1;
        } else if (name.startsWith(sought)) {
            return 2;
        }
        return path.contains(sought) ? 3 : NO_MATCH;
    }

    private static boolean typeMentions(Named named, String sought) {
        Subject subject = named.subject();
        String type = subject.type() == Type.TYPE
                ? "Type " + TypeText.structure((Type) subject.value())
                : TypeText.show(subject.type());
        return type.toLowerCase(Locale.ROOT).contains(sought);
    }
}
