package dev.fife.vm.value;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ThreadFactory;
import java.util.function.Supplier;

/** Threads with room for {@link Run#DEEPEST} calls. The room is only reserved: memory is used as calls nest. */
public final class DeepStack {
    public static final ThreadFactory FACTORY = work -> thread("fife-run", work);

    private static final long BYTES = 1L << 30;

    private DeepStack() {}

    /** A daemon thread, not yet started. */
    public static Thread thread(String name, Runnable work) {
        Thread thread = new Deep(name, work);
        thread.setDaemon(true);
        return thread;
    }

    /** Does the work on such a thread, which is this one if it can be, and passes on whatever the work throws. */
    public static <T> T call(Supplier<T> work) {
        if (Thread.currentThread() instanceof Deep) {
            return work.get();
        }
        try {
            return CompletableFuture.supplyAsync(
                            work, task -> FACTORY.newThread(task).start())
                    .join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException thrown ? thrown : failure;
        }
    }

    private static final class Deep extends Thread {
        Deep(String name, Runnable work) {
            super(null, work, name, BYTES);
        }
    }
}
