package dev.fife.vm.heap;

import dev.fife.vm.heap.codec.Descriptions;
import dev.fife.vm.heap.codec.Encoder;
import dev.fife.vm.heap.codec.Migration;
import dev.fife.vm.heap.codec.RecordKind;
import dev.fife.vm.heap.codec.Scan;
import dev.fife.vm.heap.page.ByteReader;
import dev.fife.vm.heap.page.ByteWriter;
import dev.fife.vm.heap.page.IdSet;
import dev.fife.vm.heap.page.Ids;
import dev.fife.vm.heap.page.Image;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Builtin;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.Home;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Source;
import dev.fife.vm.value.Struct;
import dev.fife.vm.value.Variant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An evolution's pass over all that the root and the drafts reach. It reads the old state through the view's cache, and
 * writes the new one at a later revision, so the hooks see only old values. A type's record is redefined under its id,
 * and any other record is written only if its bytes come out different.
 */
final class Rewrite implements Encoder.Names {
    /**
     * The home of objects that the hooks made. They stay in memory only while something holds them, are never hollowed,
     * and are written again if they change.
     */
    private final class Newcomers implements Home {
        final long page;

        Newcomers(long page) {
            this.page = page;
        }

        Rewrite owner() {
            return Rewrite.this;
        }

        @Override
        public void load(HeapObject object) {
            throw new IllegalStateException("a new object is never hollow");
        }

        @Override
        public void touch(HeapObject object) {
            object.state = HeapObject.WRITABLE;
            changedNewcomers.add(object);
        }
    }

    private record Queued(long id, HeapObject object, Type type) {}

    private final ObjectCache cache;
    private final Migration migration;
    private final @Nullable RowWriter rows;
    private final Allocator allocator;
    private final long firstNewId;
    private final Frontier frontier = new Frontier();
    private final Scan scan = new Scan();
    private final Encoder encoder;
    private final Map<Long, Boolean> affected = new HashMap<>();
    private final Deque<Queued> queue = new ArrayDeque<>();
    private final Deque<HeapObject> changedNewcomers = new ArrayDeque<>();
    private Newcomers newcomers = new Newcomers(0);
    private boolean mentionsAffected;

    /** Without rows to write to, it only calls the hooks. */
    Rewrite(ObjectCache cache, Migration migration, @Nullable RowWriter rows, long nextId) {
        this.cache = cache;
        this.migration = new Remembering(migration);
        this.rows = rows;
        this.allocator = new Allocator(cache, nextId);
        this.firstNewId = nextId;
        this.encoder = new Encoder(this, this.migration);
    }

    void run(List<Long> roots) {
        roots.forEach(frontier::reach);
        drain();
        if (rows != null) {
            // What the hooks themselves changed. Converting a struct runs hooks again, so the others are written last.
            rewriteChanged(true);
            rewriteChanged(false);
        }
    }

    /** The evolution's own program, without those links that would bring more into the new epoch. */
    byte[] writeProgram(Source program) {
        List<Source.Placed> links = new ArrayList<>();
        for (Source.Placed placed : program.links()) {
            Link link = placed.link();
            boolean plain =
                    link.type() instanceof Type.Basic && !(link.target() instanceof HeapObject || link.isLocation());
            boolean covered = link.target() instanceof HeapObject object
                    && (object.home instanceof Builtin || frontier.hasReached(ObjectCache.idOf(object)));
            boolean kept = link.form() == Link.Form.TYPE || covered || (plain && link.type() != Type.SOURCE);
            Link gone = Link.broken(link.label() + " is from before the evolution");
            links.add(new Source.Placed(placed.start(), placed.end(), kept ? link : gone));
        }
        byte[] bytes = new Encoder(this, Migration.NONE).program(new Source(program.text(), links, program.form()));
        scan.program(bytes).forEach(this::reach);
        drain();
        return bytes;
    }

    long nextId() {
        return allocator.next();
    }

    /** The older ids that the pass did not cover. */
    IdSet stale() {
        return frontier.unreached(firstNewId);
    }

    private void rewriteChanged(boolean all) {
        for (int i = 0; i < cache.dirty.size(); i++) {
            HeapObject object = cache.dirty.get(i);
            if (all || !(object instanceof Struct struct && migration.converts(struct.layout.type()))) {
                Encoder.prepare(object);
                frontier.pass(ObjectCache.idOf(object));
                write(ObjectCache.idOf(object), object, Type.UNKNOWN, null);
                drain();
            }
        }
        while (!changedNewcomers.isEmpty()) {
            HeapObject object = changedNewcomers.removeFirst();
            Encoder.prepare(object);
            queue.add(new Queued(idOf(object, Type.UNKNOWN), object, Type.UNKNOWN));
            drain();
        }
    }

