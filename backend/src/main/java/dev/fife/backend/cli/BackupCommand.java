package dev.fife.backend.cli;

import dev.fife.backend.run.Runner;
import dev.fife.vm.heap.Backup;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "backup",
        description = "Write the whole store, with its history and drafts, to a file. It may stay in use.")
final class BackupCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A new file, or an earlier backup to replace.")
    String name;

    @Mixin
    StoreOption store;

    @Mixin
    Terminal terminal;

    @Override
    public Integer call() throws IOException {
        Path file = terminal.path(name).toAbsolutePath();
        Path folder = file.getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw new Failure("there is no folder for " + name);
        } else if (Files.exists(file) && !isReplaceable(file)) {
            throw new Failure(name + " exists, and is not a backup; it was left alone");
        }
        // The file is whole or absent, and an earlier backup stays until the new one is on the disk.
        Path partial = Files.createTempFile(folder, ".fife-backup", ".partial");
        long revision;
        try (Runner runner = store.openExisting();
                Meter meter = new Meter(terminal, "Backing up")) {
            try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                revision = runner.store().upkeep().backup(Channels.newOutputStream(channel));
                channel.force(true);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
        terminal.err()
                .println("Wrote the store as of revision " + revision + " to " + name + " ("
                        + Count.bytes(Files.size(file)) + ").");
        return Main.DONE;
    }

    private static boolean isReplaceable(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Files.size(file) == 0 || Backup.startsAsOne(in);
        }
    }
}
