package dev.fife.vm.types;

/** A field of a struct, or a branch of a variant. */
public record Field(String name, Type type) {}
