package dev.fife.backend.run;

import dev.fife.backend.store.Databases;
import dev.fife.hyperlinks.link.Anchors;
import dev.fife.hyperlinks.link.Linker;
import dev.fife.vm.compile.Compiler;
import dev.fife.vm.heap.Store;
import dev.fife.vm.heap.View;
import dev.fife.vm.heap.page.PageStore;
import dev.fife.vm.library.Library;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Console;
import dev.fife.vm.value.Halt;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An open store, and the means to run programs and other work against it. Any number of threads may use it at once. */
public final class Runner implements AutoCloseable {
    /** Work on a view. No value that it sees may be used after it returns. */
    public interface Work<T extends @Nullable Object> {
        T apply(Session session) throws IOException;
    }

    public interface ResultWork<T extends @Nullable Object> {
        T apply(Session session, Any result) throws IOException;
    }

    private final Store store;
    private final Compiler compiler;
    private final Limits limits;
    private final Set<String> environmentMethods;
    private final Anchors anchors = new Anchors();
    private final Results results = new Results(this);
    private final Supervisor supervisor;
    private final AtomicInteger holders = new AtomicInteger(1);
    private volatile Consumer<String> log = line -> {};
    private boolean closed;

    /** The library is the same for every store, and slow enough to gather that a process does it once. */
    private static final class Language {
        static final Library LIBRARY = Libraries.standard();
        static final Compiler COMPILER = new Compiler(LIBRARY);
        static final Set<String> ENVIRONMENT_METHODS = Linker.environmentMethods(LIBRARY);
    }

    private Runner(PageStore pages, Limits limits) {
        this.compiler = Language.COMPILER;
        this.environmentMethods = Language.ENVIRONMENT_METHODS;
        this.store = new Store(pages, compiler);
        this.limits = limits;
        this.supervisor = new Supervisor(limits, results);
    }

    /** Opens the store in a folder or at a JDBC URL, and makes it if there is none. */
    public static Runner open(String address, Limits limits) {
        // Opening the database and gathering the library take about as long, and neither needs the other.
        Thread gathering = new Thread(() -> Objects.requireNonNull(Language.COMPILER), "fife-library");
        gathering.setDaemon(true);
        gathering.start();
        return new Runner(Databases.open(address), limits);
    }

    public static Runner on(PageStore pages, Limits limits) {
        return new Runner(pages, limits);
    }

    public Store store() {
        return store;
    }

    public Compiler compiler() {
        return compiler;
    }

    public Library library() {
        return Language.LIBRARY;
    }

    public Limits limits() {
        return limits;
    }

    /** Sends a line about each finished run here. */
    public void logTo(Consumer<String> lines) {
        log = lines;
    }

    /**
     * Runs a program as one transaction, and waits for it. Its mistakes are in the outcome.
     *
     * @throws Refused if it is too long, or too many are running
     */
    public Outcome run(Request request, Observer observer) {
        limits.admit(request.text);
        long began = System.nanoTime();
        Outcome outcome = supervisor.admit(() -> deep(() ->
                supervisor.limit(request.stopper, request.time, new Execution(this, request, observer)::perform)));
        log.accept(logLine(request, outcome, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began)));
        return outcome;
    }

    /** Looks at the newest revision. A change is the fault {@code ReadOnly}. */
    public <T extends @Nullable Object> T read(Work<T> work) {
        return deep(() -> {
            try (View view = store.read()) {
                return lend(view, work);
            }
        });
    }

    public <T extends @Nullable Object> T readAt(long revision, Work<T> work) {
        return deep(() -> {
            try (View view = store.readAt(revision)) {
                return lend(view, work);
            }
        });
    }

    /** Does the work as one transaction. It takes the write lock first, so it runs once; if it throws, nothing changes. */
    public <T extends @Nullable Object> T write(String description, Work<T> work) {
        return write(description, new Stopper(), Observer.SILENT, work);
    }

    /** The same, for work that can be stopped and that says when it waits. */
    public <T extends @Nullable Object> T write(String description, Stopper stopper, Observer observer, Work<T> work) {
        return deep(() -> supervisor.limit(stopper, Duration.ZERO, () -> {
            try (View view = store.write()) {
                AtomicBoolean waited = new AtomicBoolean();
                view.whileWaiting(() -> {
                    if (!waited.getAndSet(true)) {
                        observer.waiting();
                    }
                    stopper.poll();
                });
                view.lock();
                T result = work.apply(stoppable(view, stopper, observer));
                stopper.poll();
                view.commit(description, null);
                return result;
            }
        }));
    }

    /**
     * Looks at a result that a run kept, as the store is now.
     *
     * @throws Refused if it is no longer kept
     */
    public <T extends @Nullable Object> T withResult(String key, ResultWork<T> work) {
        return deep(() -> results.use(key, work));
    }

    /** Adds a holder, who must close this too. */
    public Runner share() {
        holders.incrementAndGet();
        return this;
    }

    /** When the last holder closes it, this is {@link #shutDown}. */
    @Override
    public void close() {
        if (holders.decrementAndGet() <= 0) {
            shutDown();
        }
    }

    /** Stops what is running, waits for it to end, and closes the store. */
    public synchronized void shutDown() {
        if (!closed) {
            closed = true;
            supervisor.close();
            results.trim(0);
            store.close();
        }
    }

    Results results() {
        return results;
    }

    Session session(View view, Console console) {
        return new Session(view, compiler, environmentMethods, anchors, console);
    }

    /** Looking can run a user's code, such as a view or a compile-time hole, so it is held to the limits too. */
    <T extends @Nullable Object> T lend(View view, Work<T> work) throws IOException {
        Stopper stopper = new Stopper();
        view.whileWaiting(stopper::poll);
        return supervisor.limit(stopper, null, () -> work.apply(stoppable(view, stopper, Console.SILENT)));
    }

    private Session stoppable(View view, Stopper stopper, Console console) {
        Session session = session(view, console);
        stopper.onStop(() -> session.run().stop(Objects.requireNonNull(stopper.reason())));
        return session;
    }

    private <T extends @Nullable Object> T deep(Supervisor.Task<T> task) {
        try {
            return supervisor.onDeepStack(task);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (OutOfMemoryError full) {
            throw new Halt(MemoryWatch.exhausted());
        }
    }

    private static String logLine(Request request, Outcome outcome, long millis) {
        String ending = outcome.committed() ? "committed" : outcome.ok() ? "finished at" : "failed at";
        String why = outcome.ok()
                ? ""
                : ": " + Execution.summary(outcome.errors().get(0).message());
        String line = (request.dry ? "dry run of " : "run of ") + request.place.file() + " " + ending + " revision "
                + outcome.revision() + " in " + millis + " ms" + why;
        return line.replaceAll("\\p{Cc}", " ");
    }
}
