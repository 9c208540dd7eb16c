package dev.fife.backend.cli;

import dev.fife.backend.run.Runner;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** One input of {@code fife repl}. It is a command so that it can be sent to a server that has the store open. */
@Command(name = PromptCommand.NAME, hidden = true)
final class PromptCommand implements Callable<Integer> {
    static final String NAME = "repl-input";

    @Parameters
    String input;

    @Option(names = "--complete")
    boolean complete;

    @Mixin
    StoreOption store;

    @Mixin
    Terminal terminal;

    @Override
    public Integer call() {
        try (Runner runner = store.open()) {
            if (!complete) {
                return new Prompt(runner).run(input, terminal);
            }
            new Prompt(runner).complete(input).forEach(terminal.out()::println);
            return Main.DONE;
        }
    }
}
