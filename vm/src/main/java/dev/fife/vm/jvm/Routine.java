package dev.fife.vm.jvm;

import dev.fife.vm.code.Code;
import dev.fife.vm.interpret.Interpreted;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Entry;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A procedure's machine code, with its translation once it has been called outside the interpreter. */
final class Routine extends Interpreted {
    private final Definition definition;

    // Read without the lock too: a translation has no state but the constants of its class.
    private @Nullable Entry fastest;

    Routine(Code code) {
        super(code);
        definition = code.definition();
    }

    @Override
    public synchronized Entry fastest() {
        if (fastest == null) {
            Entry translated = ProcedureClass.translate(code());
            fastest = translated != null ? translated : new Interpreted(code());
        }
        return fastest;
    }

    @Override
    public boolean isOnStack() {
        Entry translated = fastest;
        return translated != null
                && translated.getClass().isHidden()
                && StackWalker.getInstance(Set.of(
                                StackWalker.Option.RETAIN_CLASS_REFERENCE, StackWalker.Option.SHOW_HIDDEN_FRAMES))
                        .walk(frames -> frames.anyMatch(frame -> frame.getDeclaringClass() == translated.getClass()));
    }

    /** How translated code makes a closure with a few slots. */
    Object close(@Nullable Object slot0, @Nullable Object slot1, @Nullable Object slot2) {
        return new Closure(definition, fastest, null, slot0, slot1, slot2);
    }

    Object close(Object[] slots) {
        return new Closure(definition, fastest, slots, slots[0], slots[1], slots[2]);
    }
}
