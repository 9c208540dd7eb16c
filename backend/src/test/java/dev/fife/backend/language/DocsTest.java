package dev.fife.backend.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the examples of the manual and of the example applications: a page's blocks in order, on a store of its own.
 * A block marked {@code fife} is a {@link Script}, and one marked {@code sh tested} is commands that must succeed.
 */
final class DocsTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(fife|sh tested)\n(.*?)^```");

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

    static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>(Script.find(TestStore.PROJECT.resolve("docs"), ".md"));
        pages.addAll(Script.find(TestStore.PROJECT.resolve("examples"), ".md"));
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
