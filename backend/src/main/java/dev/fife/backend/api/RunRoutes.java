package dev.fife.backend.api;

import dev.fife.backend.debug.Breakpoints;
import dev.fife.backend.debug.Debugger;
import dev.fife.backend.http.Api;
import dev.fife.backend.http.Call;
import dev.fife.backend.http.Refusal;
import dev.fife.backend.http.Route;
import dev.fife.backend.http.Routes;
import dev.fife.backend.http.Tokens;
import dev.fife.backend.run.Outcome;
import dev.fife.backend.run.Refused;
import dev.fife.backend.run.Request;
import dev.fife.backend.run.Runner;
import dev.fife.backend.run.Stopper;
import dev.fife.generators.evolve.Progress;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Running programs: all at once, or with their output as it comes. */
final class RunRoutes implements Routes {
    private static final long FLUSH_MILLIS = 50;
    private static final int FLUSHES_TO_A_HEARTBEAT = 10;

    record Submission(String source, boolean dryRun) {}

    /** With {@code debug} the run pauses at those breakpoints, and with {@code profile} it counts statements. */
    record Streamed(String source, boolean dryRun, @Nullable Breakpoints debug, boolean profile) {}

    record Running(String id) {}

    record Reply(String id, String text) {}

    private final Runner runner;
    private final Debuggers debuggers;
    private final Map<String, LiveRun> running = new ConcurrentHashMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();

    RunRoutes(Runner runner, Debuggers debuggers) {
        this.debuggers = debuggers;
        this.runner = runner;
    }

    @Override
    public void addTo(Api api) {
        api.answer(
                Route.post(
                                "/run",
                                "Runs a program as one transaction. With the read-only token it cannot change the store.")
                        .forReaders(),
                Submission.class,
                RunReport.class,
                (submission, call) -> {
                    Reporter reporter = new Reporter(submission.dryRun());
                    Outcome outcome = runner.run(requestFor(submission, call), reporter);
                    return reporter.report(outcome, outcome.output());
                });
        api.stream(
                Route.post(
                                "/runs",
                                "Runs a program, and sends a line for each event: started, output, waiting, restarted, ask, paused, progress, and finished or refused.")
                        .forReaders(),
                Streamed.class,
                Call.JSON_LINES,
                this::stream);
        api.act(
                Route.post("/runs/{id}/stop", "Stops a run, unless it has ended.")
                        .forReaders(),
                Running.class,
                (run, call) -> Optional.ofNullable(running.get(run.id())).ifPresent(LiveRun::stop));
        api.act(Route.post("/runs/{id}/answer", "Answers a run's `ask`.").forReaders(), Reply.class, (reply, call) -> {
            LiveRun run = running.get(reply.id());
            if (run == null || !run.answer(reply.text())) {
                throw new Refusal(409, "that run is not waiting for an answer");
            }
        });
    }

    private static Request requestFor(Submission submission, Call call) {
        Request request = submission.dryRun() ? Request.of(submission.source()).dry() : Request.of(submission.source());
        return call.isReadOnly() ? request.readOnly() : request;
    }

    /** A run ends with its connection, since one left waiting for an answer could hold the write lock. */
    private void stream(Streamed submission, Call call) throws IOException {
        if (submission.debug() != null && submission.profile()) {
            throw Refusal.malformed("a run can be debugged or profiled, but not both");
        }
        // Either token may stop a run, so only the client that started one can know its id.
        String id = Tokens.random();
        Stopper stopper = new Stopper();
        LiveRun live = new LiveRun(submission.dryRun(), stopper);
        Request request = requestFor(new Submission(submission.source(), submission.dryRun()), call)
                .keepingResult()
                .streamed()
                .stoppedBy(stopper)
                .preparing(run -> run.provide(Progress.class, live::reached));
        running.put(id, live);
        try (Watch watch = new Watch(id, debuggers)) {
            if (submission.debug() != null) {
                watch.debug(request, new Debugger(submission.debug(), stopper, live::paused));
            } else if (submission.profile()) {
                watch.profile(request);
            }
            Future<Outcome> ending = threads.submit(() -> runner.run(request, live));
            call.sendLine(new LiveRun.Event("started", id, null, null, null));
            Outcome outcome = relay(live, ending, call);
            call.sendLine(
                    new LiveRun.Event("finished", null, null, null, live.report(outcome, ""), null, watch.counts()));
        } catch (IOException | InterruptedException clientGone) {
            live.stop();
        } catch (ExecutionException failure) {
            if (!(failure.getCause() instanceof Refused refused)) {
                throw new IllegalStateException(failure);
            }
            call.sendLine(new LiveRun.Event("refused", null, refused.getMessage(), null, null));
        } finally {
            running.remove(id);
        }
    }

    private static Outcome relay(LiveRun live, Future<Outcome> ending, Call call)
            throws IOException, InterruptedException, ExecutionException {
        for (long flush = 1; ; flush++) {
            Outcome outcome = null;
            try {
                outcome = ending.get(FLUSH_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillRunning) {
                if (flush % FLUSHES_TO_A_HEARTBEAT == 0) {
                    call.sendLine(null);
                }
            }
            for (LiveRun.Event event : live.take()) {
                call.sendLine(event);
            }
            if (outcome != null) {
                return outcome;
            }
        }
    }

    @Override
    public void close() {
        running.values().forEach(LiveRun::stop);
        threads.shutdown();
    }
}
