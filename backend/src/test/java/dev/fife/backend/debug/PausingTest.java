package dev.fife.backend.debug;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fife.backend.run.Limits;
import dev.fife.backend.run.Mistake;
import dev.fife.backend.run.Observer;
import dev.fife.backend.run.Outcome;
import dev.fife.backend.run.Refused;
import dev.fife.backend.run.Request;
import dev.fife.backend.run.Runner;
import dev.fife.backend.run.Stopper;
import dev.fife.vm.heap.page.MemoryPages;
import dev.fife.vm.interpret.Watcher;
import dev.fife.vm.value.Display;
import dev.fife.vm.value.Link;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
final class PausingTest {
    private final Runner runner = Runner.on(new MemoryPages(), Limits.ALONE);
    private final Stopper stopper = new Stopper();
    private final BlockingQueue<Pause> pauses = new LinkedBlockingQueue<>();
    private Debugger debugger;
    private CompletableFuture<Outcome> ending;

    @AfterEach
    void close() {
        runner.close();
    }

    private void debug(String program, Integer... lines) {
        debugger = new Debugger(new Breakpoints(Set.of(lines), List.of()), stopper, pauses::add);
        Request request = Request.of(program).interpreted().stoppedBy(stopper);
        request.preparing(run -> run.provide(Watcher.class, debugger.watch(request, run)));
        ending = CompletableFuture.supplyAsync(
                () -> runner.run(request, Observer.SILENT), task -> new Thread(task).start());
    }

    /** The next pause: the innermost call's line in the program, and its variables. */
    private String next() throws InterruptedException {
        return debugger.look(pauses.take().number(), (session, pause) -> {
            Frame top = pause.frames().get(0);
            return top.programLine() + ": "
                    + top.locals().stream()
                            .map(local -> local.name() + "=" + Display.show(local.type(), local.value()))
                            .collect(Collectors.joining(" "));
        });
    }

    private String afterContinuing() throws InterruptedException {
        debugger.resume(Debugger.Action.CONTINUE);
        return next();
    }

    private Outcome finish() {
        debugger.resume(Debugger.Action.CONTINUE);
        Outcome outcome = ending.join();
        assertThat(pauses).isEmpty();
        return outcome;
    }

    @Test
    void aLineStopsOnceForEachPassAndShowsOnlyWhatIsInScope() throws InterruptedException {
        debug("""
                var sum = 0
                for i in 1..2 {
                  let sum2 = 2 * i; sum += sum2
                }
                print(sum)""", 3, 5);
        assertThat(next()).isEqualTo("3: sum=0 i=1");
        assertThat(afterContinuing()).isEqualTo("3: sum=2 i=2");
        assertThat(afterContinuing()).isEqualTo("5: sum=6");
        assertThat(finish().output()).isEqualTo("6\n");
    }

    @Test
    void variablesOfPolymorphicCodeHaveTheTypesOfThisCall() throws InterruptedException {
        debug("""
                proc pair[T](x: T) -> proc() -> [T] {
                  let both = [x, x]
                  () =>
                    both
                }
                pair((1, "a"))()""", 3, 4);
        assertThat(next()).isEqualTo("3: x=(1, \"a\") both=[(1, \"a\"), (1, \"a\")]");
        assertThat(afterContinuing()).isEqualTo("4: both=[(1, \"a\"), (1, \"a\")]");
    }

    @Test
    void aBreakpointInAQuoteStopsTheCodeThatItWrote() throws InterruptedException {
        debug("""
                generator adder(n: int) {
                  quote {
                    proc(x: int) -> int {
                      x + $n
                    }
                  }
                }
                (eval(adder(1)) as proc(int) -> int)(41)""", 4);
        assertThat(next()).startsWith("4: x=41");
        assertThat(finish().ok()).isTrue();
    }

    @Test
    void linesAfterACompileTimeHoleKeepTheirNumbers() throws InterruptedException {
        runner.run(Request.of("in root generator long() { quote { if true {\n1\n} else {\n2\n} } }"), Observer.SILENT);
        debug("let a = $(@long())\nlet b = a + 1\nprint(b)", 3);
        assertThat(next()).isEqualTo("3: a=1 b=2");
        assertThat(finish().ok()).isTrue();
    }

    @Test
    void aStoredProcedureDoesNotStopAtTheSameLineOfAnotherProgram() throws InterruptedException {
        runner.run(Request.of("in root proc old() -> int {\n  1 + 1\n}"), Observer.SILENT);
        debug("let n = @old()\nprint(n)", 2);
        assertThat(next()).startsWith("2: n=2");
        assertThat(finish().ok()).isTrue();
    }

    @Test
    void aFaultThatPassesThroughHandlersIsShownWhereItArose() throws InterruptedException {
        debug("""
                proc risky(n: int) -> int {
                  try {
                    [1][n]
                  } catch e: string { 0 } finally { print("tidied") }
                }
                risky(3)""");
        assertThat(next()).isEqualTo("3: n=3");
        assertThat(finish().errors()).singleElement().matches(Mistake::uncaught);
    }

    @Test
    void lookingAtAPausedRunCannotStoreAnythingAndAStopDiscardsItsChanges() throws InterruptedException {
        debug("in root let first = 1\nlet xs = [1]\nprint(xs)", 3);
        long number = pauses.take().number();
        assertThatThrownBy(() -> debugger.look(number, (session, pause) -> {
                    Frame.Local xs = pause.frames().get(0).locals().get(1);
                    return session.token(new Link(Link.Form.VALUE, xs.name(), xs.type(), xs.value()));
                }))
                .hasMessageContaining("ReadOnly");
        stopper.stop();
        assertThat(ending.join().committed()).isFalse();
        assertThatThrownBy(() -> debugger.look(number, (session, pause) -> pause))
                .isInstanceOf(Refused.class);
    }

    @Test
    void anEndlessLoopCanBeInterrupted() throws InterruptedException {
        debug("var n = 0\nwhile true {\n  n += 1\n}", 1);
        next();
        debugger.resume(Debugger.Action.CONTINUE);
        debugger.interrupt();
        assertThat(next()).matches("[23]: n=\\d+");
    }
}
