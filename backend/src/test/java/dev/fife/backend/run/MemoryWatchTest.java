package dev.fife.backend.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

final class MemoryWatchTest {
    private final List<byte[]> held = new ArrayList<>();

    /** The collection moves what is held to the long-lived part of the heap. */
    private void hold(int megabytes) {
        held.clear();
        for (int i = 0; i < megabytes * 16; i++) {
            held.add(new byte[64 << 10]);
        }
        System.gc();
    }

    @Test
    void garbageFromBeforeARunDoesNotRaiseItsLimit() {
        MemoryWatch watch = new MemoryWatch(20, () -> {});
        Stopper stopper = new Stopper();
        hold(100);
        Runnable unwatch = watch.watch(stopper);
        hold(0);
        watch.check();
        assertThat(stopper.isStopped()).isFalse();
        hold(70);
        watch.check();
        unwatch.run();
        assertThat(stopper.reason()).hasMessageContaining("more memory than the limit of 20 MB");
    }
}
