package dev.fife.backend.cli;

import dev.fife.backend.run.ProgramFile;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(name = "eval", description = "Run code, and show its value.")
final class EvalCommand implements Callable<Integer> {
    @Parameters(paramLabel = "CODE", description = "Statements or an expression.")
    String code;

    @Mixin
    RunOptions options;

    @Mixin
    StoreOption store;

    @Mixin
    Terminal terminal;

    @Override
    public Integer call() {
        if (code.matches("--[a-z][\\w=-]*")) {
            throw new ParameterException(options.command.commandLine(), "Unknown option: '" + code + "'");
        }
        return options.run(ProgramFile.programs("<eval>", code.replace("\r\n", "\n")), true, store, terminal);
    }
}
