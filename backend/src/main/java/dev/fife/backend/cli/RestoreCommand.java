package dev.fife.backend.cli;

import dev.fife.backend.store.Databases;
import dev.fife.vm.heap.Backup;
import dev.fife.vm.heap.page.StoreBusy;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Local
@Command(name = "restore", description = "Make a new store from a backup. It never overwrites a store.")
final class RestoreCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "What `fife backup` wrote.")
    String name;

    @Mixin
    StoreOption store;

    @Mixin
    Terminal terminal;

    @Override
    public Integer call() throws IOException {
        Path file = terminal.path(name);
        if (Files.isDirectory(file)) {
            throw new Failure(name + " is a folder, but a backup is a file");
        }
        long revision;
        try (InputStream in = Files.newInputStream(file);
                Meter meter = new Meter(terminal, "Restoring")) {
            revision = Backup.restore(in, () -> Databases.open(store.address()));
        } catch (StoreBusy e) {
            throw new Failure(Backup.OCCUPIED);
        }
        terminal.err().println("Restored the store as of revision " + revision + ".");
        return Main.DONE;
    }
}
