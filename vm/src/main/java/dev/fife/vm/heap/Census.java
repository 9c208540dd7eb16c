package dev.fife.vm.heap;

import dev.fife.vm.heap.codec.Descriptions;
import dev.fife.vm.heap.codec.RecordKind;
import dev.fife.vm.heap.codec.Scan;
import dev.fife.vm.heap.page.IdSet;
import dev.fife.vm.heap.page.Ids;
import dev.fife.vm.heap.page.Malformed;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Chunk;
import dev.fife.vm.value.HeapObject;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers questions about all that a view's root and the drafts reach. Only the objects in an answer are loaded. */
public final class Census {
    /** How many objects of one type there are. */
    public record Count(Type type, long count) {}

    /** How many objects at each end of a long path are spelt out. */
    private static final int PATH_END = 40;

    private final ObjectCache cache;
    private final Trace trace;

    Census(View view, Trace trace) {
        this.cache = view.cache();
        this.trace = trace;
    }

    /**
     * The objects that refer to one, each with the path to that reference. For the value of a binding, that is its cell.
     * A list or a map stands for its chunks.
     */
    public List<Found> referrers(long id, int limit) {
        List<Found> found = new ArrayList<>();
        if (limit > 0 && trace.parent(id) != 0) {
            trace.referrers(id, referrer -> {
                long holder = referrer;
                while (object(holder) instanceof Chunk) {
                    holder = trace.parent(holder);
                }
                found.add(new Found(holder, object(holder), path(referrer, id)));
                return found.size() < limit;
            });
        }
        return found;
    }

    /** The values whose type passes a test: those with an identity, and the cells that hold any others. */
    public Matches instances(Predicate<Type> test, int limit) {
        return instances(test, 0, limit);
    }

    /** The same, after passing over some. */
    public Matches instances(Predicate<Type> test, int skip, int limit) {
        return matches(skip, limit, sort -> {
            Type type = typeOf(sort);
            return type != null && !(sort.kind() == RecordKind.CELL && hasIdentity(type)) && test.test(type);
        });
    }

    /** The cells whose type, or whose declared type, mentions a type, and the procedures whose code does. */
    public Matches mentioning(Type type, int limit) {
        Predicate<Type> mentions = whole -> Types.mentions(whole, part -> Types.equivalent(part, type));
        IdSet ids = new IdSet();
        trace.sorts.forEach((sort, members) -> {
            if (sort.kind() == RecordKind.CLOSURE) {
                if (Descriptions.typesOf(cache.definition(sort.first())).stream()
                        .anyMatch(mentions)) {
                    ids.addAll(members);
                }
            } else if (sort.kind() == RecordKind.CELL && type(sort.first()) == Type.TYPE) {
                members.forEach(id -> {
                    if (((Cell) object(id)).get() instanceof Type declared && mentions.test(declared)) {
                        ids.add(id);
                    }
                });
            } else if (sort.kind() == RecordKind.CELL && mentions.test(type(sort.first()))) {
                ids.addAll(members);
            }
        });
        return new Matches(
                ids.size(), ids.first(limit).stream().map(this::found).toList());
    }

