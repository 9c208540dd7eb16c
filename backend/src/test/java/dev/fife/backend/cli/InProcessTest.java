package dev.fife.backend.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fife.backend.run.Limits;
import dev.fife.backend.run.Runner;
import dev.fife.vm.heap.page.MemoryPages;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** A test that gives commands in this process, in an empty folder and on an empty store. */
abstract class InProcessTest {
    record Answer(int status, String out, String err) {}

    @TempDir
    Path folder;

    final Runner runner = Runner.on(new MemoryPages(), Limits.ALONE);

    @AfterEach
    final void closeStore() {
        runner.close();
    }

    final Answer piping(String input, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal =
                new Terminal(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, err, folder, false);
        int status = Main.execute(List.of(arguments), terminal, runner);
        return new Answer(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    final Answer fife(String... arguments) {
        return piping("", arguments);
    }

    /** What a command that must succeed writes to standard output. */
    final String output(String... arguments) {
        Answer answer = fife(arguments);
        assertThat(answer.status()).as(answer.err()).isZero();
        return answer.out();
    }

    final void file(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }
}
