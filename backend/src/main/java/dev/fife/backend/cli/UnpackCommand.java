package dev.fife.backend.cli;

import dev.fife.backend.run.Runner;
import dev.fife.hyperlinks.link.StorePath;
import dev.fife.hyperlinks.pack.Pack;
import dev.fife.vm.types.Spelling;
import dev.fife.vm.types.TypeText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "unpack", description = "Bring a pack's contents into the store. Nothing in it runs.")
final class UnpackCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A file that `fife pack` wrote, or - for standard input.")
    String file;

    @Option(names = "--as", paramLabel = "PATH", required = true, description = "The new name, such as lab.report.")
    String as;

    @Mixin
    StoreOption store;

    @Mixin
    Terminal terminal;

    @Override
    public Integer call() throws IOException {
        StorePath path = StorePath.parse(as);
        byte[] pack;
        try (InputStream in = file.equals("-") ? terminal.in() : Files.newInputStream(terminal.path(file))) {
            pack = Pack.load(in);
        }
        try (Runner runner = store.open()) {
            Pack.Arrival arrival;
            try (Meter meter = new Meter(terminal, "Unpacking")) {
                arrival = runner.write(
                        "Unpack " + path,
                        terminal.stopper(),
                        terminal.waitNotice(),
                        session -> Pack.unpack(session.run(), pack, path));
            }
            terminal.out().println(path + ": " + TypeText.show(arrival.type()));
            if (!arrival.cuts().isEmpty()) {
                terminal.err()
                        .printf(
                                "Cut: %s. Resolve each as in @%s.binding(%s).add(value); then @%s.drop() is the value.%n",
                                arrival.cuts().stream().limit(20).collect(Collectors.joining(", ")),
                                path,
                                Spelling.string(arrival.cuts().get(0)),
                                path);
            }
        }
        return Main.DONE;
    }
}