    /** How many values with an identity there are of each type, the commonest first. */
    public List<Count> counts() {
        Map<Integer, List<Count>> byHash = new HashMap<>();
        trace.sorts.forEach((sort, members) -> {
            Type type = typeOf(sort);
            if (type != null && sort.kind() != RecordKind.CELL) {
                List<Count> alike = byHash.computeIfAbsent(Types.hash(type), hash -> new ArrayList<>());
                Count before = alike.stream()
                        .filter(count -> Types.equivalent(count.type, type))
                        .findAny()
                        .orElse(new Count(type, 0));
                alike.remove(before);
                alike.add(new Count(type instanceof Type.Named ? type : before.type, before.count + members.size()));
            }
        });
        return byHash.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingLong(Count::count)
                        .reversed()
                        .thenComparing(count -> TypeText.show(count.type)))
                .toList();
    }

    /** A path to an object, or null if nothing reaches it. One that only a draft reaches starts with an id. */
    public @Nullable String pathTo(long id) {
        long parent = trace.parent(id);
        return parent == 0 ? null : path(parent == id ? 0 : parent, id);
    }

    /** A path to a stored object, or on to a part of it that has no record of its own. */
    public String pathTo(long id, HeapObject part) {
        String path = Objects.requireNonNullElse(pathTo(id), "#" + id);
        List<Chunk> chunks = new ArrayList<>();
        long holder = id;
        for (; trace.parent(holder) != 0 && object(holder) instanceof Chunk chunk; holder = trace.parent(holder)) {
            chunks.add(0, chunk);
        }
        if (ObjectCache.idOf(part) == id || trace.parent(holder) == 0) {
            return path;
        }
        return path + (chunks.isEmpty() ? Parts.step(object(holder), part) : Parts.step(object(holder), chunks, part));
    }

    private Matches matches(int skip, int limit, Predicate<Trace.Sort> test) {
        int end = (int) Math.min(Integer.MAX_VALUE, (long) skip + limit);
        long total = 0;
        List<Long> ids = new ArrayList<>();
        for (Map.Entry<Trace.Sort, IdSet> each : trace.sorts.entrySet()) {
            if (test.test(each.getKey())) {
                total += each.getValue().size();
                ids.addAll(each.getValue().first(end));
            }
        }
        return new Matches(
                total,
                ids.stream().sorted().limit(end).skip(skip).map(this::found).toList());
    }

    private Found found(long id) {
        return new Found(id, object(id), Objects.requireNonNull(pathTo(id)));
    }

    private @Nullable Type typeOf(Trace.Sort sort) {
        return switch (sort.kind()) {
            case STRUCT, CELL -> type(sort.first());
            case LIST -> new Type.ListOf(type(sort.first()));
            case MAP -> new Type.MapOf(type(sort.first()), type(sort.second()));
            case ENV -> Type.ENV;
            case CLOSURE -> cache.definition(sort.first()).signature();
            case CHUNK, VARIANT, ANY, TYPE, DEFINITION -> null;
        };
    }

    private static boolean hasIdentity(Type type) {
        Type shape = Types.representation(type);
        return shape == Type.ENV
                || shape instanceof Type.Struct
                || shape instanceof Type.ListOf
                || shape instanceof Type.MapOf
                || shape instanceof Type.Proc;
    }

    private Type type(long subject) {
        return subject < 0 ? Scan.basic(subject) : cache.type(subject);
    }

    private HeapObject object(long id) {
        HeapObject object = cache.find(id);
        if (object == null) {
            throw new Malformed("object #" + id + " is missing");
        }
        return object;
    }

    /** The path to a holder, which is 0 for none, and on to what it holds. */
    private String path(long holder, long held) {
        Deque<Long> near = new ArrayDeque<>(List.of(held));
        Deque<Long> far = new ArrayDeque<>();
        boolean shortened = false;
        for (long at = holder; at != 0; at = trace.parent(at) == at ? 0 : trace.parent(at)) {
            (near.size() < PATH_END ? near : far).addFirst(at);
            if (far.size() > PATH_END) {
                far.removeLast();
                shortened = true;
            }
        }
        long origin = far.isEmpty() ? near.getFirst() : far.getFirst();
        String steps = shortened
                ? steps(far) + "…" + steps(near)
                : steps(Stream.concat(far.stream(), near.stream()).toList());
        if (origin != Ids.ROOT) {
            return "@#" + origin + steps;
        }
        return steps.isEmpty() ? "root" : steps.substring(1);
    }

    private String steps(Collection<Long> chain) {
        StringBuilder steps = new StringBuilder();
        List<Chunk> chunks = new ArrayList<>();
        HeapObject holder = null;
        for (long id : chain) {
            HeapObject next = object(id);
            if (next instanceof Chunk chunk) {
                chunks.add(chunk);
                continue;
            }
            if (holder != null) {
                steps.append(chunks.isEmpty() ? Parts.step(holder, next) : Parts.step(holder, chunks, next));
            }
            chunks.clear();
            holder = next;
        }
        return steps.toString();
    }
}
