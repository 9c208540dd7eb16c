package dev.fife.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The jar on a pseudo-terminal, which util-linux's {@code script} provides. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
final class TerminalTest {
    @TempDir
    Path folder;

    private Process process;

    private void start(String arguments) throws IOException {
        String fife = "stty rows 40 cols 120; exec '%s' -XX:TieredStopAtLevel=1 -jar '%s' %s"
                .formatted(Shell.JAVA, FifeServer.JAR, arguments);
        ProcessBuilder builder = new Shell(folder).builder("script", "-qefc", fife, "/dev/null");
        builder.environment().put("TERM", "xterm");
        process = builder.redirectErrorStream(true).start();
    }

    @AfterEach
    void end() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }

    private void await(String text) throws IOException {
        StringBuilder seen = new StringBuilder();
        while (!seen.toString().endsWith(text)) {
            int next = process.getInputStream().read();
            assertThat(next).as("waiting for %s after %s", text, seen).isNotNegative();
            seen.append((char) next);
        }
    }

    private void type(String keys, String answer) throws IOException {
        process.getOutputStream().write(keys.getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
        await(answer);
    }

    private void enter(String keys, String answer) throws IOException {
        await("fife> ");
        type(keys + "\r", answer);
    }

    private void leave() throws IOException {
        await("fife> ");
        type("\u0004", "");
        assertThat(process.onExit().join().exitValue()).isZero();
    }

    @Test
    void theReplCompletesAsksStopsAndRemembersItsHistory() throws IOException {
        start("repl");
        enter("in root let planets = [struct {\rmoons: 95 }]; 6 * 7", "42");
        enter("@pla\t[0].moo\t + 1", "96");
        enter("ask(\"who\" + \"?\").upper()", "who?");
        type("ada\r", "ADA");
        enter("print(11 * 11); while true { }", "121");
        type("\u0003", "stopped");
        enter("12 * 12", "144");
        leave();

        start("repl");
        enter("\u0010", "144");
        leave();
    }

    @Test
    void theReplWorksThroughAServerThatHasTheStoreOpen() throws IOException {
        try (FifeServer server = FifeServer.start(folder.resolve("fife-store"))) {
            start("repl");
            enter("let doubled = 2 * 21; doubled", "42");
            enter("while true { print(doub\t + 1) }", "43");
            type("\u0003", "stopped");
            leave();
            assertThat(server.run("print(@repl.doubled)")).isEqualTo("42");
        }
    }

    @Test
    void aLongCommandShowsThatItIsAtWork() throws IOException {
        new Shell(folder).run("mkfifo", "slow.csv");
        start("import slow.csv --as slow");
        await("Reading slow.csv (1 s)");
        Files.writeString(folder.resolve("slow.csv"), "n\n1\n");
        await("slow: [SlowRow], 1 row");
    }
}
