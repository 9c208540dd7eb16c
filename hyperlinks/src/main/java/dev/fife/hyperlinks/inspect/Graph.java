package dev.fife.hyperlinks.inspect;

import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.value.Closure;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * The objects around a value and the references between them. An object is one node however it is reached, so sharing
 * and cycles show.
 */
public record Graph(List<Node> nodes, List<Edge> edges) {
    /** How many more of an object's references are followed each time that it is grown. */
    private static final int STEP = 8;

    private static final int LINES = 3;
    private static final int MOST_NODES = 300;

    /** How far tuples and variants are looked through for the objects inside them. */
    private static final int DEPTH = 3;

    /**
     * An object.
     *
     * @param lines its first few parts that are not objects
     * @param hidden how many of its references are not drawn
     * @param open whether any of them is
     */
    public record Node(String ref, String title, List<String> lines, long hidden, boolean open) {}

    /** A reference between two nodes, given by their positions. */
    public record Edge(int from, int to, String label) {}

    private record Reference(String label, Subject target) {}

    /** Follows the references of each grown object; one that is listed again has more of them followed. */
    public static Graph around(Subject start, List<Subject> grown) {
        Map<Object, Integer> allowance = new IdentityHashMap<>();
        grown.forEach(subject -> allowance.merge(subject.content().value(), STEP, Integer::sum));
        List<Subject> reached = new ArrayList<>(List.of(start));
        Map<Object, Integer> positions = new IdentityHashMap<>();
        positions.put(start.content().value(), 0);
        Graph graph = new Graph(new ArrayList<>(), new ArrayList<>());
        for (int from = 0; from < reached.size(); from++) {
            Subject subject = reached.get(from);
            int allowed = reached.size() < MOST_NODES
                    ? allowance.getOrDefault(subject.content().value(), 0)
                    : 0;
            Parts parts = Parts.of(subject);
            boolean collection = isCollection(subject.content());
            List<Subject> seen = parts.slice(0, collection ? Math.max(allowed, LINES) : Bindings.MOST);
            List<Reference> references = new ArrayList<>();
            seen.forEach(part -> addReferences(part.name(), part, 0, references));
            long hidden = references.isEmpty() ? 0 : parts.size() - seen.size();
            int followed = 0;
            for (Reference reference : references) {
                Object target = reference.target().content().value();
                if (followed++ < allowed && positions.putIfAbsent(target, reached.size()) == null) {
                    reached.add(reference.target());
                }
                Integer to = positions.get(target);
                if (to == null) {
                    hidden++;
                } else {
                    graph.edges.add(new Edge(from, to, Glimpse.cut(reference.label(), 16)));
                }
            }
            graph.nodes.add(new Node(subject.ref(), titleOf(subject), linesOf(seen), hidden, allowed > 0));
        }
        return graph;
    }

    private static boolean isCollection(Content content) {
        return content.shape() instanceof Type.ListOf || content.shape() instanceof Type.MapOf;
    }

    private static void addReferences(String label, Subject part, int depth, List<Reference> references) {
        if (part.content().identity() != null) {
            references.add(new Reference(label, part));
        } else if (depth < DEPTH) {
            for (Subject inner : Parts.of(part).slice(0, Bindings.MOST)) {
                addReferences(label + "." + inner.name(), inner, depth + 1, references);
            }
        }
    }

    private static String titleOf(Subject subject) {
        Content content = subject.content();
        if (content.value() instanceof Closure closure) {
            return ("proc " + closure.definition().name()).strip();
        }
        return content.type() instanceof Type.Struct ? "struct" : Glimpse.cut(TypeText.show(content.type()), 40);
    }

    private static List<String> linesOf(List<Subject> parts) {
        return parts.stream()
                .filter(part -> part.content().identity() == null)
                .limit(LINES)
                .map(part -> Glimpse.cut(part.name() + ": " + Glimpse.of(part.content()), 40))
                .toList();
    }
}
