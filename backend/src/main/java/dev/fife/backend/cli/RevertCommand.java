package dev.fife.backend.cli;

import dev.fife.backend.run.Runner;
import dev.fife.vm.heap.History;
import dev.fife.vm.heap.Revision;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "revert", description = "Bring back the state of an earlier revision, as a new revision.")
final class RevertCommand implements Callable<Integer> {
    @Parameters(paramLabel = "REV|TAG", description = "The revision to go back to.")
    String target;

    @Mixin
    StoreOption store;

    @Mixin
    Terminal terminal;

    @Override
    public Integer call() {
        try (Runner runner = store.open()) {
            History history = runner.store().history().whileWaiting(terminal.patience());
            Revision made = history.revert(history.resolve(target));
            terminal.err().println("Revision " + made.number() + " has the state of revision " + made.restored() + ".");
            return Main.DONE;
        }
    }
}
