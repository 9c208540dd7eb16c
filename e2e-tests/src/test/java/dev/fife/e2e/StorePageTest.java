package dev.fife.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class StorePageTest extends BrowserTest {
    private static final String STARS = """
            in root type Star = struct { number: int }
            in root let stars = filled(1200, 0).map(n => Star(number: n))""";

    @Test
    void valuesAreCountedByTypeAndACollectionFreesWhatWasDropped() {
        given(STARS);
        visit("#page=store");
        assertThat(find(AriaRole.ROW, "Star 1,200")).isVisible();
        assertThat(page.locator(".figures")).containsText(Pattern.compile("\\d (kB|MB)"));
        screenshot("store");
        assertAccessible();

        given("root.drop(\"stars\")");
        assertThat(find(AriaRole.ROW, "Star 1,200")).isHidden();
        button("Collect without history…").click();
        button("Drop the history").click();
        assertThat(page.locator(".notice")).containsText(Pattern.compile("Freed [1-9][\\d,]{4,} objects"));
        find(AriaRole.LINK, "History").click();
        assertThat(page.locator(".revisions")).containsText("root.drop");
        assertThat(page.locator(".revisions")).not().containsText("type Star");
    }

    @Test
    void commitsThatComeWhileTheCountsLoadCauseOneMoreLoad() {
        List<Route> held = new ArrayList<>();
        page.route("**/api/store/counts", held::add);
        visit("#page=store");
        page.waitForCondition(() -> held.size() == 1);
        for (String program : List.of(STARS, "@stars.pop()", "@stars.pop()")) {
            given(program);
            assertThat(page.locator(".top-bar"))
                    .containsText("Revision "
                            + server.call("GET", "/api/health", null)
                                    .get("revision")
                                    .asText());
        }
        Assertions.assertThat(held).hasSize(1);
        held.get(0).resume();
        page.waitForCondition(() -> held.size() == 2);
        held.get(1).resume();
        assertThat(find(AriaRole.ROW, "Star 1,198")).isVisible();
    }

    @Test
    void aDownloadedBackupRestoresElsewhere(@TempDir Path folder) throws IOException {
        given(STARS);
        visit("#page=store");
        Path backup = page.waitForDownload(
                        () -> find(AriaRole.LINK, "Download a backup").click())
                .path();
        Shell shell = new Shell(folder);
        shell.fife("restore", backup.toString());
        Assertions.assertThat(shell.fife("eval", "@stars.size()")).isEqualTo("1200\n");
    }
}
