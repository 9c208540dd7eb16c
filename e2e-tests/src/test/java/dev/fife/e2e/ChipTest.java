package dev.fife.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.MouseButton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class ChipTest extends BrowserTest {
    @BeforeEach
    void openTheStore() {
        given("""
                in root var count = 1
                in root let other = 20
                in root let point = struct { x: 3, tags: ["a"] }""");
        open();
        editor().click();
    }

    private void choose(String item) {
        chips().first().click(new Locator.ClickOptions().setButton(MouseButton.RIGHT));
        find(AriaRole.MENUITEM, item).click();
    }

    private void awaitDraft(String part) {
        page.waitForCondition(
                () -> server.call("GET", "/api/drafts", null).toString().contains(part));
    }

    @Test
    void adjacentChipsAreMovedOverDeletedAndRestoredOneAtATime() {
        typeLink("count");
        assertThat(chips()).hasCount(1);
        typeLink("other");
        assertThat(chips()).hasText(new String[] {"Lcount", "Vother"});
        page.keyboard().press("ArrowLeft");
        page.keyboard().press("Backspace");
        assertThat(chips()).hasText(new String[] {"Vother"});
        page.keyboard().press("Control+z");
        assertThat(chips()).hasText(new String[] {"Lcount", "Vother"});
        page.keyboard().press("Home");
        page.keyboard().insertText("print(");
        page.keyboard().press("ArrowRight");
        page.keyboard().insertText(" + ");
        page.keyboard().press("End");
        page.keyboard().insertText(")");
        run();
        assertThat(output()).hasText("21");
    }

    @Test
    void inputByAnImeBesideChipsLeavesThemWhole() {
        typeLink("count");
        assertThat(chips()).hasCount(1);
        typeLink("other");
        assertThat(chips()).hasCount(2);
        page.keyboard().press("ArrowLeft");
        CDPSession input = context.newCDPSession(page);
        for (String partial : List.of("k", "か", "かず")) {
            JsonObject composition = new JsonObject();
            composition.addProperty("text", partial);
            composition.addProperty("selectionStart", partial.length());
            composition.addProperty("selectionEnd", partial.length());
            input.send("Input.imeSetComposition", composition);
            // A commit redraws the chip while the composition is open.
            given("@count += 1");
        }
        assertThat(chips().first()).hasAttribute("data-value", "4");
        page.keyboard().insertText("数");
        assertThat(editor()).hasText("Lcount数Vother");
        awaitDraft("⟧数⟦");
    }

    @Test
    void aChipIsPastedIntoAnotherBrowserTabAndStaysCurrent() {
        typeLink("count");
        assertThat(chips()).hasAttribute("data-value", "1");
        editor().press("Control+a");
        editor().press("Control+c");
        given("root.rename(\"count\", \"moved\")");

        page = context.newPage();
        open();
        command("New program");
        assertThat(chips()).hasCount(0);
        editor().press("Control+v");
        page.keyboard().insertText(" = 7");
        run();
        assertThat(chips()).hasAttribute("data-value", "7");
        expect("print(@moved)", "7");
    }

    @Test
    void aChipIsRelabelledSwitchedPointedElsewhereAndExpanded() {
        typeLink("count");
        choose("Relabel…");
        field("Label").fill("<b>a|b⟧");
        button("Relabel").click();
        assertThat(chips()).hasText("L<b>a|b⟧");
        editor().press("Control+z");
        assertThat(chips()).hasText("Lcount");

        choose("Link to the value instead");
        assertThat(chips()).hasText("Vcount");
        editor().press("Alt+Enter");
        screenshot("chip-menu");
        assertAccessible();
        find(AriaRole.MENUITEM, "Link to the location instead").press("Enter");
        assertThat(chips()).hasText("Lcount");

        choose("Point at something else…");
        field("Path").fill("point");
        button("Link").click();
        assertThat(chips()).hasText("Vpoint");
        choose("Expand to code");
        assertThat(editor()).containsText("(x: 3, tags: Vtags)");
        page.keyboard().insertText(".tags.add(\"b\")");
        run();
        expect("print(@point.tags)", "[\"a\", \"b\"]");
    }

    @Test
    void twoTabsNeverOverwriteEachOthersDraft() {
        write("shared");
        awaitDraft("shared");
        Page first = page;
        page = context.newPage();
        // This tab is kept from hearing of the other's change, as one that is offline would be.
        open();
        assertThat(editor()).hasText("shared");
        page.route("**/api/drafts/*", route -> route.abort());
        write("second");
        Page second = page;

        page = first;
        write("first");
        awaitDraft("first");
        page = second;
        page.unroute("**/api/drafts/*");
        editor().press("End");
        page.keyboard().insertText("!");
        assertThat(page.locator(".notice.failed")).containsText("changed elsewhere");
        awaitDraft("second!");
        awaitDraft("first");
    }

    @Test
    void aProgramIsSavedExportedAndLoadedAgain(@TempDir Path folder) throws IOException {
        typeLink("count");
        assertThat(chips()).hasCount(1);
        page.keyboard().insertText(" += 1");
        editor().press("Control+s");
        field("Name").fill("bump");
        button("Save").click();
        assertThat(treeItem("programs")).isVisible();

        Path file = folder.resolve("again.fife");
        page.waitForDownload(() -> command("Export as a .fife file")).saveAs(file);
        Assertions.assertThat(Files.readString(file)).isEqualTo("@count += 1");
        page.waitForFileChooser(() -> command("Open a .fife file")).setFiles(file);
        assertThat(tab("again")).isVisible();
        assertThat(chips()).hasText("Lcount");

        open("root/programs/bump", "versions");
        pane().getByText("Open", new Locator.GetByTextOptions().setExact(true)).click();
        assertThat(page.getByRole(AriaRole.TAB).filter(new Locator.FilterOptions().setHasText("bump at")))
                .isVisible();
        run();
        expect("print(@count)", "2");
    }
}
