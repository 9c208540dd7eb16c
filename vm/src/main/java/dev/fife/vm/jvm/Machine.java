package dev.fife.vm.jvm;

import dev.fife.vm.checked.Procedure;
import dev.fife.vm.code.Code;
import dev.fife.vm.code.Instruction;
import dev.fife.vm.interpret.Interpreted;
import dev.fife.vm.value.Entry;

/** Where checked procedures become code that runs. */
public final class Machine {
    private static final int SHORT_PROGRAM = 24;

    private Machine() {}

    /** Lowers and verifies a procedure and those inside it, and leaves the code of each in its definition. */
    public static Entry load(Procedure procedure) {
        return install(Code.of(procedure));
    }

    /** The same for a program. A short one without a loop is interpreted, which is quicker than defining a class. */
    public static void loadProgram(Procedure program) {
        Code code = Code.of(program);
        install(code);
        if (code.instructions().size() <= SHORT_PROGRAM
                && code.instructions().stream().noneMatch(Instruction.Poll.class::isInstance)) {
            code.definition().compiled = new Interpreted(code);
        }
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
