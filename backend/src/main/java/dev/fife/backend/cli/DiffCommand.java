package dev.fife.backend.cli;

import dev.fife.backend.run.Runner;
import dev.fife.vm.heap.Change;
import dev.fife.vm.heap.History;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "diff", description = "Show what is different between two revisions, by path.")
final class DiffCommand implements Callable<Integer> {
    private static final int USUAL_LIMIT = 1000;

    @Parameters(index = "0", paramLabel = "FROM", description = "A revision or a tag.")
    String from;

    @Parameters(index = "1", arity = "0..1", paramLabel = "TO", description = "Another; the default is the newest.")
    @Nullable
    String to;

    @Option(
            names = {"-n", "--limit"},
            paramLabel = "N",
            converter = Count.class,
            description = "Stop after N changes; the default is " + USUAL_LIMIT + ".")
    @Nullable
    Integer limit;

    @Mixin
    StoreOption store;

    @Mixin
    Terminal terminal;

    @Override
    public Integer call() {
        try (Runner runner = store.open()) {
            History history = runner.store().history();
            long end = to == null ? runner.store().head().number() : history.resolve(to);
            print(history, history.resolve(from), end, limit, terminal);
            return Main.DONE;
        }
    }

    static void print(History history, long from, long to, @Nullable Integer limit, Terminal terminal) {
        int most = limit == null ? USUAL_LIMIT : limit;
        List<Change> changes = history.diff(from, to, most + 1);
        changes.stream().limit(most).forEach(change -> terminal.out().println(LogCommand.plain(line(change))));
        if (changes.size() > most) {
            terminal.out().flush();
            terminal.err().println("There are more changes than these " + most + "; --limit shows more.");
        }
    }

    private static String line(Change change) {
        if (change.before() == null) {
            return "+ " + change.path() + ": " + change.after();
        } else if (change.after() == null) {
            return "- " + change.path() + ": " + change.before();
        }
        return "~ " + change.path() + ": " + change.before() + " -> " + change.after();
    }
}
