package dev.fife.backend.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A random struct type, a graph of its values with sharing and cycles, a random plan, and a model of what the plan
 * should make of them. Every node has an {@code id}, by which references are compared.
 */
final class RandomEvolution {
    /** A type that a field can have. A value of it is modelled by a list of numbers, which may be ids of nodes. */
    private enum Kind {
        INT("int", 1, 1, "str(%s)"),
        REAL("real", 1, 1, "str(%s)"),
        TEXT("string", 1, 1, "%s"),
        MAYBE("int?", 0, 1, "str(%s)"),
        NEXT("Node?", 0, 1, "str(%s?.id)"),
        LIST("[Node]", 0, 4, "str(%s.map(n => n.id))"),
        MAP("[int: Node]", 0, 4, "str(%s.values().map(n => n.id))"),
        PAIR("(int, Node?)", 0, 1, "str(%s.1?.id)"),
        ANY("any", 0, 1, "str(match %s { n: Node => n.id; _ => none })"),
        BRANCH("Link", 0, 1, "str(match %s { to(n) => n.id; nowhere => none })"),
        CLOSURE("proc() -> Node?", 0, 1, "str(%s()?.id)");

        final String type;
        final int least;
        final int most;
        final String reader;

        Kind(String type, int least, int most, String reader) {
            this.type = type;
            this.least = least;
            this.most = most;
            this.reader = reader;
        }

        String literal(List<Integer> value) {
            String node = value.isEmpty() ? "none" : "nodes[" + value.get(0) + "]";
            return switch (this) {
                case INT, REAL, MAYBE -> shown(value);
                case TEXT -> "\"" + shown(value) + "\"";
                case NEXT -> node;
                case LIST -> "[" + join(value, ", ", id -> "nodes[" + id + "]") + "]";
                case MAP -> literal(value, "[" + join(value, ", ", id -> id + ": nodes[" + id + "]") + "]", "[:]");
                case PAIR -> "(7, " + node + ")";
                case ANY -> literal(value, node, "0");
                case BRANCH -> literal(value, "Link.to(" + node + ")", "Link.nowhere");
                case CLOSURE -> "holding(" + node + ")";
            };
        }

        private static String literal(List<Integer> value, String some, String empty) {
            return value.isEmpty() ? empty : some;
        }

        String shown(List<Integer> value) {
            if (most > 1) {
                return value.toString();
            }
            return value.isEmpty() ? "none" : value.get(0) + (this == REAL ? ".0" : "");
        }
    }

    /** A field, with its value in each node, and in one that the stored constructor makes. */
    private record Column(Kind kind, List<List<Integer>> values) {}

    private final Random random;
    private final int size;
    private final Map<String, Column> before = new TreeMap<>();
    private final Map<String, Column> after = new TreeMap<>();
    private final List<String> steps = new ArrayList<>();
    private final List<String> carried = new ArrayList<>();

    RandomEvolution(long seed) {
        random = new Random(seed);
        size = 1 + random.nextInt(seed % 10 == 0 ? 400 : 12);
        for (int i = random.nextInt(6); i >= 0; i--) {
            Kind kind = Kind.values()[random.nextInt(Kind.values().length)];
            before.put("f" + i, column(kind, node -> value(kind, node)));
        }
        plan();
    }

    private Column column(Kind kind, Function<Integer, List<Integer>> value) {
        return new Column(
                kind, IntStream.rangeClosed(0, size).boxed().map(value).toList());
    }

    private List<Integer> value(Kind kind, int node) {
        int count = node == size ? kind.least : random.nextInt(kind.least, kind.most + 1);
        return random.ints(count, 0, size).distinct().sorted().boxed().toList();
    }

