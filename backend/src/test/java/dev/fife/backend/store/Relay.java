package dev.fife.backend.store;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;

/** Passes connections on to the tests' own PostgreSQL server, and breaks them on demand. */
final class Relay implements AutoCloseable {
    /** What to do with the next commit. */
    enum Mishap {
        NONE,
        LOSE_REQUEST,
        LOSE_ANSWER
    }

    final AtomicReference<Mishap> next = new AtomicReference<>(Mishap.NONE);

    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();

    Relay() throws IOException {
        start(() -> {
            while (true) {
                Socket client = listener.accept();
                Socket server = new Socket(
                        InetAddress.getLoopbackAddress(), PostgresServer.get().port());
                sockets.addAll(List.of(client, server));
                AtomicBoolean deaf = new AtomicBoolean();
                start(() -> pass(client, server, text -> carries(text, deaf)));
                start(() -> pass(server, client, text -> !deaf.get()));
            }
        });
    }

    /** The same store by way of the relay. The driver is told to spell out each statement, so that a commit shows. */
    String addressOf(String direct) {
        return direct.replace(":" + PostgresServer.get().port() + "/", ":" + listener.getLocalPort() + "/")
                + "&prepareThreshold=0&preferQueryMode=simple";
    }

    void cutAll() throws IOException {
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
        cutAll();
    }

    private boolean carries(String request, AtomicBoolean deaf) {
        Mishap mishap = request.contains("COMMIT") ? next.getAndSet(Mishap.NONE) : Mishap.NONE;
        deaf.set(mishap == Mishap.LOSE_ANSWER);
        return mishap != Mishap.LOSE_REQUEST;
    }

    private static Void pass(Socket from, Socket to, Predicate<String> allowed) throws IOException {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            byte[] buffer = new byte[1 << 16];
            int length;
            while ((length = from.getInputStream().read(buffer)) > 0
                    && allowed.test(new String(buffer, 0, length, StandardCharsets.ISO_8859_1))) {
                to.getOutputStream().write(buffer, 0, length);
            }
            return null;
        }
    }

    /** The work ends with an exception when its socket is closed, which is how it is meant to end. */
    private static void start(Callable<Void> work) {
        Thread thread = new Thread(new FutureTask<>(work));
        thread.setDaemon(true);
        thread.start();
    }
}
