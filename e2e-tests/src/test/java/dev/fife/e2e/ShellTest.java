package dev.fife.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import dev.fife.backend.http.Tokens;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

final class ShellTest extends BrowserTest {
    private void next(String title) {
        find(AriaRole.COMPLEMENTARY, "Tour").getByText("Next").click();
        assertThat(find(AriaRole.HEADING, title)).isVisible();
    }

    @Test
    void theTourLeadsFromAFirstLinkToAFirstEvolution() {
        open();
        button("Take the tour").click();
        assertThat(pane()).containsText("Neptune");
        next("Your first link");
        editor().press("Control+End");
        typeLink("planets");
        run();
        assertThat(output()).containsText("[Planet]");
        screenshot("tour");
        next("Values and locations");
        run();
        assertThat(pane().locator(".whole-text")).hasText("1");
        next("Programs that write programs");
        run();
        assertThat(output()).containsText("name: Earth, radius: 6371");
        next("Procedures are wired to the store");
        assertThat(button("Rewire home")).isVisible();
        next("Change a type; data and code follow");
        run();
        assertThat(pane()).containsText("radiusKm");
        next("Nothing is lost");
        assertThat(pane()).containsText("p.radiusKm");
        button("Finish").click();
        assertThat(find(AriaRole.COMPLEMENTARY, "Tour")).hasCount(0);
    }

    @Test
    void theExampleRunsAndBothThemesAreAccessible() {
        open();
        assertAccessible();
        button("Load the example").click();
        assertThat(chips()).hasCount(3);
        run();
        assertThat(output()).containsText("Jupiter is 11.0 times as wide as Earth");
        screenshot("workbench");
        assertAccessible();
        button("Switch between light and dark").click();
        page.reload();
        assertThat(page.locator("body")).hasCSS("background-color", "rgb(23, 25, 30)");
        assertThat(pane()).containsText("Neptune");
        screenshot("workbench-dark");
        assertAccessible();
    }

    @Test
    void panesAreResizedWithTheMouseAndTheKeyboard() {
        open();
        Locator splitter = find(AriaRole.SEPARATOR, "Width of the inspector");
        splitter.hover();
        page.mouse().down();
        page.mouse().move(640, 300);
        page.mouse().up();
        assertThat(splitter).hasAttribute("aria-valuenow", "50");
        splitter.press("ArrowRight");
        page.reload();
        assertThat(splitter).hasAttribute("aria-valuenow", "48");
    }

    @Test
    void browsingLinkingAndRunningNeedNoMouse() {
        given("in root let numbers = [3, 4]");
        open();
        assertThat(treeItem("numbers")).isVisible();
        Stream.of("Alt+s", "ArrowDown", "Enter").forEach(page.keyboard()::press);
        assertThat(pane()).containsText("2 rows");
        page.keyboard().press("l");
        assertThat(chips()).hasText("Vnumbers");
        page.keyboard().type(".sum()");
        command("Run");
        assertThat(output().locator(".value")).hasText("7");
        page.keyboard().press("Control+k");
        page.keyboard().type("numb");
        assertThat(dialog().getByRole(AriaRole.OPTION)).containsText("numbers");
        assertAccessible();
    }

    @Test
    void usersTextIsNeverMarkup() {
        String markup = "<img src=x onerror=alert(1)><b>bold</b>";
        given("""
                in root let `%1$s` = [struct { `%1$s`: "%1$s" }]
                in root let chart = barChart(["%1$s"], [1], "%1$s")""".formatted(markup));
        open();
        treeItem(markup).click();
        assertThat(pane().locator("tbody")).containsText(markup);
        treeItem(markup).dragTo(editor());
        assertThat(chips()).containsText("<img");
        page.keyboard().insertText(".map(row => { print(row); 1 })");
        run();
        assertThat(output()).containsText(markup);
        assertThat(page.locator("main img:not(.cm-widgetBuffer), main b")).hasCount(0);
        treeItem("chart").click();
        assertThat(pane().locator("svg.plot")).containsText("<img");
        assertThat(page.locator("main img:not(.cm-widgetBuffer), main b")).hasCount(0);
    }

    @Test
    void aLostConnectionIsShownAndRecoveredFromWithoutLosingADraft() {
        open();
        server.kill();
        try {
            assertThat(page.locator(".banner")).containsText("connection to the server is lost");
            write("// typed while the server was away");
            assertThat(page.locator(".draft-status")).hasText("Draft not yet saved");
        } finally {
            server.restart();
        }
        assertThat(page.locator(".draft-status")).hasText("Draft saved");
        assertThat(page.locator(".banner")).hasCount(0);
        server.run("in root let back = true");
        assertThat(treeItem("back")).isVisible();
        page.evaluate("localStorage.clear()");
        page.reload();
        assertThat(editor()).containsText("typed while the server was away");
    }

    @Test
    void theReadOnlyTokenBrowsesAndRunsButChangesNothing() {
        given("in root var total = 1");
        page.navigate(server.origin() + "/?token=" + Tokens.from(server.token()).readOnly() + "#pane=root/total");
        assertThat(page.getByText("Read-only")).isVisible();
        assertThat(pane().locator(".whole-text")).hasText("1");
        assertThat(button("Edit")).hasCount(0);
        write("");
        typeLink("total");
        page.keyboard().insertText(" = 2");
        run();
        assertThat(output()).containsText("ReadOnly");
    }
}
