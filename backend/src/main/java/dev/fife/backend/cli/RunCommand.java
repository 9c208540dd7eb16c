package dev.fife.backend.cli;

import dev.fife.backend.run.ProgramFile;
import dev.fife.backend.run.Refused;
import dev.fife.backend.run.Request;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Run the programs in files, and show what they print.")
final class RunCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "A .fife file, or - for standard input.")
    List<String> files;

    @Mixin
    RunOptions options;

    @Mixin
    StoreOption store;

    @Mixin
    Terminal terminal;

    @Override
    public Integer call() throws IOException {
        // All are read first, so that a misspelt name runs nothing.
        List<Request> programs = new ArrayList<>();
        for (String file : files) {
            programs.addAll(programsIn(file, terminal));
        }
        return options.run(programs, false, store, terminal);
    }

    static List<Request> programsIn(String file, Terminal terminal) throws IOException {
        boolean piped = file.equals("-");
        String name = piped ? "<stdin>" : file;
        if (!piped && Files.isDirectory(terminal.path(file))) {
            throw new Failure(file + " is a folder; name the .fife files in it");
        }
        byte[] bytes = piped ? terminal.in().readAllBytes() : Files.readAllBytes(terminal.path(file));
        try {
            return ProgramFile.programs(name, ProgramFile.decode(bytes));
        } catch (Refused unreadable) {
            throw new Failure(name + ": " + unreadable.getMessage());
        }
    }
}
