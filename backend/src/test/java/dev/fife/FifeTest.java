package dev.fife;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class FifeTest {
    @TempDir
    Path store;

    @Test
    void constantsAreStoredAsValuesAndAreThereAfterReopening() {
        String tricky = "\"); root.drop(\"${x}";
        try (Fife fife = Fife.open(store.toString())) {
            Result stored = fife.run(
                    "in root let note = struct { text: text, day: day, next: n + 1 }\nprint(\"kept\")",
                    Map.of("text", tricky, "day", LocalDate.of(2026, 12, 21), "n", 1));
            assertThat(stored).isEqualTo(new Result(null, "kept\n", 1));
        }
        try (Fife fife = Fife.open(store.toString())) {
            assertThat(fife.run("@note").value())
                    .isEqualTo(Map.of("text", tricky, "day", LocalDate.of(2026, 12, 21), "next", 2L));
        }
    }

    @Test
    void aValueIsCopiedIntoPlainJavaWithItsCycles() {
        try (Fife fife = Fife.open(store.toString())) {
            Object mixed = fife.run("""
                    type Shape = variant { circle: real, dot }
                    ([(1, "a"): true], [1, none] as [int?], Shape.circle(2.0), 3 as any, type(int))""").value();
            assertThat(mixed)
                    .isEqualTo(List.of(
                            Map.of(List.of(1L, "a"), true), Arrays.asList(1L, null), Map.of("circle", 2.0), 3L, "int"));

            Map<?, ?> ring =
                    (Map<?, ?>) fife.run("type Node = struct { next: Node? }\nlet n = Node(next: none)\nn.next = n\nn")
                            .value();
            assertThat(ring.get("next") == ring).isTrue();
        }
    }

    @Test
    void aFailureIsReportedAndChangesNothing() throws IOException {
        try (Fife fife = Fife.open(store.toString())) {
            assertThatThrownBy(() -> fife.run("in root let x = 1\nx div 0"))
                    .isInstanceOf(FifeException.class)
                    .hasMessageContaining("DivideByZero");
            assertThatThrownBy(() -> fife.run("xs", Map.of("xs", List.of())))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining("`xs`");
            assertThat(fife.run("root.names()").value()).isEqualTo(List.of());
        }
        Path file = Files.createFile(store.resolve("plain"));
        assertThatThrownBy(() -> Fife.open(file.toString())).isInstanceOf(FifeException.class);
    }
}
