package dev.fife.backend.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Local
@Command(
        name = "completion",
        description = "Write a script that completes fife's commands in bash and zsh.",
        footer = {"", "To turn it on, add this to ~/.bashrc or ~/.zshrc:", "  eval \"$(fife completion)\""})
final class CompletionCommand implements Callable<Integer> {
    @Mixin
    StoreOption store;

    @Mixin
    Terminal terminal;

    @Override
    public Integer call() {
        terminal.out().print(AutoComplete.bash("fife", Main.commandLine(Commands.all(), terminal, store)));
        return Main.DONE;
    }
}
