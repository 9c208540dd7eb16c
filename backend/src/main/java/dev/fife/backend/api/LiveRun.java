package dev.fife.backend.api;

import dev.fife.backend.debug.Pause;
import dev.fife.backend.debug.Profile;
import dev.fife.backend.run.Stopper;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * A run that a client watches. The program's thread leaves events here and never waits for the network; the request's
 * thread takes them.
 */
final class LiveRun extends Reporter {
    /** One line of the stream; {@code event} says which other field it has. */
    record Event(
            String event,
            @Nullable String run,
            @Nullable String text,
            @Nullable String prompt,
            @Nullable RunReport outcome,
            DebugRoutes.@Nullable Paused paused,
            @Nullable List<Profile.Count> counts) {
        Event(
                String event,
                @Nullable String run,
                @Nullable String text,
                @Nullable String prompt,
                @Nullable RunReport outcome) {
            this(event, run, text, prompt, outcome, null, null);
        }

        static Event of(String event) {
            return new Event(event, null, null, null, null);
        }
    }

    private final Stopper stopper;
    private final List<Event> events = new ArrayList<>();
    private final StringBuilder printed = new StringBuilder();
    private @Nullable CompletableFuture<String> awaited;

    LiveRun(boolean dry, Stopper stopper) {
        super(dry);
        this.stopper = stopper;
    }

    @Override
    public synchronized void print(String line) {
        printed.append(line).append('\n');
    }

    @Override
    public String ask(String prompt) {
        CompletableFuture<String> answer = new CompletableFuture<>();
        synchronized (this) {
            awaited = answer;
            add(new Event("ask", null, null, prompt, null));
        }
        stopper.onStop(() -> answer.complete(""));
        return answer.join();
    }

    @Override
    public void waiting() {
        add(Event.of("waiting"));
    }

    @Override
    public void restarted() {
        add(Event.of("restarted"));
    }

    void paused(Pause pause) {
        add(new Event("paused", null, null, null, null, DebugRoutes.Paused.of(pause), null));
    }

    /** How many values an evolution has converted. Only the latest count is sent. */
    synchronized void reached(long values) {
        events.removeIf(event -> event.event().equals("progress"));
        add(new Event("progress", null, Long.toString(values), null, null));
    }

    /** False if the program is not waiting for an answer. */
    synchronized boolean answer(String text) {
        return awaited != null && awaited.complete(text);
    }

    void stop() {
        stopper.stop();
    }

    /** What has happened since the last call. */
    synchronized List<Event> take() {
        gatherOutput();
        List<Event> taken = List.copyOf(events);
        events.clear();
        return taken;
    }

    private synchronized void add(Event event) {
        gatherOutput();
        events.add(event);
    }

    private void gatherOutput() {
        if (!printed.isEmpty()) {
            events.add(new Event("output", null, printed.toString(), null, null));
            printed.setLength(0);
        }
    }
}
