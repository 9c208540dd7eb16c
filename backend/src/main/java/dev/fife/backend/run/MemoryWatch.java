package dev.fife.backend.run;

import dev.fife.vm.value.Halt;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.ref.SoftReference;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Stops the run that is filling the Java heap, before the others feel it.
 *
 * <p>The JVM cannot say what a thread keeps alive, only what it has allocated. So when the long-lived part of the heap
 * has grown too much, a full collection shows whether the growth is real, and the blame goes to the latest run that has
 * allocated enough to account for it: one that began earlier was there while the heap was still small.
 *
 * <p>A run can outpace the checks, and the error of a full heap strikes any thread, the server's own too. So a reserve is
 * held softly: the JVM gives it up instead of throwing, and that leaves time to stop the run.
 */
final class MemoryWatch {
    private static final double NEARLY_FULL = 0.9;
    /** After a false alarm, runs get this many times as long as the collection took. */
    private static final int PATIENCE = 4;

    private static final int RESERVE_PIECE = 256 << 10;
    private static final long RESERVE = Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 8);

    /** The heap is the least seen since the run began, since at its start much may have been garbage. */
    private record Watched(Thread thread, long allocated, AtomicLong heap, Stopper stopper) {}

    private final com.sun.management.ThreadMXBean threads =
            (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    private final List<MemoryPoolMXBean> longLived = ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
            .toList();
    private final Deque<Watched> latestFirst = new java.util.concurrent.ConcurrentLinkedDeque<>();
    private final long limitMegabytes;
    private final Runnable relief;
    private long quietUntil = System.nanoTime();
    private long usedAtStop;
    private volatile @Nullable SoftReference<byte[][]> reserve;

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
        Watched watched = new Watched(
                Thread.currentThread(), threads.getCurrentThreadAllocatedBytes(), new AtomicLong(used()), stopper);
        latestFirst.push(watched);
        return () -> latestFirst.remove(watched);
    }

    /** Called often, from one thread. */
    void check() {
        SoftReference<byte[][]> held = reserve;
        if (held != null && held.get() == null) {
            reserve = null;
        } else if (held == null && isReserveDue()) {
            reserve = new SoftReference<>(new byte[(int) (RESERVE / RESERVE_PIECE)][RESERVE_PIECE]);
        }
        if (suspect() == null || (System.nanoTime() - quietUntil < 0 && !isUrgent())) {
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
        } else {
            stop(culprit);
        }
    }

    private void stop(Watched culprit) {
        usedAtStop = used();
        boolean pastLimit = usedAtStop - culprit.heap.get() > limitMegabytes << 20;
        culprit.stopper.stop(new Halt(
                pastLimit
                        ? String.format(
                                Locale.ROOT,
                                "the program needed more memory than the limit of %,d MB (%s)",
                                limitMegabytes,
                                Limits.MEMORY)
                        : exhausted()));
    }

    /** If the heap is full and no run has seen it grow, the latest that has allocated much is the suspect. */
    private @Nullable Watched suspect() {
        boolean full = isNearlyFull();
        long used = used();
        Watched suspect = null;
        for (Watched run : latestFirst) {
            long growth = used - run.heap.accumulateAndGet(used, Math::min);
            if (run.stopper.isStopped() && full && used > usedAtStop + RESERVE / 4) {
                // The heap has gone on growing since the stop, so another run is at it too.
                continue;
            }
            long allocated = threads.getThreadAllocatedBytes(run.thread.getId()) - run.allocated;
            boolean tooMuch = growth > limitMegabytes << 20 || (full && growth > used / 4);
            if (tooMuch && allocated >= growth / 2) {
                suspect = run;
                break;
            } else if (full && suspect == null && allocated > used / 2) {
                suspect = run;
            }
        }
        // What a stopped run holds is about to be freed, and must not be blamed on the next one.
        return suspect == null || suspect.stopper.isStopped() ? null : suspect;
    }

    /** With no reserve left, waiting would let the heap's error strike any thread. */
    private boolean isUrgent() {
        return reserve == null && isNearlyFull();
    }

    private boolean isReserveDue() {
        return !latestFirst.isEmpty() && used() > Runtime.getRuntime().maxMemory() / 4 && !isNearlyFull();
    }

    private long used() {
        long used = 0;
        for (MemoryPoolMXBean pool : longLived) {
            used += pool.getUsage().getUsed();
        }
        SoftReference<byte[][]> held = reserve;
        return held == null || held.refersTo(null) ? used : Math.max(0, used - RESERVE);
    }

    /** The reserve counts as used, whether it is held or not. */
    private boolean isNearlyFull() {
        long used = used() + RESERVE;
        return longLived.stream()
                .mapToLong(pool -> pool.getUsage().getMax())
                .anyMatch(most -> most > 0 && used > NEARLY_FULL * most);
    }
}