    /** Renames draw on the old names too, so that fields swap and override one another. */
    private void plan() {
        List<String> names = new ArrayList<>(before.keySet());
        IntStream.range(0, before.size() + 2).forEach(i -> names.add("g" + i));
        Collections.shuffle(names, random);
        List<String> renamed = new ArrayList<>();
        before.forEach((name, column) -> {
            int fate = random.nextInt(5);
            if (fate == 0) {
                steps.add("plan.discard(\"" + name + "\")");
            } else if (fate < 3) {
                renamed.add(name);
            } else {
                names.remove(name);
                carry(name, name);
            }
        });
        for (String name : renamed) {
            String to = names.remove(0);
            steps.add("plan.rename(\"" + name + "\", \"" + to + "\")");
            carry(name, to);
        }
        String source = new ArrayList<>(before.keySet()).get(random.nextInt(before.size()));
        Column from = before.get(source);
        String derived = names.remove(0);
        if (from.kind != Kind.CLOSURE) {
            after.put(derived, from);
            steps.add("plan.derive(\"%s\", (old: @Node) => old.%s)".formatted(derived, source));
        } else {
            after.put(derived, column(Kind.INT, node -> List.of(node * 3)));
            steps.add("plan.derive(\"%s\", (old: @Node) => old.id * 3)".formatted(derived));
        }
        after.put("added", column(Kind.NEXT, node -> List.of()));
    }

    private void carry(String from, String to) {
        Column old = before.get(from);
        Kind[] widenings = old.kind == Kind.INT ? new Kind[] {Kind.INT, Kind.REAL, Kind.MAYBE} : new Kind[] {old.kind};
        after.put(to, new Column(widenings[random.nextInt(widenings.length)], old.values));
        if (after.get(to).kind == old.kind) {
            carried.add(from);
        }
    }

    /** Stores the graph, a constructor, and a procedure that reads the fields that keep their type. */
    String store() {
        StringBuilder out = new StringBuilder(types("in root ", before));
        out.append("proc holding(node: Node?) -> proc() -> Node? { () => node }\n");
        String blanks = join(before.keySet(), ", ", name -> name + ": " + literal(name, size));
        out.append("in root proc make(id: int) -> Node { Node(id: id, " + blanks + ") }\n");
        out.append("in root let nodes = (0..<" + size + ").map(make)\n");
        for (int node = 0; node < size; node++) {
            for (String name : before.keySet()) {
                out.append("nodes[" + node + "]." + name + " = " + literal(name, node) + "\n");
            }
        }
        out.append("in root let first = nodes[0]\n");
        return out + "in root proc read(node: Node) -> [string] { " + reader(carried, before) + " }";
    }

    private String literal(String field, int node) {
        return before.get(field).kind.literal(before.get(field).values.get(node));
    }

    String evolve() {
        return types("", after) + "let plan = evolution(type(@Node), type(Node))\n" + String.join("\n", steps)
                + "\nplan.apply()";
    }

    /** Prints all that the store holds, by the old type or the new. */
    String inspect(boolean evolved) {
        Map<String, Column> fields = evolved ? after : before;
        return """
                type Node = @Node
                for node in @nodes + [@make(%d)] { print(%s + @read(node)) }
                print(@first == @nodes[0])""".formatted(size, reader(fields.keySet(), fields));
    }

    String expected(boolean evolved) {
        List<Column> columns = new ArrayList<>((evolved ? after : before).values());
        carried.forEach(name -> columns.add(before.get(name)));
        return join(
                        IntStream.rangeClosed(0, size).boxed().toList(),
                        "",
                        node -> "["
                                + join(
                                        columns,
                                        ", ",
                                        column -> "\"" + column.kind.shown(column.values.get(node)) + "\"")
                                + "]\n")
                + "true\n";
    }

    private static String reader(Iterable<String> names, Map<String, Column> fields) {
        return "([" + join(names, ", ", name -> fields.get(name).kind.reader.formatted("node." + name))
                + "] as [string])";
    }

    private static String types(String place, Map<String, Column> fields) {
        return place + "type Node = struct { id: int, "
                + join(fields.keySet(), ", ", name -> name + ": " + fields.get(name).kind.type) + " }\n" + place
                + "type Link = variant { to: Node, nowhere }\n";
    }

    private static <T> String join(Iterable<T> items, String separator, Function<T, String> text) {
        List<String> texts = new ArrayList<>();
        items.forEach(item -> texts.add(text.apply(item)));
        return String.join(separator, texts);
    }
}
