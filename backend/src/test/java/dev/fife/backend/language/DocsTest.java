package dev.fife.backend.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the examples of the manual and of the example applications: a page's blocks in order, on a store of its own.
 * A block marked {@code fife} is a {@link Script}, and one marked {@code sh tested} is commands that must succeed.
 */
final class DocsTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(fife|sh tested)\n(.*?)^```");
    private static final Pattern LINK = Pattern.compile("]\\(([^:#)]*)(?:#([^)]+))?\\)");

    @TempDir
    Path scratch;

    @TestFactory
    Stream<DynamicTest> theExamplesDoAsThePagesSay() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : pages()) {
            String text = Script.read(page).text();
            if (BLOCK.matcher(text).find()) {
                tests.add(dynamicTest(page.toString(), () -> check(page, text)));
            }
        }
        assertThat(tests).as("pages with examples").isNotEmpty();
        return tests.stream();
    }

    @Test
    void everyLinkBetweenPagesLeadsSomewhere() throws IOException {
        for (Path page : pages()) {
            String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`\n]*`", "");
            for (MatchResult link : LINK.matcher(prose).results().toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).as("a link in %s", page).exists();
                if (link.group(2) != null) {
                    assertThat(anchors(target)).as("a link in %s", page).contains(link.group(2));
                }
            }
        }
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>(Script.find(TestStore.PROJECT.resolve("docs"), ".md"));
        pages.addAll(Script.find(TestStore.PROJECT.resolve("examples"), ".md"));
        pages.add(TestStore.PROJECT.resolve("README.md"));
        return pages;
    }

    private void check(Path page, String text) throws IOException {
        try (TestStore store = new TestStore(scratch, Engine.JVM)) {
            for (MatchResult block : BLOCK.matcher(text).results().toList()) {
                String code = block.group(2);
                long line = text.substring(0, block.start(2)).lines().count() + 1;
                String script = block.group(1).equals("fife") ? code : code.replaceAll("(?m)^(\\./)?fife ", "//\\$ ");
                new Script(page, script).check(store, false, (int) line);
            }
        }
    }
}
