package dev.fife.hyperlinks.link;

import dev.fife.vm.types.Spelling;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Env;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names that lead from {@code root} through environments, as in {@code lab.people}. */
public record StorePath(List<String> names) {
    /** Bounds a search in a store that keeps its data in environments. */
    private static final int MOST_SEARCHED = 20_000;

    /** A cell, and a path that leads to it. */
    public record Bound(StorePath path, Cell cell) {}

    /** Reads a path as people type it: with or without {@code @} or {@code root.}, and with any odd name in backticks. */
    public static StorePath parse(String text) {
        Cursor cursor = new Cursor(text, 0);
        cursor.take("@");
        cursor.take("root.");
        if (cursor.at() <= 1 && text.matches("@?std(\\..*)?")) {
            throw new Unlinked("`std` is the library, and not a part of the store");
        }
        List<String> names = new ArrayList<>();
        do {
            names.add(cursor.name());
        } while (cursor.take("."));
        if (cursor.at() < text.length() || names.contains(null)) {
            throw new Unlinked("`" + text + "` is not a path: write names with dots between them, such as lab.people,"
                    + " and put a name that is not a word in backticks");
        }
        return new StorePath(List.copyOf(names));
    }

    /** The bindings that can be reached from an environment through environments, nearest first. */
    public static List<Bound> under(Env root) {
        List<Bound> found = new ArrayList<>();
        Set<Env> entered = Collections.newSetFromMap(new IdentityHashMap<>());
        entered.add(root);
        list(root, new StorePath(List.of()), found);
        for (int i = 0; i < found.size(); i++) {
            Cell cell = found.get(i).cell();
            if (Types.resolve(cell.type()) == Type.ENV && entered.add((Env) cell.get())) {
                list((Env) cell.get(), found.get(i).path(), found);
            }
        }
        return found;
    }

    private static void list(Env env, StorePath path, List<Bound> found) {
        env.names().stream()
                .limit(MOST_SEARCHED - found.size())
                .forEach(name -> found.add(new Bound(path.then(name), Objects.requireNonNull(env.find(name)))));
    }

    public StorePath then(String name) {
        return new StorePath(Stream.concat(names.stream(), Stream.of(name)).toList());
    }

    public String name() {
        return names.get(names.size() - 1);
    }

    public @Nullable Cell find(Env root) {
        Env parent = parent(root, false);
        return parent == null ? null : parent.find(name());
    }

    /** The environment that holds the last name, made if need be. */
    public Env makeParent(Env root) {
        return Objects.requireNonNull(parent(root, true));
    }

    private @Nullable Env parent(Env root, boolean make) {
        Env at = root;
        for (int i = 0; i < names.size() - 1; i++) {
            Cell cell = at.find(names.get(i));
            if (cell == null && !make) {
                return null;
            } else if (cell == null) {
                cell = new Cell(Cell.Role.CONSTANT, Type.ENV, new Env());
                at.declare(names.get(i), cell);
            }
            if (Types.resolve(cell.type()) != Type.ENV) {
                throw new Unlinked("`" + new StorePath(names.subList(0, i + 1)) + "` is not an environment");
            }
            at = (Env) cell.get();
        }
        return at;
    }

    @Override
    public String toString() {
        return names.stream().map(Spelling::name).collect(Collectors.joining("."));
    }
}
