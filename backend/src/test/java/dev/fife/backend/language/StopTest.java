package dev.fife.backend.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fife.backend.run.Observer;
import dev.fife.backend.run.Outcome;
import dev.fife.backend.run.Stopper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each piece of work would take hours, so the test ends only if a stop reaches it. */
final class StopTest {
    private static final String DATA = """
            type Tower = variant { top, floor: (Tower, Tower) }
            var tower = Tower.top
            for _ in 0..<60 { tower = Tower.floor((tower, tower)) }
            let text = "a".repeat(4_000_000)
            let part = "a".repeat(2_000_000) + "b"
            let texts = filled(100_000, text)
            let zeros = filled(200_000, 0)
            print("started")
            """;
    private static final List<String> ENDLESS = List.of(
            "while true { }",
            "for i in 0..9223372036854775807 { }",
            "proc twice(n: int) { if n > 0 { twice(n - 1); twice(n - 1) } }; twice(90)",
            "while true { try { while true { } } catch e { } finally { print(\"cleanup\") } }",
            "texts.sorted()",
            "texts.max()",
            "text.take(60).matches(\"(a*)*\\\\1b\")",
            "\"\".matches(\"(|)\".repeat(60) + \"(?!)\")",
            "text.findAll(\"a*b\")",
            "text.contains(part)",
            "text.lastIndexOf(part)",
            "str(tower)",
            "filled(200_000, zeros).contains(zeros.drop(1) + [1])");

    @TempDir
    Path scratch;

    @ParameterizedTest
    @EnumSource
    void aStopEndsLoopsSortsSearchesAndRegularExpressions(Engine engine) throws IOException {
        try (TestStore store = new TestStore(scratch, engine)) {
            for (String work : ENDLESS) {
                Stopper stopper = new Stopper();
                Outcome outcome = store.runner().run(store.request(DATA + work).stoppedBy(stopper), new Observer() {
                    @Override
                    public void print(String line) {
                        CompletableFuture.delayedExecutor(30, TimeUnit.MILLISECONDS)
                                .execute(stopper::stop);
                    }
                });

                assertThat(outcome.report()).as(work).contains("stopped");
                assertThat(outcome.output()).as(work).isEqualTo("started\n");
            }
        }
    }
}
