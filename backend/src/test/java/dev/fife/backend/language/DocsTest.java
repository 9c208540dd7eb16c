package dev.fife.backend.language;

import java.util.ArrayList;
import java.util.stream.Collectors;
import java.nio.file.Files;
import java.io.IOException;
import java.util.List;
import java.nio.file.Path;
import java.util.stream.Stream;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows each page of the manual from top to bottom, on a store of its own.
 *
 * <p>Its {@code fife} blocks make up a {@link Script}, together with the {@code ./fife} commands of its
 * {@code sh tested} blocks and any set-up hidden in a comment that starts with {@code fife}. {@code -Dscripts=tutorial}
 * picks pages.
 */
final class DocsTest {
    private static final Pattern BLOCK = Pattern.compile(
            "^( *)(```fife|```sh tested|<!-- fife)\n(.*?)^ *(?:```|-->)$", Pattern.MULTILINE | Pattern.DOTALL);

    @TempDir
    Path scratch;

    @TestFactory
    Stream<DynamicTest> everyExampleDoesAsItSays() throws IOException {
        List<Path> pages = new ArrayList<>();
        for (String place : List.of("README.md", "docs", "examples")) {
            if (Files.exists(TestStore.PROJECT.resolve(place))) {
                pages.addAll(Script.find(TestStore.PROJECT.resolve(place), ".md"));
            }
        }
        assertThat(pages).as("pages").isNotEmpty();
        return pages.stream().map(page -> dynamicTest(TestStore.PROJECT.relativize(page).toString(), () -> follow(page)));
    }

    private void follow(Path page) throws IOException {
        String programs = BLOCK.matcher(Script.read(page).text()).results().map(DocsTest::programs).collect(Collectors.joining("---\n"));
        if (!programs.isEmpty()) {
            try (TestStore store = new TestStore(scratch, Engine.JVM)) {
                new Script(page, programs).check(store, false);
            }
        }
    }

    private static String programs(MatchResult block) {
        String text = block.group(3).indent(-block.group(1).length());
        return block.group(2).endsWith("tested") ? text.replaceAll("(?m)^\\./fife ", "//\\$ ") : text;
    }
}
