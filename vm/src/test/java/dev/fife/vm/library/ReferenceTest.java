package dev.fife.vm.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

final class ReferenceTest {
    @Test
    void theReferenceListsExactlyTheCoreLibrary() throws IOException {
        Library library = new Library();
        Core.addTo(library);
        List<String> rows = Stream.concat(library.procedures().values().stream(), library.methods().values().stream())
                .flatMap(List::stream)
                .filter(each -> !each.isTwin())
                .map(each -> "| `" + (each.isMethod() ? "." : "") + each.declaration() + "` | " + each.doc() + " |")
                .toList();

        assertThat(Files.readAllLines(Path.of("../docs/library.md")))
                .filteredOn(line -> line.startsWith("| `"))
                .containsExactlyInAnyOrderElementsOf(rows);
    }
}