    private void drain() {
        while (true) {
            while (!queue.isEmpty()) {
                Queued next = queue.removeFirst();
                next.object.state = HeapObject.CLEAN;
                write(next.id, next.object, next.type, null);
            }
            long id = frontier.next();
            if (id == 0) {
                return;
            }
            visit(id);
        }
    }

    private void visit(long id) {
        if (cache.cachedImage(Ids.page(id)) == null) {
            cache.makeRoom();
        }
        RecordKind kind = scan.record(id, cache.record(id)).kind();
        if (kind == RecordKind.TYPE) {
            if (rows != null && isAffected(id)) {
                byte[] record = Descriptions.encode(migration.type(cache.type(id)));
                rows.put(id, record, record.length);
            }
        } else if (mayChange(kind)) {
            Image old = cache.image(Ids.page(id));
            HeapObject object = Objects.requireNonNull(cache.find(id));
            migration.visiting(id);
            // An object that a hook has changed is written at the end.
            if (object.state != HeapObject.WRITABLE || rows == null) {
                write(id, object, cache.storedType(object), old);
            }
        } else {
            scan.forEach(this::reach);
        }
    }

    private boolean mayChange(RecordKind kind) {
        if (kind == RecordKind.CLOSURE || scan.holdsSource()) {
            return true;
        }
        if (scan.holdsShapes()) {
            mentionsAffected = false;
            scan.forEachType(type -> mentionsAffected |= isAffected(type));
            return mentionsAffected;
        }
        return (kind == RecordKind.STRUCT || kind == RecordKind.VARIANT)
                && scan.subject(0) > 0
                && migration.converts(cache.type(scan.subject(0)));
    }

    private boolean isAffected(long typeId) {
        return affected.computeIfAbsent(typeId, id -> migration.type(cache.type(id)) != cache.type(id));
    }

    private void write(long id, HeapObject object, Type type, @Nullable Image old) {
        ByteWriter record = encoder.record(id, object, type);
        if (rows != null && (old == null || !old.holds(Ids.slot(id), record))) {
            rows.put(id, record.array(), record.size());
        }
        scan.record(id, new ByteReader(record.array(), 0, record.size())).forEach(this::reach);
    }

    private void reach(long id) {
        if (id >= Ids.ROOT && id < firstNewId) {
            frontier.reach(id);
        }
    }

    @Override
    public long idOf(HeapObject object, Type type) {
        if (cache.holds(object)) {
            return ObjectCache.idOf(object);
        } else if (rows == null) {
            return 0;
        } else if (object.home instanceof Newcomers home && home.owner() == this) {
            return Ids.of(home.page, object.slot);
        }
        long id = allocator.allocate(Encoder.prepare(object));
        if (newcomers.page != Ids.page(id)) {
            newcomers = new Newcomers(Ids.page(id));
        }
        object.home = newcomers;
        object.slot = (short) Ids.slot(id);
        queue.add(new Queued(id, object, type));
        return id;
    }

    /** An old type keeps its id, which is redefined; so a new record is filed under the old type too. */
    @Override
    public long idOf(Type type) {
        return cache.interned.idOf(type, old -> describe(Descriptions.encode(migration.type(type))));
    }

    @Override
    public long idOf(Definition definition) {
        return cache.interned.idOf(definition, this::describe);
    }

    private long describe(byte[] record) {
        long id = allocator.allocate(record.length);
        if (rows != null) {
            rows.put(id, record, record.length);
        }
        return id;
    }

    /** Asks a migration about each type once, where the pass would ask for every value. */
    private static final class Remembering implements Migration {
        private final Migration inner;
        private final Map<Type, Boolean> converted = new IdentityHashMap<>();

        Remembering(Migration inner) {
            this.inner = inner;
        }

        @Override
        public boolean converts(Type type) {
            if (converted.size() > Ids.SLOTS * Ids.SLOTS) {
                converted.clear();
            }
            return converted.computeIfAbsent(type, inner::converts);
        }

        @Override
        public Type type(Type type) {
            return inner.type(type);
        }

        @Override
        public Struct struct(Struct old) {
            return inner.struct(old);
        }

        @Override
        public Any variant(Variant old, Type type) {
            return inner.variant(old, type);
        }

        @Override
        public @Nullable Recoded closure(Closure old) {
            return inner.closure(old);
        }

        @Override
        public Source source(Source old) {
            return inner.source(old);
        }

        @Override
        public String field(Type struct, String name) {
            return inner.field(struct, name);
        }

        @Override
        public void visiting(long id) {
            inner.visiting(id);
        }
    }
}
