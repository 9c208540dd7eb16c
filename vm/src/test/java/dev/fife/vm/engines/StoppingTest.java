package dev.fife.vm.engines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fife.vm.compile.Program;
import dev.fife.vm.value.DeepStack;
import dev.fife.vm.value.Halt;
import dev.fife.vm.value.Run;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
final class StoppingTest {
    private final Halt reason = new Halt("stopped");

    private void assertStops(Engine engine, String text) {
        Program program = engine.compile(text);
        Run run = engine.newRun();
        // Long enough for the JIT to compile the loop.
        CompletableFuture.delayedExecutor(400, TimeUnit.MILLISECONDS).execute(() -> run.stop(reason));
        assertThatThrownBy(() -> DeepStack.call(() -> program.run(run))).isSameAs(reason);
    }

    @ParameterizedTest
    @EnumSource
    void aStopEndsAnEmptyLoopAndNoHandlerSeesIt(Engine engine) {
        assertStops(engine, "while true { try { while true { } } catch e { } finally { while true { } } }");
    }

    @ParameterizedTest
    @EnumSource
    void aStopEndsARecursionThatHasNoLoop(Engine engine) {
        assertStops(engine, "proc f(n: int) -> int { if n < 2 { 1 } else { f(n - 1) | f(n - 2) } }; f(200)");
    }

    @Test
    void aStepLimitEndsOnlyTheWorkThatItWasSetFor() {
        Run run = Engine.TRANSLATOR.newRun();
        Program counting = Engine.TRANSLATOR.compile("var n = 0; while n < 1000 { n += 1 }; n");
        assertThat(run.withStepLimit(2000, reason, () -> counting.run(run))).isEqualTo(1000L);
        assertThatThrownBy(() -> run.withStepLimit(500, reason, () -> counting.run(run)))
                .isSameAs(reason);
        assertThat(counting.run(run)).isEqualTo(1000L);
        assertThat(run.isInterpreted()).isFalse();
    }
}
