package dev.fife.vm.engines;

import dev.fife.vm.compile.Compiler;
import dev.fife.vm.compile.Program;
import dev.fife.vm.library.Core;
import dev.fife.vm.library.Library;
import dev.fife.vm.value.Console;
import dev.fife.vm.value.DeepStack;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Display;
import dev.fife.vm.value.Env;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Source;

/** Runs programs, without a store, on one of the two engines. */
enum Engine {
    TRANSLATOR,
    INTERPRETER;

    private static final Compiler COMPILER = compiler();

    private static Compiler compiler() {
        Library library = new Library();
        Core.addTo(library);
        return new Compiler(library);
    }

    Run newRun() {
        Run run = new Run(COMPILER, new Env(), Console.SILENT);
        if (this == INTERPRETER) {
            run.interpret();
        }
        return run;
    }

    Program compile(String text) {
        return DeepStack.call(() -> COMPILER.compile(Source.of(text), new Definition.Place("test", 1, 1), newRun()));
    }

    Object value(String text) {
        return DeepStack.call(() -> compile(text).run(newRun()));
    }

    String show(String text) {
        Program program = compile(text);
        return DeepStack.call(() -> Display.show(program.type(), program.run(newRun())));
    }
}
