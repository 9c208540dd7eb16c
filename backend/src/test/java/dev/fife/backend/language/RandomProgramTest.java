package dev.fife.backend.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fife.backend.run.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code -Dprograms=N} and {@code -Dseed=N} ask for more programs, or others. */
final class RandomProgramTest {
    private static final long FIRST_SEED = Long.getLong("seed", 0);
    private static final long PROGRAMS = Long.getLong("programs", 40);

    @TempDir
    Path scratch;

    @Test
    void wellTypedProgramsDoTheSameOnBothEnginesAndAfterARestart() throws IOException {
        List<RandomProgram> programs = LongStream.range(FIRST_SEED, FIRST_SEED + PROGRAMS)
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

    /** Each quote here has a filling that makes it right: the code or the type that its holes were cut from. */
    @Test
    void aQuoteThatSomeFillingMakesRightIsNeverRefusedAndGeneratesTheSameProgram() throws IOException {
        try (TestStore store = new TestStore(scratch, Engine.JVM)) {
            for (long seed = FIRST_SEED; seed < FIRST_SEED + PROGRAMS; seed++) {
                Random cuts = new Random(seed);
                RandomProgram plain = new RandomProgram(seed);
                RandomProgram holed = new RandomProgram(
                        seed,
                        code -> cuts.nextInt(4) == 0 ? "$(quote { " + code + " })" : code,
                        type -> cuts.nextInt(4) == 0 ? "$(type(" + type + "))" : type);
                output(store.emptied(), plain.definitions());
                String expected = output(store, plain.uses());

                output(store.emptied(), "eval(quote {\n" + holed.definitions() + "})");
                assertThat(output(store, plain.uses())).as("seed %d", seed).isEqualTo(expected);
            }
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
