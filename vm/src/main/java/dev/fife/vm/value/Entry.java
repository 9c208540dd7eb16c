package dev.fife.vm.value;

/** A procedure's code, ready to run. */
public abstract class Entry {
    public abstract Object call(Run run, Closure self, Object[] arguments);
}
