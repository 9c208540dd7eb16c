package dev.fife.backend.cli;

import dev.fife.backend.run.Runner;
import dev.fife.vm.heap.History;
import dev.fife.vm.heap.Missing;
import dev.fife.vm.heap.Revision;
import dev.fife.vm.value.Source;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "log", description = "List the revisions, newest first, or show one with its program and changes.")
final class LogCommand implements Callable<Integer> {
    private static final int BATCH = 500;
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneId.systemDefault());

    @Parameters(arity = "0..1", paramLabel = "REV|TAG", description = "The revision to show.")
    @Nullable
    String shown;

    @Option(
            names = {"-n", "--limit"},
            paramLabel = "N",
            converter = Count.class,
            description = "Stop after N revisions, or N of one revision's changes.")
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
            if (shown == null) {
                list(history);
            } else {
                show(runner, history.revision(history.resolve(shown)));
            }
            return Main.DONE;
        }
    }

    private void list(History history) {
        Map<String, Long> tags = history.tags();
        long before = Long.MAX_VALUE;
        int width = Long.toString(history.log(before, 1).get(0).number()).length();
        for (int left = limit == null ? Integer.MAX_VALUE : limit; left > 0; left -= BATCH) {
            List<Revision> batch = history.log(before, Math.min(left, BATCH));
            if (batch.isEmpty() || terminal.out().checkError()) {
                return;
            }
            batch.forEach(revision -> terminal.out().println(line(revision, width, tags)));
            before = batch.get(batch.size() - 1).number();
        }
    }

    private void show(Runner runner, Revision revision) {
        History history = runner.store().history();
        terminal.out().println(line(revision, 1, history.tags()));
        String program = runner.readAt(revision.number(), session -> {
            Source source = session.view().program();
            return source == null ? "" : source.text();
        });
        if (!program.isBlank()) {
            terminal.out().println();
            program.strip().lines().forEach(line -> terminal.out().println("    " + plain(line.replace("\t", "    "))));
        }
        if (revision.previous() >= 0) {
            terminal.out().println();
            try {
                DiffCommand.print(history, revision.previous(), revision.number(), limit, terminal);
            } catch (Missing e) {
                terminal.out().println("The revision before it is no longer kept, so its changes cannot be shown.");
            }
        }
    }

    private static String line(Revision revision, int width, Map<String, Long> tags) {
        String names = tags.entrySet().stream()
                .filter(tag -> tag.getValue() == revision.number())
                .map(tag -> "[" + tag.getKey() + "] ")
                .collect(Collectors.joining());
        String number = Long.toString(revision.number());
        return number + " ".repeat(Math.max(0, width - number.length())) + "  " + TIME.format(revision.time()) + "  "
                + names + (revision.kind() == Revision.Kind.EVOLUTION ? "Evolution: " : "") + plain(revision.summary());
    }

    /** What one user stored must not steer another's terminal. */
    static String plain(String text) {
        return text.replaceAll("\\s*\\R\\s*|\\p{Cc}", " ");
    }
}
