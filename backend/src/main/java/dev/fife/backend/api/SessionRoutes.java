package dev.fife.backend.api;

import dev.fife.backend.http.Api;
import dev.fife.backend.http.Route;
import dev.fife.backend.http.Routes;
import dev.fife.backend.run.Runner;
import io.javalin.http.sse.SseClient;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** The state of the server, and its commits as they happen. */
final class SessionRoutes implements Routes {
    private static final long POLL_MILLIS = 100;

    /** A write to a client that has gone is the only way to learn of it. */
    private static final long HEARTBEAT_SECONDS = 15;

    record Health(String status, String revision) {}

    record State(String store, String revision, boolean readOnly) {}

    private final Runner runner;
    private final Set<SseClient> listeners = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService herald = Executors.newSingleThreadScheduledExecutor();
    private long announced;

    @SuppressWarnings("FutureReturnValueIgnored")
    SessionRoutes(Runner runner) {
        this.runner = runner;
        herald.scheduleWithFixedDelay(this::announce, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
        herald.scheduleWithFixedDelay(
                () -> listeners.forEach(client -> client.sendComment("")),
                HEARTBEAT_SECONDS,
                HEARTBEAT_SECONDS,
                TimeUnit.SECONDS);
    }

    @Override
    public void addTo(Api api) {
        api.answer(
                Route.get("/health", "Succeeds if the store can be read."),
                Api.Nothing.class,
                Health.class,
                (nothing, call) -> new Health("ok", Long.toString(latest())));
        api.answer(
                Route.get("/session", "Gives the store's identity and revision, and the token's rights."),
                Api.Nothing.class,
                State.class,
                (nothing, call) -> new State(runner.store().identity(), Long.toString(latest()), call.isReadOnly()));
        api.stream(
                Route.get("/events", "Sends a `revision` event at once, and after commits by any server."),
                Api.Nothing.class,
                "text/event-stream",
                (nothing, call) -> call.subscribe(client -> {
                    client.onClose(() -> listeners.remove(client));
                    listeners.add(client);
                    client.sendEvent("revision", Long.toString(latest()));
                }));
    }

    private long latest() {
        return runner.store().head().number();
    }

    /** Asking the store hears of other servers' commits too, and makes one event of a burst. */
    private void announce() {
        try {
            long revision = listeners.isEmpty() ? announced : latest();
            if (revision != announced) {
                announced = revision;
                listeners.forEach(client -> client.sendEvent("revision", Long.toString(revision)));
            }
        } catch (RuntimeException unreachable) {
            // Pages then show the connection as lost, and come back when the store does.
            listeners.forEach(SseClient::close);
        }
    }

    @Override
    public void close() {
        herald.shutdown();
        listeners.forEach(SseClient::close);
    }
}
