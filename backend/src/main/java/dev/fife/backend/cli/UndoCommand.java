package dev.fife.backend.cli;

import dev.fife.backend.run.Runner;
import dev.fife.vm.heap.Revision;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "undo",
        description = "Take back the latest change, as a new revision. Each undo goes one further back.")
final class UndoCommand implements Callable<Integer> {
    @Mixin
    StoreOption store;

    @Mixin
    Terminal terminal;

    @Override
    public Integer call() {
        try (Runner runner = store.open()) {
            Revision made =
                    runner.store().history().whileWaiting(terminal.patience()).undo();
            terminal.err()
                    .println("Revision " + made.number() + " has the state of revision " + made.restored()
                            + ". `fife revert " + made.previous() + "` takes this undo back.");
            return Main.DONE;
        }
    }
}
