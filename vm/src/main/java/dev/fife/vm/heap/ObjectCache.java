package dev.fife.vm.heap;

import dev.fife.vm.heap.codec.Decoder;
import dev.fife.vm.heap.codec.RecordKind;
import dev.fife.vm.heap.page.ByteReader;
import dev.fife.vm.heap.page.IdSet;
import dev.fife.vm.heap.page.Ids;
import dev.fife.vm.heap.page.Image;
import dev.fife.vm.heap.page.Malformed;
import dev.fife.vm.heap.page.ReadAhead;
import dev.fife.vm.heap.page.Row;
import dev.fife.vm.heap.page.StoreFailure;
import dev.fife.vm.heap.page.Tables;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.Host;
import dev.fife.vm.value.Layout;
import dev.fife.vm.value.Source;
import dev.fife.vm.value.Variant;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The objects of one snapshot. Pages are held weakly, except those with loaded objects, which wait in a queue; when
 * memory is short, the objects of the oldest are made hollow again, and so let go of all that they refer to.
 */
final class ObjectCache implements Decoder.Things {
    /** The state of a changed object while writes are forbidden: it can be read, and is never hollowed. */
    static final byte GUARDED = 3;

    private static final int OBJECT_BYTES = 48;
    private static final int PAGE_BYTES = 1200;
    private static final int IMAGE_BYTES = 3200;

    private static final class Held extends WeakReference<Page> {
        final long number;

        Held(Page page, ReferenceQueue<Page> queue) {
            super(page, queue);
            number = page.number;
        }
    }

    final Interned interned;

    /** The stored objects that have changed since they were last written. */
    final List<HeapObject> dirty = new ArrayList<>();

    /** The snapshot, and the generation of the store in which it was taken. */
    LogEntry entry;

    long generation;

    private final Store store;
    private final Decoder decoder = new Decoder(this);
    private final ByteReader reader = new ByteReader(new byte[0]);
    private final Map<Long, Held> pages = new HashMap<>();
    private final ReferenceQueue<Page> lost = new ReferenceQueue<>();
    private final Deque<Page> loaded = new ArrayDeque<>();
    private @Nullable Page lastPage;
    private long weight;
    private long reported;
    private long made;

    private Tables tables;
    private ReadAhead images;
    private @Nullable Runnable beforeChange;
    private boolean discarded;

    ObjectCache(Store store, LogEntry entry, long generation) {
        this.store = store;
        this.entry = entry;
        this.generation = generation;
        this.tables = store.pages;
        this.images = new ReadAhead(tables, entry.number());
        this.interned = new Interned(store.catalogue, id -> {
            ByteReader in = record(id);
            return in.bytes(in.remaining());
        });
    }

    /** Lends the cache to a view, which is asked before any change; null takes it back. */
    void lend(@Nullable Runnable beforeChange) {
        this.beforeChange = beforeChange;
    }

    /** Says where pages are read: in a transaction and at its revision, once that has written any. */
    void readFrom(Tables tables, long revision) {
        this.tables = tables;
        this.images = new ReadAhead(tables, revision);
    }

    /** Moves to a newer snapshot, given the objects that have changed, or null if any may have. */
    void advance(LogEntry newer, @Nullable IdSet changed) {
        if (changed == null) {
            shed();
        } else {
            for (long number : changed.pages()) {
                Page page = existing(number);
                if (page != null) {
                    page.image = null;
                    changed.forEachIn(number, id -> page.hollow(Ids.slot(id)));
                }
            }
            Page open = existing(Ids.page(entry.nextId()));
            if (open != null && newer.nextId() != entry.nextId()) {
                open.image = null;
            }
        }
        entry = newer;
        images = new ReadAhead(tables, newer.number());
    }

    static long idOf(HeapObject object) {
        return object.home instanceof Page page ? Ids.of(page.number, object.slot) : 0;
    }

    /** Whether the object is stored. It must not belong to another cache. */
    boolean holds(HeapObject object) {
        if (!(object.home instanceof Page page)) {
            return false;
        }
        if (page.cache != this) {
            throw new StoreFailure("a value from an earlier state of the store cannot be joined to the present one");
        }
        return true;
    }

    /** The object of an id whose kind is not known; null if there is no such record, or it describes rather than holds. */
    @Nullable
    HeapObject find(long id) {
        if (id < Ids.ROOT || !image(Ids.page(id)).has(Ids.slot(id))) {
            return null;
        }
        ByteReader in = record(id);
        RecordKind kind = RecordKind.of(in.octet());
        return kind.isObject() ? object(id, kind, Decoder.typeId(in)) : null;
    }

    /** The type under which a variant was stored; unknown for any other object. */
    Type storedType(HeapObject object) {
        if (!(object instanceof Variant)) {
            return Type.UNKNOWN;
        }
        ByteReader in = record(idOf(object));
        in.octet();
        long typeId = Decoder.typeId(in);
        return typeId == 0 ? Type.UNKNOWN : type(typeId);
    }

