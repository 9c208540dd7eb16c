package dev.fife.backend.cli;

import dev.fife.backend.run.Runner;
import dev.fife.hyperlinks.link.Linker;
import dev.fife.hyperlinks.pack.Pack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "pack",
        description = "Write a value or an Octopus, with all that it reaches short of cut bindings, to a file.")
final class PackCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "PATH", description = "What to pack, such as lab.report or lab.people[0].")
    String path;

    @Parameters(index = "1", paramLabel = "FILE", description = "Where to write it, or - for standard output.")
    String file;

    @Mixin
    StoreOption store;

    @Mixin
    Terminal terminal;

    @Override
    public Integer call() throws IOException {
        byte[] pack;
        try (Meter meter = new Meter(terminal, "Packing");
                Runner runner = store.open()) {
            pack = runner.read(session -> Pack.write(
                    session.run(), session.run().service(Linker.class).cellAt(path)));
        }
        if (file.equals("-")) {
            terminal.bytes().write(pack);
            return Main.DONE;
        }
        Path target = terminal.path(file);
        if (Files.isDirectory(target)) {
            throw new Failure(file + " is a folder; name a file to write");
        }
        // An earlier pack of that name is replaced only by a whole new one.
        Path partial = target.resolveSibling(target.getFileName() + "." + UUID.randomUUID() + ".partial");
        try {
            Files.move(Files.write(partial, pack), target, StandardCopyOption.REPLACE_EXISTING);
        } catch (java.nio.file.NoSuchFileException noFolder) {
            throw new Failure("the folder of " + file + " does not exist");
        } finally {
            Files.deleteIfExists(partial);
        }
        terminal.err().printf(Locale.ROOT, "Packed %s into %s (%,d bytes).%n", path, file, pack.length);
        return Main.DONE;
    }
}
