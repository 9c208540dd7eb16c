package dev.fife.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A limit on a file's size makes the system refuse writes as a full disk does, and needs no privilege. */
final class FullDiskTest {
    private static final String GROW = "for i in 1..%d { @texts.add(str(random())) }";

    @TempDir
    Path folder;

    @Test
    void aRunThatFindsNoRoomFailsClearlyAndLosesNothing() throws IOException {
        Shell shell = new Shell(folder);
        int kept = 0;
        try (FifeServer server = FifeServer.startWithFileLimit(folder.resolve("fife-store"), 4 << 20)) {
            server.run("in root let texts: [string] = []");
            for (int batch : new int[] {1_000_000, 20_000}) {
                Map<String, String> grow = Map.of("source", GROW.formatted(batch));
                JsonNode outcome = server.call("POST", "/api/run", grow);
                while (outcome.get("ok").asBoolean()) {
                    kept += batch;
                    outcome = server.call("POST", "/api/run", grow);
                }
                assertThat(outcome.at("/errors/0/message").asText()).contains("is full", "earlier commits are safe");
                assertThat(server.run("print(@texts.size())")).isEqualTo(Integer.toString(kept));
            }
            server.kill();
        }

        assertThat(kept).isPositive();
        assertThat(shell.fife("eval", GROW.formatted(1) + "; @texts.size()")).isEqualTo(kept + 1 + "\n");
        shell.fife("verify");
    }
}
