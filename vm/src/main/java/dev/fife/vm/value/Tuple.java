package dev.fife.vm.value;

/** An immutable sequence of values. The array is never changed once it is here. */
public record Tuple(Object[] parts) {
    public static Tuple of(Object... parts) {
        return new Tuple(parts);
    }

    public Object get(int index) {
        return parts[index];
    }

    public int size() {
        return parts.length;
    }
}
