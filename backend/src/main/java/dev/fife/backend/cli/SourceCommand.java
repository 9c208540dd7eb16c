package dev.fife.backend.cli;

import dev.fife.backend.run.Runner;
import dev.fife.hyperlinks.inspect.Content;
import dev.fife.hyperlinks.link.Linker;
import dev.fife.hyperlinks.octopus.Expansion;
import dev.fife.hyperlinks.program.Exported;
import dev.fife.vm.value.Cell;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "source",
        description = "Show a saved program or a procedure as a .fife file, with @ paths for its links.")
final class SourceCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "PATH",
            description = "Such as programs.report. Any other value gives the code that builds it.")
    String path;

    @Mixin
    StoreOption store;

    @Mixin
    Terminal terminal;

    @Override
    public Integer call() {
        try (Runner runner = store.open()) {
            Exported file = runner.read(session -> {
                Cell cell = session.run().service(Linker.class).cellAt(path);
                return Exported.of(session.run(), Expansion.toRead(session.run(), Content.of(cell.type(), cell.get())));
            });
            terminal.out().println(file.text().stripTrailing());
            terminal.out().flush();
            file.unlinked().forEach(line -> terminal.err().println("warning: " + line));
        }
        return Main.DONE;
    }
}
