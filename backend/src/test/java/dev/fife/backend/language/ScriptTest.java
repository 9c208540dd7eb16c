package dev.fife.backend.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs each {@link Script} under {@code src/test/resources/scripts} on both engines.
 *
 * <p>{@code -Dscripts=lists/} picks some of them, {@code -Dpin=true} rewrites their pinned reports, and
 * {@code -Dreopen=true} reopens the store before every program.
 */
final class ScriptTest {
    static final Path SCRIPTS = Path.of("src/test/resources/scripts");

    @TempDir
    Path scratch;

    @TestFactory
    Stream<DynamicTest> scriptsDoAsTheySayInJvmBytecode() throws IOException {
        return tests(Engine.JVM);
    }

    @TestFactory
    Stream<DynamicTest> scriptsDoAsTheySayInTheInterpreter() throws IOException {
        return tests(Engine.INTERPRETER);
    }

    private Stream<DynamicTest> tests(Engine engine) throws IOException {
        List<Path> files = Script.find(SCRIPTS, ".fife");
        assertThat(files).as("scripts").isNotEmpty();
        TestStore shared = new TestStore(scratch, engine);
        return files.stream()
                .map(file -> dynamicTest(SCRIPTS.relativize(file).toString(), () -> check(file, engine, shared)))
                .onClose(shared::close);
    }

    private void check(Path file, Engine engine, TestStore shared) throws IOException {
        if (Boolean.getBoolean("pin") && engine == Engine.JVM) {
            Script stale = Script.read(file);
            Files.writeString(
                    file, onEmptyStore(stale, engine, shared, stale::pinned).text());
        }
        Script script = Script.read(file);
        onEmptyStore(script, engine, shared, store -> {
            script.check(store, true);
            return script;
        });
    }

    private Script onEmptyStore(Script script, Engine engine, TestStore shared, Function<TestStore, Script> work)
            throws IOException {
        if (!script.needsOwnStore()) {
            return work.apply(shared.emptied());
        }
        try (TestStore own = new TestStore(scratch, engine)) {
            return work.apply(own);
        }
    }
}
