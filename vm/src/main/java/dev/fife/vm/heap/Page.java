package dev.fife.vm.heap;

import dev.fife.vm.heap.page.Ids;
import dev.fife.vm.heap.page.Image;
import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.Home;
import org.jspecify.annotations.Nullable;

/**
 * One cache's objects of one page. They hold their page and it holds them, so an id has one object for as long as any
 * of the page's objects can be reached, and all go together once none can.
 */
final class Page implements Home {
    final ObjectCache cache;
    final long number;
    final @Nullable HeapObject[] objects = new HeapObject[Ids.SLOTS];

    @Nullable
    Image image;

    /** A guess at the memory that hollowing the page would free; 0 unless it is in the cache's queue. */
    long weight;

    Page(ObjectCache cache, long number) {
        this.cache = cache;
        this.number = number;
    }

    void adopt(HeapObject object, int slot) {
        object.home = this;
        object.slot = (short) slot;
        objects[slot] = object;
    }

    void hollow(int slot) {
        HeapObject object = objects[slot];
        if (object != null && object.state == HeapObject.CLEAN) {
            object.state = HeapObject.HOLLOW;
            object.clear();
        }
    }

    void hollowAll() {
        image = null;
        for (int slot = 0; slot < Ids.SLOTS; slot++) {
            hollow(slot);
        }
    }

    @Override
    public void load(HeapObject object) {
        cache.load(this, object);
    }

    @Override
    public void touch(HeapObject object) {
        cache.touch(object);
    }
}
