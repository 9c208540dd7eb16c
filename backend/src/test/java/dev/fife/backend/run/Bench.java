package dev.fife.backend.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fife.vm.heap.page.MemoryPages;
import java.time.Duration;

/** A runner on an empty store in memory, and short ways to use it. */
public final class Bench implements AutoCloseable {
    public final Runner runner;

    public Bench() {
        this(Limits.ALONE);
    }

    public Bench(Limits limits) {
        runner = Runner.on(new MemoryPages(), limits);
    }

    /** Runs programs that must succeed, and gives what the last one printed. */
    public String run(String programs) {
        String printed = "";
        for (Request program : ProgramFile.programs("test", programs)) {
            Outcome outcome = runner.run(program, Observer.SILENT);
            assertThat(outcome.ok()).as(outcome.report()).isTrue();
            printed = outcome.output().stripTrailing();
        }
        return printed;
    }

    /** The report on a program that must fail. */
    public String failure(String program) {
        Outcome outcome = runner.run(Request.of(program), Observer.SILENT);
        assertThat(outcome.ok()).as(program).isFalse();
        return outcome.report();
    }

    /** The token for one {@code @} form. */
    public String token(String form) {
        return runner.read(
                session -> session.token(session.link(form).links().get(0).link()));
    }

    public long revision() {
        return runner.store().head().number();
    }

    /** Frees all that neither the root nor a draft reaches. */
    public void collect() {
        runner.store().upkeep().collect(Duration.ZERO, () -> {});
    }

    @Override
    public void close() {
        runner.close();
    }
}
