package dev.fife.backend.cli;

import dev.fife.backend.run.Runner;
import dev.fife.vm.heap.Upkeep;
import java.time.Duration;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "gc", description = "Free what nothing reaches and revisions over 30 days old, and compact the store.")
final class GcCommand implements Callable<Integer> {
    @Option(names = "--drop-history", description = "Keep only the present and the tagged revisions.")
    boolean dropHistory;

    @Mixin
    StoreOption store;

    @Mixin
    Terminal terminal;

    @Override
    public Integer call() {
        try (Runner runner = store.open()) {
            Upkeep upkeep = runner.store().upkeep();
            Upkeep.Collected freed;
            try (Meter meter = new Meter(terminal, "Collecting")) {
                freed = upkeep.collect(dropHistory ? Duration.ZERO : Upkeep.HISTORY, terminal.stopper()::poll);
            }
            terminal.out()
                    .println("Freed " + Count.of(freed.objects(), "object") + " and "
                            + Count.of(freed.revisions(), "revision") + " (" + Count.bytes(freed.bytes())
                            + "). The store now takes "
                            + Count.bytes(upkeep.statistics().bytes()) + ".");
            return Main.DONE;
        }
    }
}
