package dev.fife.backend.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fife.backend.run.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code -Devolutions=N} and {@code -Dseed=N} ask for more evolutions, or others. */
final class RandomEvolutionTest {
    private static final long FIRST_SEED = Long.getLong("seed", 0);

    @TempDir
    Path scratch;

    @Test
    void randomTypesOverRandomGraphsEvolveAsTheModelSaysAndAnUndoRestoresThem() throws IOException {
        try (TestStore store = new TestStore(scratch, Engine.JVM)) {
            for (long seed = FIRST_SEED; seed < FIRST_SEED + Long.getLong("evolutions", 30); seed++) {
                RandomEvolution model = new RandomEvolution(seed);
                String story = "seed " + seed + ":\n" + model.store() + "\n---\n" + model.evolve();
                output(store.emptied(), model.store(), story);

                output(store, model.evolve(), story);
                if (seed % 3 == 0) {
                    store.reopen();
                }
                assertThat(output(store, model.inspect(true), story)).as(story).isEqualTo(model.expected(true));
                store.command(List.of("verify"));

                store.command(List.of("undo"));
                assertThat(output(store, model.inspect(false), story)).as(story).isEqualTo(model.expected(false));
                store.command(List.of("gc", "--drop-history"));
                store.command(List.of("verify"));
            }
        }
    }

    private static String output(TestStore store, String program, String story) {
        Outcome outcome = store.run(program);
        assertThat(outcome.ok())
                .withFailMessage("%s%nwith %s", outcome.report(), story)
                .isTrue();
        return outcome.output();
    }
}
