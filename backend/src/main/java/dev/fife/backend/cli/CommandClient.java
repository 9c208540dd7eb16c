package dev.fife.backend.cli;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Has a command run by the local server that has its store open. */
final class CommandClient {
    private static final int INPUT_BYTES = 1 << 16;

    private CommandClient() {}

    /** The command's exit status, or null if there is no such server. */
    static @Nullable Integer forward(List<String> arguments, StoreOption store, Terminal terminal) throws IOException {
        Path folder = store.isShared() ? null : store.folder();
        List<String> address = folder == null ? List.of() : addressIn(folder.resolve(Frames.ADDRESS_FILE));
        if (address.size() != 2 || !address.get(0).matches("\\d{1,5}")) {
            return null;
        }
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), Integer.parseInt(address.get(0)))) {
            Frames frames = new Frames(socket);
            terminal.stopper().onStop(() -> hangUp(socket));
            frames.send(Frames.Kind.SECRET, address.get(1));
            frames.send(Frames.Kind.FOLDER, terminal.folder().toAbsolutePath().toString());
            for (String argument : arguments) {
                frames.send(Frames.Kind.ARGUMENT, argument);
            }
            frames.send(Frames.Kind.START, terminal.isInteractive() ? "1" : "0");
            return follow(frames, terminal);
        } catch (IOException lost) {
            throw new Failure("the server that has this store open stopped answering;"
                    + " `fife log` shows whether the command changed the store");
        }
    }

    /** The server takes the end of the input as a stop, and still says how the command ended. */
    private static void hangUp(Socket socket) {
        try {
            socket.shutdownOutput();
        } catch (IOException ended) {
            // The command is over already.
        }
    }

    /** A killed server leaves its file behind, but not its lock. */
    private static List<String> addressIn(Path file) throws IOException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            return List.of();
        }
        try (FileChannel channel = FileChannel.open(file);
                FileLock free = channel.tryLock(Frames.LOCKED_BYTE, 1, true)) {
            if (free != null) {
                return List.of();
            }
        } catch (OverlappingFileLockException inThisProcess) {
            // The server is alive, then.
        }
        return Files.readAllLines(file);
    }

    private static int follow(Frames frames, Terminal terminal) throws IOException {
        while (true) {
            Frames.Frame frame = frames.receive();
            switch (frame.kind()) {
                case OUTPUT -> {
                    terminal.bytes().write(frame.bytes());
                    terminal.out().flush();
                }
                case MESSAGE -> terminal.err().append(frame.text()).flush();
                case WANT_INPUT -> supply(frames, terminal.in());
                case EXIT -> {
                    return Integer.parseInt(frame.text());
                }
                default -> throw new IOException("the other end is not Fife");
            }
        }
    }

    /** On a thread of its own, since the server may end the command while nobody answers. */
    private static void supply(Frames frames, InputStream in) {
        Thread reader = new Thread(
                () -> {
                    try {
                        byte[] bytes = new byte[INPUT_BYTES];
                        frames.send(Frames.Kind.INPUT, bytes, 0, Math.max(0, in.read(bytes)));
                    } catch (IOException ended) {
                        // The command has ended, or will notice when its connection does.
                    }
                },
                "fife-input");
        reader.setDaemon(true);
        reader.start();
    }
}
