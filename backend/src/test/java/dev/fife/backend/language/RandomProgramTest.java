package dev.fife.backend.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fife.backend.run.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code -Dprograms=N} and {@code -Dseed=N} ask for more programs, or others. */
final class RandomProgramTest {
    private static final long FIRST_SEED = Long.getLong("seed", 0);

    @TempDir
    Path scratch;

    @Test
    void wellTypedProgramsDoTheSameOnBothEnginesAndAfterARestart() throws IOException {
        List<RandomProgram> programs = LongStream.range(FIRST_SEED, FIRST_SEED + Long.getLong("programs", 40))
                .mapToObj(RandomProgram::new)
                .toList();

        List<String> reference = outputs(programs, Engine.INTERPRETER, false);
        List<String> translated = outputs(programs, Engine.JVM, false);
        List<String> restarted = outputs(programs, Engine.JVM, true);

        for (int i = 0; i < reference.size(); i++) {
            long seed = FIRST_SEED + i % programs.size();
            assertThat(translated.get(i)).as("JVM bytecode, seed %d", seed).isEqualTo(reference.get(i));
            assertThat(restarted.get(i)).as("after a restart, seed %d", seed).isEqualTo(reference.get(i));
        }
    }

    /** Uses each program twice, so that what the first use changes has to be stored too. */
    private List<String> outputs(List<RandomProgram> programs, Engine engine, boolean restarting) throws IOException {
        List<String> outputs = new ArrayList<>();
        try (TestStore store = new TestStore(scratch, engine)) {
            programs.forEach(program -> output(store, program.definitions()));
            for (int round = 0; round < 2; round++) {
                if (restarting) {
                    store.reopen();
                }
                programs.forEach(program -> outputs.add(output(store, program.uses())));
            }
        }
        return outputs;
    }

    private static String output(TestStore store, String program) {
        Outcome outcome = store.run(program);
        assertThat(outcome.ok())
                .withFailMessage("%s%nin%n%s", outcome.report(), program)
                .isTrue();
        return outcome.output();
    }
}
