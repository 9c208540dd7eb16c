package dev.fife.vm.check;

import dev.fife.vm.types.Spelling;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a value that no pattern of a match covers, by splitting on one column of patterns at a time. */
final class Coverage {
    /** What a pattern covers: everything, or the values of one case whose parts the inner shapes cover. */
    record Shape(int choice, List<Shape> parts) {
        static final Shape ALL = new Shape(-1, List.of());
        /** Some values of a type that has too many to list. */
        static final Shape SOME = new Shape(-2, List.of());
    }

    /** One of the ways to be a value of a type. */
    private record Case(String opening, List<Type> parts, String closing) {}

    private Coverage() {}

    /** An example, written as a pattern, or null if the shapes cover the type. */
    static @Nullable String missing(Type type, List<Shape> shapes) {
        List<String> example =
                missing(List.of(type), shapes.stream().map(List::of).toList());
        return example == null ? null : example.get(0);
    }

    private static @Nullable List<String> missing(List<Type> types, List<List<Shape>> rows) {
        if (rows.stream().anyMatch(row -> row.stream().allMatch(Shape.ALL::equals))) {
            return null;
        }
        if (types.isEmpty()) {
            return List.of();
        }
        List<Type> rest = types.subList(1, types.size());
        List<Case> cases = cases(types.get(0));
        if (cases == null || rows.stream().noneMatch(row -> row.get(0).choice() >= 0)) {
            List<String> example = missing(rest, specialise(rows, -1, 0));
            return example == null ? null : joined(List.of("_"), example);
        }
        for (int choice = 0; choice < cases.size(); choice++) {
            Case each = cases.get(choice);
            int width = each.parts().size();
            List<String> example = missing(joined(each.parts(), rest), specialise(rows, choice, width));
            if (example != null) {
                String text = each.opening() + String.join(", ", example.subList(0, width)) + each.closing();
                return joined(List.of(text), example.subList(width, example.size()));
            }
        }
        return null;
    }

    private static List<List<Shape>> specialise(List<List<Shape>> rows, int choice, int width) {
        List<List<Shape>> kept = new ArrayList<>();
        for (List<Shape> row : rows) {
            Shape first = row.get(0);
            if (first.equals(Shape.ALL) || first.choice() == choice) {
                List<Shape> parts = first.equals(Shape.ALL) ? Collections.nCopies(width, Shape.ALL) : first.parts();
                kept.add(joined(parts, row.subList(1, row.size())));
            }
        }
        return kept;
    }

    /** In the order of the shapes' choices; null if the type has too many values to list. */
    private static @Nullable List<Case> cases(Type type) {
        Type resolved = Types.resolve(type);
        if (resolved == Type.BOOL) {
            return List.of(new Case("false", List.of(), ""), new Case("true", List.of(), ""));
        } else if (resolved instanceof Type.Optional optional) {
            return List.of(new Case("none", List.of(), ""), new Case("", List.of(optional.content()), ""));
        } else if (resolved instanceof Type.Tuple tuple) {
            return List.of(new Case("(", tuple.parts(), ")"));
        } else if (resolved instanceof Type.Variant variant) {
            return variant.branches().bySlot().stream()
                    .map(branch -> Types.resolve(branch.type()) == Type.UNIT
                            ? new Case(Spelling.name(branch.name()), List.of(), "")
                            : new Case(Spelling.name(branch.name()) + "(", List.of(branch.type()), ")"))
                    .toList();
        }
        return null;
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
