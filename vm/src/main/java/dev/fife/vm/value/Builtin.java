package dev.fife.vm.value;

/**
 * The home of the library's own objects: {@code std}, its cells and its procedures. All runs share them, so they never
 * change, and the store refers to them by name.
 *
 * @param name the binding's name in {@code std}; empty for {@code std} itself
 */
public record Builtin(String name) implements Home {
    public <T extends HeapObject> T adopt(T object) {
        object.home = this;
        object.state = HeapObject.CLEAN;
        return object;
    }

    @Override
    public void load(HeapObject object) {
        throw new IllegalStateException("the library is never hollow");
    }

    @Override
    public void touch(HeapObject object) {
        throw Fault.READ_ONLY.raise("the library cannot be changed");
    }
}
