package dev.fife.backend.language;

import dev.fife.backend.run.Libraries;
import dev.fife.vm.compile.Analysis;
import dev.fife.vm.compile.Compiler;
import dev.fife.vm.value.Console;
import dev.fife.vm.value.DeepStack;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Env;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Source;
import java.nio.charset.StandardCharsets;

/** What {@code backend/src/test/fuzz} gives to Jazzer: no text may make the parser, checker or translator throw. */
public final class CompilerFuzzTarget {
    private static final Compiler COMPILER = new Compiler(Libraries.standard());
    private static final Definition.Place PLACE = new Definition.Place("fuzz", 1, 1);

    private CompilerFuzzTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        Source source = Source.of(new String(input, StandardCharsets.UTF_8));
        Run run = new Run(COMPILER, new Env(), Console.SILENT);
        run.provide(Compiler.class, COMPILER);
        DeepStack.call(() -> examine(COMPILER, source, run));
    }

    /** Asks all that an editor would, and compiles the program if it is sound. Says whether it is. */
    static boolean examine(Compiler compiler, Source source, Run run) {
        Analysis analysis = compiler.analyse(source, PLACE, run);
        analysis.problems().forEach(analysis::report);
        int length = source.text().length();
        for (int offset : new int[] {length / 3, length / 2, length}) {
            analysis.hover(offset);
            analysis.completions(offset);
            analysis.definition(offset);
        }
        if (analysis.problems().isEmpty()) {
            compiler.compile(source, PLACE, run);
        }
        return analysis.problems().isEmpty();
    }
}
