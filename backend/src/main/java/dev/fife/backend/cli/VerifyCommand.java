package dev.fife.backend.cli;

import dev.fife.backend.run.Runner;
import dev.fife.vm.heap.Upkeep;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "verify", description = "Check the store's checksums, references and types.")
final class VerifyCommand implements Callable<Integer> {
    @Mixin
    StoreOption store;

    @Mixin
    Terminal terminal;

    @Override
    public Integer call() {
        Upkeep.Verdict verdict;
        try (Runner runner = store.openExisting();
                Meter meter = new Meter(terminal, "Verifying")) {
            verdict = runner.store().upkeep().verify(terminal.stopper()::poll);
        }
        if (!verdict.problems().isEmpty()) {
            throw new Failure("the store is damaged:\n  " + String.join("\n  ", verdict.problems()));
        }
        terminal.out()
                .println("The store is sound: " + Count.of(verdict.rows(), "row") + " and "
                        + Count.of(verdict.objects(), "object") + " checked.");
        return Main.DONE;
    }
}
