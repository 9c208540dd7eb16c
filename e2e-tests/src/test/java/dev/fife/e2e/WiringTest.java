package dev.fife.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class WiringTest extends BrowserTest {
    private Locator row(String name) {
        return pane().getByRole(AriaRole.ROW).filter(new Locator.FilterOptions().setHasText(name));
    }

    private void choose(String binding, String item) {
        button("More for " + binding).last().click();
        find(AriaRole.MENUITEM, item).click();
    }

    @Test
    void errorIsCutAndRewiredByHandAndWarningIsLeftAlone() {
        given("""
                var prefix = "**** "
                in root proc warning(s: string) -> string { prefix + s }
                in root proc error(s: string) -> string { prefix + s }
                in root let louder = "**** ERROR **** "
                in root let number = 42""");
        open("root/error", "wiring");
        assertThat(row("prefix")).containsText(new String[] {"resolved"});

        choose("prefix", "Cut");
        assertThat(row("prefix").locator(".state")).hasText("cut");
        expect("print(@error(\"still works\"))", "**** still works");
        screenshot("wiring-cut");
        assertAccessible();

        treeItem("number").dragTo(row("prefix"));
        assertThat(page.locator(".notice.failed")).containsText("expected string, found int");
        assertThat(row("prefix").locator(".state")).hasText("cut");

        treeItem("louder").dragTo(row("prefix"));
        assertThat(row("prefix")).containsText("ERROR");
        assertThat(row("prefix").locator(".state")).hasText("resolved");
        expect("print(@error(\"x\")); print(@warning(\"x\"))", "**** ERROR **** x\n**** x");
    }

    @Test
    void aProcedureMovesToAnotherStoreAndIsRewiredThere(@TempDir Path folder) {
        given("""
                let live = [10, 20, 30]
                let rate = 2
                in root proc total() -> int { live.sum() * rate }""");
        open("root/total", "wiring");
        choose("live", "Cut");
        Path pack = folder.resolve("total.fifepack");
        page.waitForDownload(() -> button("Pack").click()).saveAs(pack);

        try (FifeServer other = FifeServer.start(folder.resolve("other"))) {
            server = other;
            given("in root let sales = [1, 2]; in root let words = [\"a\"]");
            open();
            page.waitForFileChooser(() -> command("Unpack a file")).setFiles(pack);
            button("Unpack").click();
            button("Rewire live").click();
            assertThat(field("Stored values that fit").locator("option"))
                    .hasText(new String[] {"Or choose a stored value…", "sales"});
            field("Stored values that fit").selectOption("sales");
            screenshot("wiring-transplant");
            button("Rewire").click();
            assertThat(row("live").locator(".state")).hasText("resolved");
            expect("@sales.add(3); print((@total.drop() as proc() -> int)())", "12");
            page.close();
        }
    }

    @Test
    void aProcedureIsEditedInPlaceAndItsHoldersAreAClickAway() {
        given("""
                in root var rate = 2
                in root proc scaled(n: int) -> int { n * rate }
                in root let held = [scaled]""");
        open("root/scaled");
        assertThat(pane().locator(".chip")).hasText("Lrate");
        button("Edit in place").click();
        field("Code").press("Control+End");
        page.keyboard().press("ArrowLeft");
        page.keyboard().insertText("+ 1 ");
        screenshot("edit-in-place");
        button("Install").click();
        assertThat(pane()).containsText("+ 1");
        expect("@rate = 10; print(@held[0](2))", "21");

        open("root/rate", "links");
        assertThat(row("scaled")).containsText("procedure");
        screenshot("links-here");
        row("scaled").getByRole(AriaRole.BUTTON).click();
        assertThat(pane()).containsText("proc scaled");
    }
}
