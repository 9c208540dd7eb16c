package dev.fife.vm.heap;

import dev.fife.vm.heap.codec.Encoder;
import dev.fife.vm.heap.codec.Migration;
import dev.fife.vm.heap.page.ByteWriter;
import dev.fife.vm.heap.page.IdSet;
import dev.fife.vm.heap.page.Ids;
import dev.fife.vm.heap.page.Image;
import dev.fife.vm.heap.page.PageStore;
import dev.fife.vm.heap.page.Row;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.Source;
import dev.fife.vm.value.Variant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A revision in the making. It writes the changed objects and, breadth first, the new ones that they reach. It may do so
 * several times before the transaction ends; the cache then reads its own writes.
 */
final class Commit implements Encoder.Names, RowWriter.Cached {
    final RowWriter rows;
    final Allocator allocator;
    final IdSet anchors = new IdSet();

    private final ObjectCache cache;
    private final PageStore.Transaction transaction;
    private final Deque<HeapObject> queue = new ArrayDeque<>();
    private final Deque<Type> variantTypes = new ArrayDeque<>();
    private final Encoder encoder = new Encoder(this, Migration.NONE);

    Commit(ObjectCache cache, PageStore.Transaction transaction) {
        this.cache = cache;
        this.transaction = transaction;
        this.rows = new RowWriter(transaction, cache.entry.number() + 1, cache.entry.nextId(), this);
        this.allocator = new Allocator(cache, cache.entry.nextId());
    }

    /** Whether nothing is different from the snapshot, so far. */
    boolean isEmpty() {
        return rows.isEmpty() && queue.isEmpty();
    }

    void writeChanges() {
        List<HeapObject> changed = new ArrayList<>(cache.dirty);
        changed.forEach(Encoder::prepare);
        if (isEmpty() && changed.stream().allMatch(this::isAsStored)) {
            changed.forEach(object -> cache.settle(object, 0));
        } else {
            changed.sort(Comparator.comparingLong(ObjectCache::idOf));
            changed.forEach(object -> write(object, Type.UNKNOWN));
        }
        cache.dirty.clear();
        drain();
    }

    byte[] writeProgram(Source program) {
        byte[] bytes = encoder.program(program);
        drain();
        return bytes;
    }

    /** Writes what is queued, and has the cache read from the transaction from now on. */
    void drain() {
        while (!queue.isEmpty()) {
            HeapObject object = queue.removeFirst();
            write(object, object instanceof Variant ? variantTypes.removeFirst() : Type.UNKNOWN);
        }
        if (!rows.isEmpty()) {
            rows.flush();
            cache.readFrom(transaction, rows.revision());
        }
    }

    @Override
    public long idOf(HeapObject object, Type type) {
        if (cache.holds(object)) {
            return ObjectCache.idOf(object);
        }
        long id = allocator.allocate(Encoder.prepare(object));
        cache.page(Ids.page(id)).adopt(object, Ids.slot(id));
        queue.add(object);
        if (object instanceof Variant) {
            variantTypes.add(type);
        }
        return id;
    }

    @Override
    public long idOf(Type type) {
        return cache.interned.idOf(type, this::describe);
    }

    @Override
    public long idOf(Definition definition) {
        return cache.interned.idOf(definition, this::describe);
    }

    @Override
    public @Nullable Image image(long page) {
        return cache.cachedImage(page);
    }

    @Override
    public void written(Row row, boolean complete) {
        cache.written(row, complete);
    }

    private long describe(byte[] record) {
        long id = allocator.allocate(record.length);
        rows.put(id, record, record.length);
        return id;
    }

    private void write(HeapObject object, Type type) {
        long id = ObjectCache.idOf(object);
        ByteWriter record = encoder.record(id, object, type);
        if (Encoder.hasChunks(object) && id < cache.entry.nextId()) {
            encoder.stamp(rows.revision());
        }
        rows.put(id, record.array(), record.size());
        cache.settle(object, record.size());
    }

    private boolean isAsStored(HeapObject object) {
        long id = ObjectCache.idOf(object);
        Image stored = cache.image(Ids.page(id));
        ByteWriter record = encoder.record(id, object, Type.UNKNOWN);
        return Encoder.hasChunks(object) ? stored.startsWith(Ids.slot(id), record) : stored.holds(Ids.slot(id), record);
    }
}
