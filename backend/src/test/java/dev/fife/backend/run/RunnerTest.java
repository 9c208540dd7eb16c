package dev.fife.backend.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fife.vm.value.Any;
import dev.fife.vm.value.Display;
import dev.fife.vm.value.Link;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
final class RunnerTest {
    private final Bench bench = new Bench(new Limits(0, 0, 100, 1000, 2));
    private final Runner runner = bench.runner;

    @AfterEach
    void close() {
        bench.close();
    }

    /** Answers with the number of questions so far, and lets another program commit during the first. */
    private final class Overtaken implements Observer {
        private final List<String> events = new ArrayList<>();
        private int asked;

        @Override
        public String ask(String prompt) {
            events.add("ask " + prompt);
            if (++asked == 1) {
                CompletableFuture.runAsync(() -> bench.run("@n += 10")).join();
            }
            return Integer.toString(asked);
        }

        @Override
        public void restarted() {
            events.add("restarted");
        }
    }

    @Test
    void aProgramThatIsOvertakenStartsAgainAndKeepsItsAnswers() {
        bench.run("in root var n = 0");
        Overtaken observer = new Overtaken();
        Outcome outcome =
                runner.run(Request.of("print(\"a\"); let k = ask(\"k?\").toInt()!; @n += k; print(@n)"), observer);
        assertThat(outcome.output()).isEqualTo("a\n11\n");
        assertThat(observer.events).containsExactly("ask k?", "restarted");
    }

    @Test
    void anAnswerIsNotReplayedAfterOtherOutput() {
        bench.run("in root var n = 0");
        Overtaken observer = new Overtaken();
        Outcome outcome =
                runner.run(Request.of("print(@n + 10); let k = ask(\"k?\").toInt()!; @n += k; print(@n)"), observer);
        assertThat(outcome.output()).isEqualTo("20\n12\n");
        assertThat(observer.events).containsExactly("ask k?", "restarted", "ask k?");
    }

    @Test
    void aRestartCannotBeCaught() {
        bench.run("in root var n = 0");
        Outcome outcome = runner.run(Request.of("ask(\"\"); try { @n += 1 } catch e { print(e) }"), new Overtaken());
        assertThat(outcome.output()).isEmpty();
        assertThat(bench.run("print(@n)")).isEqualTo("11");
    }

    @Test
    void aProgramThatChangesNothingMakesNoRevision() {
        long before = bench.revision();
        assertThat(runner.run(Request.of("[1].add(2)"), Observer.SILENT).committed())
                .isFalse();
        assertThat(runner.run(Request.of("in root let x = 1").dry(), Observer.SILENT)
                        .ok())
                .isTrue();
        assertThat(runner.run(Request.of("in root let x = 1").readOnly(), Observer.SILENT)
                        .report())
                .contains("ReadOnly");
        assertThat(bench.revision()).isEqualTo(before);
    }

    @Test
    void aTimeLimitCannotBeCaughtAndChangesNothing() {
        Request endless = Request.of("in root let x = 1; while true { try { while true {} } catch e {} }");
        Outcome outcome = runner.run(endless.within(Duration.ofMillis(100)), Observer.SILENT);
        assertThat(outcome.report()).contains("time limit of 0.1 seconds");
        assertThat(bench.run("print(root.names())")).isEqualTo("[]");
    }

    @Test
    void limitsOnOutputAndSourceGiveTheirNumbers() {
        assertThat(bench.failure("while true { print(1) }")).contains("limit of 100 characters (FIFE_MAX_OUTPUT)");
        assertThatThrownBy(() -> bench.run("1".repeat(1001)))
                .isInstanceOf(Refused.class)
                .hasMessageContaining("limit is 1,000");
        assertThatThrownBy(() -> Limits.DEFAULT.overriddenBy(Map.of("FIFE_MAX_RUNS", "many")))
                .hasMessageContaining("FIFE_MAX_RUNS");
    }

    @Test
    void oneRunTooManyIsRefusedAndClosingStopsTheOthers() throws InterruptedException {
        CountDownLatch started = new CountDownLatch(2);
        Observer counting = new Observer() {
            @Override
            public void print(String line) {
                started.countDown();
            }
        };
        List<CompletableFuture<Outcome>> endless = Stream.of(1, 2)
                .map(n -> CompletableFuture.supplyAsync(
                        () -> runner.run(Request.of("print(1); while true {}"), counting),
                        task -> new Thread(task).start()))
                .toList();
        started.await();
        assertThatThrownBy(() -> bench.run("1"))
                .isInstanceOf(Refused.class)
                .hasMessageContaining("limit of 2 programs");
        runner.shutDown();
        assertThat(endless).allSatisfy(run -> assertThat(run.join().report()).contains("shutting down"));
    }

    @Test
    void eachRunLeavesOneLineInTheLog() {
        List<String> log = new ArrayList<>();
        runner.logTo(log::add);
        bench.run("in root let x = 1");
        bench.failure("assert(false, \"two\\nlines\")");
        assertThat(log).hasSize(2).noneMatch(line -> line.contains("\n"));
        assertThat(log.get(0)).matches("run of test committed revision \\d+ in \\d+ ms");
        assertThat(log.get(1)).contains("failed", "two");
    }

    @Test
    void aMistakeAfterALinkIsPlacedInTheEditorsText() {
        bench.run("in root var n = 0");
        String text = "\"😀\"; " + bench.token("@n") + " + nope";
        Mistake mistake = runner.run(Request.of(text), Observer.SILENT).errors().get(0);
        assertThat(text.substring(mistake.from(), mistake.to())).isEqualTo("nope");
        assertThat(mistake.report()).contains("@n + nope");
    }

    @Test
    void aResultIsBrowsedUncommittedAndStoredWhenItIsLinked() {
        bench.run("in root let shared = [1]");
        long before = bench.revision();
        String key = keep("struct { fresh: [2], old: @shared }");
        bench.run("@shared.add(5)");
        assertThat(runner.<String>withResult(key, (session, result) -> Display.text(session.run(), result)))
                .isEqualTo("{fresh: [2], old: [1, 5]}");
        assertThat(bench.revision()).isEqualTo(before + 1);

        String token = runner.withResult(
                key, (session, result) -> session.token(new Link(Link.Form.VALUE, "r", result.type(), result.value())));
        assertThat(bench.run(token + ".fresh.add(3); print(identical(" + token + ".old, @shared))"))
                .isEqualTo("true");
        assertThat(runner.<String>withResult(key, (session, result) -> Display.text(session.run(), result)))
                .startsWith("{fresh: [2, 3]");
    }

    @Test
    void oldResultsMakeRoomForNewOnes() {
        String small = keep("(1, \"a\")");
        List<String> keys =
                IntStream.range(0, 20).mapToObj(n -> keep("[" + n + "]")).toList();
        assertThatThrownBy(() -> runner.withResult(keys.get(0), (session, result) -> ""))
                .hasMessageContaining("no longer kept");
        assertThat(Stream.of(small, keys.get(19))
                        .map(key -> runner.<String>withResult(
                                key, (session, result) -> Display.text(session.run(), result))))
                .containsExactly("(1, \"a\")", "[19]");
    }

    private String keep(String program) {
        AtomicReference<String> key = new AtomicReference<>();
        runner.run(Request.of(program).keepingResult(), new Observer() {
            @Override
            public void concluded(Session session, Any result, String kept) {
                key.set(kept);
            }
        });
        return key.get();
    }
}
