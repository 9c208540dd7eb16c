package dev.fife.vm.jvm;

import dev.fife.vm.code.Code;
import dev.fife.vm.interpret.Interpreted;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Entry;
import org.jspecify.annotations.Nullable;

/** A procedure's machine code, with its translation once it has been called outside the interpreter. */
final class Routine extends Interpreted {
    // Read without the lock too: a translation has no state but the constants of its class.
    private @Nullable Entry fastest;

    Routine(Code code) {
        super(code);
    }

    @Override
    public synchronized Entry fastest() {
        if (fastest == null) {
            Entry translated = ProcedureClass.translate(code());
            fastest = translated != null ? translated : new Interpreted(code());
        }
        return fastest;
    }

    /** Called by translated code. */
    Object close(Object[] slots) {
        return new Closure(code().definition(), slots, fastest);
    }
}
