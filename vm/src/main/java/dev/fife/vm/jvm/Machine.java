package dev.fife.vm.jvm;

import dev.fife.vm.checked.Procedure;
import dev.fife.vm.code.Code;
import dev.fife.vm.value.Entry;

/** Where checked procedures become code that runs. */
public final class Machine {
    private Machine() {}

    /** Lowers and verifies a procedure and those inside it, and leaves the code of each in its definition. */
    public static Entry load(Procedure procedure) {
        return install(Code.of(procedure));
    }

    private static Entry install(Code code) {
        for (Code inner : code.nested()) {
            install(inner);
        }
        Routine routine = new Routine(code);
        code.definition().compiled = routine;
        return routine;
    }
}
