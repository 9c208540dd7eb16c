package dev.fife.backend.run;

import dev.fife.vm.value.DeepStack;
import dev.fife.vm.value.Halt;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives work a thread with a deep stack, and stops it when it passes a limit or the store is closed. */
final class Supervisor {
    private static final long MEMORY_CHECK_MILLIS = 20;
    private static final long CLOSING_SECONDS = 10;
    private static final String CLOSING = "Fife is shutting down";

    interface Task<T> {
        T call() throws IOException;
    }

    private final Limits limits;
    private final ExecutorService threads = Executors.newCachedThreadPool(DeepStack.FACTORY);
    private final ScheduledThreadPoolExecutor clock = new ScheduledThreadPoolExecutor(1, task -> {
        Thread thread = new Thread(task, "fife-limits");
        thread.setDaemon(true);
        return thread;
    });
    private final Set<Stopper> working = ConcurrentHashMap.newKeySet();
    private final ThreadLocal<Boolean> inside = ThreadLocal.withInitial(() -> false);
    private final AtomicInteger runs = new AtomicInteger();
    private final @Nullable MemoryWatch memory;

    /** Only a process that serves for long has kept results to let go of. */
    @SuppressWarnings("FutureReturnValueIgnored") // The checks end with the clock.
    Supervisor(Limits limits, Results results) {
        this.limits = limits;
        clock.setRemoveOnCancelPolicy(true);
        memory =
                limits.memoryMegabytes() == 0 ? null : new MemoryWatch(limits.memoryMegabytes(), () -> results.trim(0));
        if (memory != null) {
            clock.scheduleWithFixedDelay(this::checkMemory, 0, MEMORY_CHECK_MILLIS, TimeUnit.MILLISECONDS);
            clock.scheduleWithFixedDelay(() -> threads.execute(results::trim), 1, 1, TimeUnit.MINUTES);
        }
    }

    private void checkMemory() {
        try {
            Objects.requireNonNull(memory).check();
        } catch (OutOfMemoryError full) {
            // The run that filled the heap meets the same error, and the checks must go on after it.
        }
    }

    /** Counts a program among those that run at once. */
    <T> T admit(Supplier<T> program) {
        try {
            if (runs.incrementAndGet() > limits.runsAtOnce() && limits.runsAtOnce() > 0) {
                throw new Refused(
                        "the limit of %d programs running at once has been reached (%s); try again shortly"
                                .formatted(limits.runsAtOnce(), Limits.RUNS),
                        true);
            }
            return program.get();
        } finally {
            runs.decrementAndGet();
        }
    }

    /** Holds the calling thread's task to the limits. A null time means the usual one, and zero none. */
    <T> T limit(Stopper stopper, @Nullable Duration time, Task<T> task) throws IOException {
        Duration allowed = time != null ? time : Duration.ofSeconds(limits.seconds());
        working.add(stopper);
        Runnable unwatch = memory == null ? () -> {} : memory.watch(stopper);
        Future<?> alarm = null;
        try {
            if (threads.isShutdown()) {
                stopper.stop(new Halt(CLOSING));
            } else if (!allowed.isZero()) {
                Runnable expire = () -> stopper.stop(late(allowed, time == null));
                alarm = clock.schedule(expire, allowed.toMillis(), TimeUnit.MILLISECONDS);
            }
            return task.call();
        } finally {
            if (alarm != null) {
                alarm.cancel(false);
            }
            unwatch.run();
            working.remove(stopper);
        }
    }

    private static Halt late(Duration allowed, boolean usual) {
        String seconds =
                BigDecimal.valueOf(allowed.toMillis(), 3).stripTrailingZeros().toPlainString();
        return new Halt("the program was stopped at its time limit of " + seconds
                + (seconds.equals("1") ? " second" : " seconds")
                + (usual ? " (" + Limits.SECONDS + ")" : " (timeout)"));
    }

    /** Waits for the task, and throws what it throws. An interrupt never reaches it: that would close H2's file. */
    <T> T onDeepStack(Task<T> task) throws IOException {
        if (inside.get()) {
            return task.call();
        }
        CompletableFuture<T> result = new CompletableFuture<>();
        try {
            threads.execute(() -> complete(result, task));
            return result.join();
        } catch (RejectedExecutionException closed) {
            throw new Refused(CLOSING, true);
        } catch (CompletionException wrapper) {
            if (wrapper.getCause() instanceof IOException failure) {
                throw failure;
            } else if (wrapper.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapper.getCause() instanceof RuntimeException failure ? failure : wrapper;
        }
    }

    private <T> void complete(CompletableFuture<T> result, Task<T> task) {
        inside.set(true);
        try {
            result.complete(task.call());
        } catch (Throwable failure) {
            result.completeExceptionally(failure);
        }
    }

    /** Stops all work, and gives it a while to end. */
    void close() {
        threads.shutdown();
        working.forEach(stopper -> stopper.stop(new Halt("the program was stopped: " + CLOSING)));
        try {
            threads.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException hurried) {
            // The store is closed next, which an interrupted thread must not do; work that is left then fails cleanly.
        }
        clock.shutdownNow();
    }
}