    @Override
    public HeapObject object(long id, RecordKind kind, long typeId) {
        Layout layout = kind == RecordKind.STRUCT ? interned.type(typeId).layout() : null;
        Page page = page(Ids.page(id));
        HeapObject object = page.objects[Ids.slot(id)];
        if (object == null) {
            object = layout == null ? kind.blank() : layout.create();
            object.state = HeapObject.HOLLOW;
            page.adopt(object, Ids.slot(id));
            made += OBJECT_BYTES;
        }
        return object;
    }

    @Override
    public Type type(long id) {
        return interned.type(id).type;
    }

    @Override
    public Definition definition(long id) {
        return interned.definition(id);
    }

    @Override
    public Host host() {
        return store.host;
    }

    Source program(byte[] program) {
        return decoder.program(program);
    }

    void load(Page page, HeapObject object) {
        if (page.image == null) {
            makeRoom();
        }
        long id = Ids.of(page.number, object.slot);
        Image image = containing(page, id);
        made = 0;
        decoder.fill(id, object, image.open(object.slot, reader));
        object.state = HeapObject.CLEAN;
        weigh(page, made + OBJECT_BYTES + 2L * image.length(object.slot));
    }

    void touch(HeapObject object) {
        if (beforeChange == null || discarded) {
            throw over();
        }
        beforeChange.run();
        object.beforeRead();
        object.state = HeapObject.WRITABLE;
        dirty.add(object);
    }

    /** Notes that an object is now as the store has it, in a record of so many bytes. */
    void settle(HeapObject object, int length) {
        object.state = HeapObject.CLEAN;
        weigh((Page) Objects.requireNonNull(object.home), 2L * (OBJECT_BYTES + length));
    }

    /** Forgets the changes to stored objects. */
    void rollBack() {
        for (HeapObject object : dirty) {
            object.state = HeapObject.HOLLOW;
            object.clear();
        }
        dirty.clear();
    }

    ByteReader record(long id) {
        return containing(page(Ids.page(id)), id).open(Ids.slot(id));
    }

    Image image(long number) {
        return image(page(number));
    }

    @Nullable
    Image cachedImage(long number) {
        Page page = existing(number);
        return page == null ? null : page.image;
    }

    /** Takes in a row that has just been written. */
    void written(Row row, boolean complete) {
        images.forget(row.page());
        Page page = existing(row.page());
        if (page != null && page.image != null) {
            if (complete) {
                page.image = new Image().underlay(row);
            } else {
                page.image.overlay(row);
            }
        }
    }

    Page page(long number) {
        Page page = existing(number);
        if (page == null) {
            for (Reference<?> gone = lost.poll(); gone != null; gone = lost.poll()) {
                pages.remove(((Held) gone).number, gone);
            }
            page = new Page(this, number);
            pages.put(number, new Held(page, lost));
            made += PAGE_BYTES;
        }
        lastPage = page;
        return page;
    }

    /** Hollows the oldest pages while memory is short. Only for moments at which a program expects a load. */
    void makeRoom() {
        report();
        store.releaseIdleIfShort();
        while (!loaded.isEmpty() && store.budget.isOverShare(weight)) {
            evict();
            report();
        }
    }

    /** Hollows every clean object. */
    void shed() {
        while (!loaded.isEmpty()) {
            evict();
        }
        report();
    }

    /** Ends the cache's use, and that of its objects. */
    void discard() {
        discarded = true;
        loaded.clear();
        pages.clear();
        dirty.clear();
        lastPage = null;
        weight = 0;
        report();
    }

    private void evict() {
        Page page = loaded.removeFirst();
        page.hollowAll();
        weight -= page.weight;
        page.weight = 0;
    }

    private void report() {
        store.budget.move(reported, weight);
        reported = weight;
    }

    private void weigh(Page page, long bytes) {
        if (page.weight == 0) {
            loaded.add(page);
        }
        page.weight += bytes;
        weight += bytes;
    }

    private Image containing(Page page, long id) {
        Image image = image(page);
        if (!image.has(Ids.slot(id))) {
            throw new Malformed(
                    "the store has no object #" + id + ", though something refers to it. Run `fife verify`.");
        }
        return image;
    }

    private Image image(Page page) {
        Image image = page.image;
        if (image == null) {
            if (discarded) {
                throw over();
            }
            image = images.read(page.number);
            page.image = image;
            weigh(page, IMAGE_BYTES + image.rowBytes());
        }
        return image;
    }

    private @Nullable Page existing(long number) {
        if (lastPage != null && lastPage.number == number) {
            return lastPage;
        }
        Held held = pages.get(number);
        return held == null ? null : held.get();
    }

    private static StoreFailure over() {
        return new StoreFailure("this value belongs to a state of the store that is no longer open");
    }
}
