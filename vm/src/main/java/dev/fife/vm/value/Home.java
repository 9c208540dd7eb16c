package dev.fife.vm.value;

/** Where a {@link HeapObject} is kept: a page of the store, or the library. */
public interface Home {
    /** Fills a hollow object and makes it clean. */
    void load(HeapObject object);

    /** Loads the object if need be and makes it writable, or raises if it may not change. */
    void touch(HeapObject object);
}
