package dev.fife.vm.value;

/** A name that a generator can put into code. */
public record Name(String text) {}
