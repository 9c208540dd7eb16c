package dev.fife.vm.engines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Run;
import java.lang.ref.WeakReference;
import org.junit.jupiter.api.Test;

final class UnloadingTest {
    @Test
    void theClassOfAProcedureUnloadsOnceTheProcedureIsUnreachable() {
        WeakReference<Class<?>> translation = translate();
        for (int i = 0; i < 10 && translation.get() != null; i++) {
            System.gc();
        }
        assertThat(translation.get()).isNull();
    }

    private static WeakReference<Class<?>> translate() {
        Closure closure = (Closure) Engine.TRANSLATOR.value("(n: int) => struct { twice: 2 * n }.twice");
        Run run = Engine.TRANSLATOR.newRun();
        assertThat(closure.call1(run, 21L)).isEqualTo(42L);
        assertThat(closure.entry(run).getClass().isHidden()).isTrue();
        return new WeakReference<>(closure.entry(run).getClass());
    }
}
