package dev.fife.backend.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fife.backend.run.Observer;
import dev.fife.backend.run.Outcome;
import dev.fife.backend.run.Runner;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code -Ddamages=N} and {@code -Dseed=N} ask for more damaged copies of each script's programs, or others. */
final class DamagedProgramTest {
    private static final Set<String> SLOW_FOLDERS = Set.of("limits");

    @TempDir
    Path scratch;

    private final Map<String, String> crashes = new TreeMap<>();
    private int sound;
    private int refused;

    @Test
    void aDamagedProgramRunsOrGetsADiagnosticAndNeverAnInternalError() throws IOException {
        List<Script> scripts = new ArrayList<>();
        for (Path file : Script.find(ScriptTest.SCRIPTS, ".fife")) {
            Script script = Script.read(file);
            if (!script.needsOwnStore()
                    && !SLOW_FOLDERS.contains(file.getParent().getFileName().toString())) {
                scripts.add(script);
            }
        }
        Damage damage = new Damage(
                Long.getLong("seed", 0),
                scripts.stream().map(script -> Script.code(script.text())).toList());

        try (TestStore store = new TestStore(scratch, Engine.JVM)) {
            for (Script script : scripts) {
                store.emptied();
                for (String program : script.programs()) {
                    for (int i = Integer.getInteger("damages", 2); i > 0; i--) {
                        attempt(store, damage.to(Script.code(program)));
                    }
                    store.run(Script.code(program));
                }
            }
        }

        assertThat(crashes.values())
                .withFailMessage(String.join("\n\n", crashes.values()).replace("%", "%%"))
                .isEmpty();
        assertThat(sound).as("damaged programs that still check").isPositive();
        assertThat(refused).as("damaged programs with a diagnostic").isPositive();
    }

    private void attempt(TestStore store, String program) {
        Runner runner = store.runner();
        try {
            if (runner.read(
                    session -> CompilerFuzzTarget.examine(runner.compiler(), session.link(program), session.run()))) {
                sound++;
                Outcome outcome =
                        runner.run(store.request(program).dry().within(Duration.ofMillis(100)), Observer.SILENT);
                assertThat(outcome.report()).doesNotContain("java.");
            } else {
                refused++;
            }
        } catch (RuntimeException | AssertionError | LinkageError crash) {
            String where = Stream.of(crash.getStackTrace())
                    .limit(5)
                    .map(String::valueOf)
                    .collect(Collectors.joining("\n  "));
            crashes.merge(
                    where, crash + "\n  " + where + "\nin\n" + program, (a, b) -> a.length() <= b.length() ? a : b);
        }
    }
}
