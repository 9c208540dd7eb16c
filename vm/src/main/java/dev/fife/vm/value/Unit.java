package dev.fife.vm.value;

/** The result of a procedure that has none, and the payload of a branch that has none. */
public enum Unit {
    VALUE
}
