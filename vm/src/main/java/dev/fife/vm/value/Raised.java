package dev.fife.vm.value;

import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import java.util.ArrayList;
import java.util.List;

/** A Fife exception in flight. It gathers its trace as it leaves each procedure. */
public final class Raised extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MOST_FRAMES = 40;

    /** A procedure that was running, and the offset in its definition's text. */
    public record Frame(Definition definition, int offset) {}

    private final transient Any value;
    private final transient List<Frame> trace = new ArrayList<>();
    private int omitted;
    private int caughtAt = -1;

    public Raised(Any value) {
        super(null, null, false, false);
        this.value = value;
    }

    /** What a handler has caught: a {@code Raised}, or an overflow of the stack before the depth limit was reached. */
    public static Raised from(Throwable caught) {
        return caught instanceof Raised raised
                ? raised
                : Fault.TOO_DEEP.raise("calls are nested too deeply for this thread's stack");
    }

    public Any value() {
        return value;
    }

    /** Innermost first. */
    public List<Frame> trace() {
        return trace;
    }

    /** How many frames were left out of the middle of a long trace. */
    public int omitted() {
        return omitted;
    }

    /** Notes where a handler's procedure was, so that raising this again from there keeps the place. */
    public Raised caught(int offset) {
        if (caughtAt < 0) {
            caughtAt = offset;
        }
        return this;
    }

    public Raised leave(Definition definition, int offset) {
        if (trace.size() == MOST_FRAMES) {
            trace.remove(MOST_FRAMES / 2);
            omitted++;
        }
        trace.add(new Frame(definition, caughtAt < 0 ? offset : caughtAt));
        caughtAt = -1;
        return this;
    }

    /** For a fault, its kind and message; otherwise only the type of what was raised. */
    @Override
    public String getMessage() {
        if (Types.equivalent(value.type(), Fault.TYPE)) {
            Struct fault = (Struct) value.value();
            return fault.get("kind") + ": " + fault.get("message");
        }
        return "a value of type " + TypeText.show(value.type()) + " was raised";
    }
}
