package dev.fife.backend.run;

import dev.fife.vm.value.Halt;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Stops the run that is filling the Java heap, before the others feel it.
 *
 * <p>The JVM cannot say what a thread keeps alive, only what it has allocated. So when the long-lived part of the heap
 * has grown too much, a full collection shows whether the growth is real, and the blame goes to the latest run that has
 * allocated enough to account for it: one that began earlier was there while the heap was still small.
 */
final class MemoryWatch {
    private static final double NEARLY_FULL = 0.9;
    /** After a false alarm, runs get this many times as long as the collection took. */
    private static final int PATIENCE = 4;

    private record Watched(Thread thread, long allocated, long heap, Stopper stopper) {}

    private final com.sun.management.ThreadMXBean threads =
            (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    private final List<MemoryPoolMXBean> longLived = ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
            .toList();
    private final Deque<Watched> latestFirst = new java.util.concurrent.ConcurrentLinkedDeque<>();
    private final long limitMegabytes;
    private final Runnable relief;
    private long quietUntil = System.nanoTime();

    /** The relief frees what can be spared before any run is blamed. */
    MemoryWatch(long limitMegabytes, Runnable relief) {
        this.limitMegabytes = limitMegabytes;
        this.relief = relief;
    }

    static String exhausted() {
        return String.format(
                Locale.ROOT,
                "the program ran out of memory: Fife has %,d MB in all (Java's -Xmx)",
                Runtime.getRuntime().maxMemory() >> 20);
    }

    /** Watches the calling thread until the result is run. */
    Runnable watch(Stopper stopper) {
        Watched watched =
                new Watched(Thread.currentThread(), threads.getCurrentThreadAllocatedBytes(), used(), stopper);
        latestFirst.push(watched);
        return () -> latestFirst.remove(watched);
    }

    /** Called often, from one thread. */
    void check() {
        if (System.nanoTime() - quietUntil < 0 || suspect() == null) {
            return;
        }
        long began = System.nanoTime();
        if (isNearlyFull()) {
            relief.run();
        }
        System.gc();
        Watched culprit = suspect();
        if (culprit == null) {
            quietUntil = System.nanoTime() + PATIENCE * (System.nanoTime() - began);
        } else if (used() - culprit.heap > limitMegabytes << 20) {
            culprit.stopper.stop(new Halt(String.format(
                    Locale.ROOT,
                    "the program needed more memory than the limit of %,d MB (%s)",
                    limitMegabytes,
                    Limits.MEMORY)));
        } else {
            culprit.stopper.stop(new Halt(exhausted()));
        }
    }

    private @Nullable Watched suspect() {
        long used = used();
        boolean nearlyFull = isNearlyFull();
        for (Watched run : latestFirst) {
            long growth = used - run.heap;
            boolean tooMuch = growth > limitMegabytes << 20 || (nearlyFull && growth > used / 4);
            if (tooMuch && threads.getThreadAllocatedBytes(run.thread.getId()) - run.allocated >= growth / 2) {
                // What a stopped run holds is about to be freed, and must not be blamed on the next one.
                return run.stopper.isStopped() ? null : run;
            }
        }
        return null;
    }

    private long used() {
        long used = 0;
        for (MemoryPoolMXBean pool : longLived) {
            used += pool.getUsage().getUsed();
        }
        return used;
    }

    private boolean isNearlyFull() {
        return longLived.stream()
                .map(MemoryPoolMXBean::getUsage)
                .anyMatch(usage -> usage.getMax() > 0 && usage.getUsed() > NEARLY_FULL * usage.getMax());
    }
}
