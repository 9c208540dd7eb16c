package dev.fife.vm.heap;

import dev.fife.vm.value.Halt;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Lets this process's writers go one at a time, in the order in which they came. A waiter wakes often to see whether it
 * has been stopped, and a fair lock would send it to the back each time.
 */
final class Turns {
    private static final int PATIENCE_MILLIS = 25;

    /** Each waiter's own signal. The first has the turn. */
    private final Queue<Semaphore> line = new ArrayDeque<>();

    /** Waits for the turn, calling back every few milliseconds; the callback gives up by throwing. */
    void take(Runnable whileWaiting) {
        Semaphore mine = new Semaphore(0);
        synchronized (this) {
            line.add(mine);
            if (line.peek() == mine) {
                return;
            }
        }
        try {
            while (!mine.tryAcquire(PATIENCE_MILLIS, TimeUnit.MILLISECONDS)) {
                whileWaiting.run();
            }
        } catch (InterruptedException e) {
            leave(mine);
            throw new Halt("stopped while waiting for another writer");
        } catch (RuntimeException | Error e) {
            leave(mine);
            throw e;
        }
    }

    /** Hands the turn on. Any thread may do so. */
    synchronized void release() {
        line.remove();
        Semaphore next = line.peek();
        if (next != null) {
            next.release();
        }
    }

    private synchronized void leave(Semaphore waiter) {
        if (line.peek() == waiter) {
            release();
        } else {
            line.remove(waiter);
        }
    }
}
