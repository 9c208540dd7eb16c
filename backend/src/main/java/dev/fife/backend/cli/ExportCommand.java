package dev.fife.backend.cli;

import dev.fife.backend.run.Runner;
import dev.fife.generators.exchange.Export;
import dev.fife.generators.exchange.Format;
import dev.fife.hyperlinks.link.StorePath;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Write a stored value to standard output as CSV or JSON.")
final class ExportCommand implements Callable<Integer> {
    enum Written {
        csv,
        json
    }

    @Parameters(paramLabel = "PATH", description = "Where the value is stored, such as lab.people.")
    String path;

    @Option(names = "--format", paramLabel = "csv|json", description = "The default is json.")
    Written format = Written.json;

    @Option(names = "--at", paramLabel = "REV|TAG", description = "Read the store as it was then.")
    @Nullable
    String at;

    @Mixin
    StoreOption store;

    @Mixin
    Terminal terminal;

    @Override
    public Integer call() {
        StorePath place = StorePath.parse(path);
        Runner.Work<Integer> export = session -> {
            Export.of(session.root(), place, format == Written.csv ? Format.CSV : Format.JSON, session.run()::poll)
                    .writeTo(terminal.bytes());
            return Main.DONE;
        };
        try (Runner runner = store.open()) {
            return at == null
                    ? runner.read(export)
                    : runner.readAt(runner.store().history().resolve(at), export);
        }
    }
}
