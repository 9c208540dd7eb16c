package dev.fife.vm.value;

/** A place that holds a value, and that a closure or a link can share. */
public sealed interface Location permits Cell, Location.OfField, Location.OfElement {
    Object get();

    void set(Object value);

    record OfField(Struct struct, int slot) implements Location {
        @Override
        public Object get() {
            return struct.get(slot);
        }

        @Override
        public void set(Object value) {
            struct.set(slot, value);
        }
    }

    record OfElement(ListValue list, long index) implements Location {
        @Override
        public Object get() {
            return list.get(present());
        }

        @Override
        public void set(Object value) {
            list.set(present(), value);
        }

        private long present() {
            if (index >= list.size()) {
                throw Fault.OUT_OF_BOUNDS.raise("the link is to position " + index
                        + " of a list, which is gone: the list's size is now " + list.size());
            }
            return index;
        }
    }
}
