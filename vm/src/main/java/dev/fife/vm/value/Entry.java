package dev.fife.vm.value;

/**
 * A procedure's code, ready to run. Only {@link #call} needs writing; the forms for few arguments let translated code
 * do without an array. Their {@code depth} is the caller's, which {@code call} finds in the run.
 */
public abstract class Entry {
    public abstract Object call(Run run, Closure self, Object[] arguments);

    /** The same code in the form that runs fastest, made now if need be. */
    public Entry fastest() {
        return this;
    }

    /** Whether this thread is inside a translation of the code. */
    public boolean isOnStack() {
        return false;
    }

    public Object callAt(Run run, Closure self, int depth, Object[] arguments) {
        run.depth = depth;
        return call(run, self, arguments);
    }

    public Object call0(Run run, Closure self, int depth) {
        return callAt(run, self, depth, new Object[] {});
    }

    public Object call1(Run run, Closure self, int depth, Object a) {
        return callAt(run, self, depth, new Object[] {a});
    }

    public Object call2(Run run, Closure self, int depth, Object a, Object b) {
        return callAt(run, self, depth, new Object[] {a, b});
    }

    public Object call3(Run run, Closure self, int depth, Object a, Object b, Object c) {
        return callAt(run, self, depth, new Object[] {a, b, c});
    }
}
