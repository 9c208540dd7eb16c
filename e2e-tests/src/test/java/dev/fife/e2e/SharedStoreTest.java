package dev.fife.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** One real server with a small heap, and real commands on its store. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
final class SharedStoreTest {
    @TempDir
    Path folder;

    private Process start(Shell shell, String... arguments) throws IOException {
        String[] command = Stream.concat(Shell.java(FifeServer.JAR).stream(), Stream.of(arguments))
                .toArray(String[]::new);
        return shell.builder(command).redirectErrorStream(true).start();
    }

    @Test
    void commandsGoThroughTheServerWhileItLivesAndAroundItOnceItIsKilled() throws IOException {
        Shell shell = new Shell(folder);
        try (FifeServer server = FifeServer.start(folder.resolve("fife-store"))) {
            server.run("in root var n = 1");
            Files.writeString(folder.resolve("bump.fife"), "@n += 1\n---\nprint(@n)");
            assertThat(shell.fife("run", "bump.fife")).isEqualTo("2\n");
            assertThat(server.log()).contains("run of bump.fife committed");

            Process overtaken = start(shell, "eval", "print(\"first\"); let k = ask(\"k?\").toInt()!; @n += k; @n");
            BufferedReader output = overtaken.inputReader(StandardCharsets.UTF_8);
            assertThat(output.readLine()).isEqualTo("first");
            server.run("@n = 10");
            try (OutputStream answer = overtaken.getOutputStream()) {
                answer.write("5\n".getBytes(StandardCharsets.UTF_8));
            }
            assertThat(output.lines()).containsExactly("k? ", "15");

            Process abandoned = start(shell, "eval", "@n = -1; print(\"locked\"); ask(\"\")");
            assertThat(abandoned.inputReader(StandardCharsets.UTF_8).readLine()).isEqualTo("locked");
            abandoned.destroyForcibly();
            assertThat(server.run("@n += 1; print(@n)")).isEqualTo("16");

            server.kill();
            assertThat(shell.fife("eval", "@n")).isEqualTo("16\n");
        }
    }

    @Test
    void oneGreedyProgramAfterAnotherLeavesTheWritersAlone() {
        try (FifeServer server = FifeServer.startWithHeap(folder.resolve("fife-store"), "128m")) {
            server.run("in root var n = 0");
            Map<String, String> greedy = Map.of("source", "let xs: [[int]] = []; while true { xs.add([1, 2, 3]) }");
            CompletableFuture<Void> hogs = CompletableFuture.runAsync(() -> {
                for (int i = 0; i < 8; i++) {
                    JsonNode outcome = server.call("POST", "/api/run", greedy);
                    assertThat(outcome.at("/errors/0/message").asText()).containsPattern("memory.* \\d+ MB");
                }
            });
            int writes = 0;
            for (; !hogs.isDone(); writes++) {
                server.run("@n += 1");
            }
            hogs.join();
            assertThat(server.run("print(@n)")).isEqualTo(Integer.toString(writes));
            assertThat(server.log()).doesNotContain("OutOfMemoryError");
        }
    }

    @Test
    void aProgramThatAllocatesWithoutEndFailsAloneAndSigtermEndsTheRest() throws IOException {
        Shell shell = new Shell(folder);
        Process bystander;
        try (FifeServer server = FifeServer.startWithHeap(folder.resolve("fife-store"), "192m")) {
            server.run("in root let kept: [[int]] = []");
            bystander = start(shell, "eval", "print(\"busy\"); ask(\"\"); while true { filled(1000, 0) }");
            assertThat(bystander.inputReader(StandardCharsets.UTF_8).readLine()).isEqualTo("busy");
            try (OutputStream answer = bystander.getOutputStream()) {
                answer.write('\n');
            }
            for (String greedy :
                    List.of("while true { @kept.add(filled(100, 1)) }", "var s = \"x\"; while true { s += s }")) {
                JsonNode outcome = server.call("POST", "/api/run", Map.of("source", greedy));
                assertThat(outcome.at("/errors/0/message").asText()).containsPattern("memory.* \\d+ MB");
            }
            assertThat(server.run("@kept.add([1]); print(@kept)")).isEqualTo("[[1]]");
            assertThat(bystander.isAlive()).isTrue();
        }
        assertThat(bystander.inputReader(StandardCharsets.UTF_8).lines())
                .anyMatch(line -> line.contains("shutting down"));
        assertThat(bystander.onExit().join().exitValue()).isEqualTo(1);
        assertThat(shell.fife("eval", "@kept")).isEqualTo("[[1]]\n");
    }
}
