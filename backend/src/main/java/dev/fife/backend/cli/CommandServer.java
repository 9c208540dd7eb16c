package dev.fife.backend.cli;

import dev.fife.backend.http.Tokens;
import dev.fife.backend.run.Stopper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/**
 * Runs the commands that are given on a store's folder while this process has it open. Commands read and write files, so
 * they are not HTTP routes: they come over loopback, with a secret that only the owner of the folder can read.
 */
final class CommandServer implements AutoCloseable {
    private static final int GREETING_MILLIS = 10_000;
    private static final long CLOSING_MILLIS = 2000;

    interface Interpreter {
        int execute(List<String> arguments, Terminal terminal);
    }

    private final Path file;
    private final FileChannel claim;
    private final ServerSocket listener = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
    private final String secret = Tokens.random();
    private final Interpreter interpreter;
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "fife-command");
        thread.setDaemon(true);
        return thread;
    });

    private CommandServer(Path file, Interpreter interpreter) throws IOException {
        this.file = file;
        this.interpreter = interpreter;
        Files.deleteIfExists(file);
        boolean posix = file.getFileSystem().supportedFileAttributeViews().contains("posix");
        FileAttribute<?>[] ownerOnly = posix
                ? new FileAttribute<?>[] {
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
                }
                : new FileAttribute<?>[0];
        claim = FileChannel.open(file, Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE), ownerOnly);
        claim.write(StandardCharsets.UTF_8.encode(listener.getLocalPort() + "\n" + secret + "\n"));
        claim.lock(Frames.LOCKED_BYTE, 1, false);
    }

    static CommandServer start(Path folder, Interpreter interpreter) throws IOException {
        CommandServer server = new CommandServer(folder.resolve(Frames.ADDRESS_FILE), interpreter);
        server.threads.execute(server::accept);
        return server;
    }

    private void accept() {
        while (!listener.isClosed()) {
            try {
                Socket socket = listener.accept();
                threads.execute(() -> serve(socket));
            } catch (IOException | java.util.concurrent.RejectedExecutionException closing) {
                // Either the loop ends, or only that caller is lost.
            }
        }
    }

    private void serve(Socket socket) {
        try (socket) {
            socket.setSoTimeout(GREETING_MILLIS);
            Frames frames = new Frames(socket);
            if (!MessageDigest.isEqual(frames.receive().bytes(), secret.getBytes(StandardCharsets.UTF_8))) {
                return;
            }
            Path folder = Path.of(frames.receive().text());
            List<String> arguments = new ArrayList<>();
            Frames.Frame frame = frames.receive();
            for (; frame.kind() == Frames.Kind.ARGUMENT; frame = frames.receive()) {
                arguments.add(frame.text());
            }
            socket.setSoTimeout(0);
            Input input = new Input(frames);
            Terminal terminal = new Terminal(
                    input,
                    frames.stream(Frames.Kind.OUTPUT),
                    frames.stream(Frames.Kind.MESSAGE),
                    folder,
                    frame.text().equals("1"));
            threads.execute(() -> input.listen(terminal.stopper()));
            frames.send(Frames.Kind.EXIT, Integer.toString(interpreter.execute(arguments, terminal)));
        } catch (IOException gone) {
            // There is nobody left to tell.
        }
    }

    /** Lets the commands that are under way say how they ended. */
    @Override
    public void close() {
        try (claim;
                listener) {
            Files.deleteIfExists(file);
        } catch (IOException failure) {
            // A file without its lock misleads no one.
        }
        threads.shutdown();
        try {
            threads.awaitTermination(CLOSING_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException hurried) {
            Thread.currentThread().interrupt();
        }
    }

    /** The caller's standard input, fetched only when a command reads it. */
    private static final class Input extends InputStream {
        private final Frames frames;
        private final BlockingQueue<byte[]> arrived = new LinkedBlockingQueue<>();
        private ByteArrayInputStream piece = new ByteArrayInputStream(new byte[0]);
        private boolean ended;

        Input(Frames frames) {
            this.frames = frames;
        }

        /** Also notices when the caller goes away, as it does at Ctrl+C. */
        void listen(Stopper stopper) {
            try {
                while (true) {
                    arrived.add(frames.receive().bytes());
                }
            } catch (IOException gone) {
                stopper.stop();
                arrived.add(new byte[0]);
            }
        }

        @Override
        public int read() throws IOException {
            return fetch().read();
        }

        @Override
        public int read(byte[] bytes, int from, int length) throws IOException {
            return fetch().read(bytes, from, length);
        }

        private ByteArrayInputStream fetch() throws IOException {
            if (piece.available() == 0 && !ended) {
                frames.send(Frames.Kind.WANT_INPUT, "");
                try {
                    piece = new ByteArrayInputStream(arrived.take());
                } catch (InterruptedException interrupted) {
                    throw new java.io.InterruptedIOException("the input was interrupted");
                }
                ended = piece.available() == 0;
            }
            return piece;
        }
    }
}
