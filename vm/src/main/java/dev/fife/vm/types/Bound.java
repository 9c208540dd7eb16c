package dev.fife.vm.types;

/** What a type parameter demands of its arguments. */
public sealed interface Bound {
    enum Basic implements Bound {
        NONE,
        NUMBER,
        ORDERED
    }

    /** Any struct with at least the fields of {@code struct}. */
    record HasFields(Type struct) implements Bound {}
}
