package dev.fife.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import org.junit.jupiter.api.Test;

final class EditorTest extends BrowserTest {
    private Locator options() {
        return page.locator(".cm-tooltip-autocomplete .cm-completionLabel");
    }

    @Test
    void tabsKeepTheirOwnTextAndAClosedOneCanBeReopened() {
        open();
        write("let first = \"one\" // a note");
        assertThat(editor().locator(".tok-keyword")).hasText("let");
        assertThat(editor().locator(".tok-comment")).hasText("// a note");
        button("New program").click();
        write("2 + 2");
        tab("Untitled").click();
        assertThat(editor()).containsText("first");
        button("Close this program").click();
        assertThat(editor()).hasText("2 + 2");
        button("Reopen").click();
        assertThat(editor()).containsText("first");
    }

    @Test
    void namesFieldsAndMethodsAreCompletedAndThoseThatFitComeFirst() {
        open();
        write("let zeta = \"z\"\nlet zero = 0\nlet zebra = struct { stripes: 30 }\nlet text: string = ");
        page.keyboard().type("ze");
        assertThat(options().first()).hasText("zeta");
        screenshot("editor-completion");
        page.keyboard().type("bra.");
        assertThat(options()).hasText(new String[] {"stripes"});
        write("\"a\"");
        page.keyboard().type(".upp");
        assertThat(options()).hasText(new String[] {"upper"});
        page.keyboard().press("Enter");
        assertThat(editor()).containsText("\"a\".upper");
    }

    @Test
    void linksThatFitAreOfferedFirst() {
        given("in root let alpha = 1; in root let beta = \"b\"; in root let gamma = true");
        open();
        write("let text: string = ");
        page.keyboard().type("@");
        assertThat(options().first()).hasText("beta");
    }

    @Test
    void hoveringShowsTypesAndTheLibrarysDocumentation() {
        open();
        write("sqrt(2.0)");
        editor().hover(new Locator.HoverOptions().setPosition(24, 20));
        assertThat(page.locator(".explanation code")).containsText("real");
        assertThat(page.locator(".explanation p")).containsText("root");
    }

    @Test
    void f12GoesToTheDefinitionInTheTextOrInTheStore() {
        given("in root let stored = 1");
        open();
        write("let answer = 42\nanswer");
        page.keyboard().press("F12");
        page.waitForFunction("getSelection().toString() === 'answer'");
        page.keyboard().type("x");
        assertThat(editor()).containsText("let x = 42");
        write("");
        typeLink("stored");
        page.keyboard().press("F12");
        assertThat(pane()).hasAttribute("aria-label", "stored");
    }

    @Test
    void aMistakeIsUnderlinedWhileTypingAndACommitCanMendIt() {
        open();
        write("let a = \"𝄞\"\nprint(@later + nope)");
        assertThat(editor().locator(".cm-lintRange-error")).hasText(new String[] {"@later", "nope"});
        server.run("in root let later = 1");
        assertThat(editor().locator(".cm-lintRange-error")).hasText(new String[] {"nope"});
        run();
        assertThat(output()).containsText("^^^^");
        screenshot("editor-mistake");
        assertAccessible();
        button("Go to line 2").click();
        page.waitForFunction("getSelection().toString() === 'nope'");
    }

    @Test
    void outputStreamsAndAProgramCanAsk() {
        open();
        write("print(\"before\")\nprint(\"Hello, \" + ask(\"Your name?\"))");
        editor().press("Control+Enter");
        assertThat(output()).containsText("before");
        field("Your name?").fill("Ada");
        page.keyboard().press("Enter");
        assertThat(output()).containsText("Hello, Ada");
    }

    @Test
    void aRunStartsAgainWhenTheStoreMovedUnderIt() {
        given("in root var total = 0");
        open();
        write("ask(\"Ready?\")\n@total += 1\nprint(@total)");
        editor().press("Control+Enter");
        assertThat(field("Ready?")).isVisible();
        server.run("@total = 10");
        field("Ready?").press("Enter");
        assertThat(output()).containsText("started again");
        assertThat(output().locator(".printed")).hasText("11");
    }

    @Test
    void hugeOutputKeepsOnlyItsEnd() {
        open();
        write("for i in 1..100_000 { print(i) }");
        run();
        assertThat(output()).containsText("characters left out");
        assertThat(output()).containsText("99999\n100000");
    }

    @Test
    void aDryRunShowsWhatWouldChangeAndCommitsNothing() {
        given("in root var total = 1");
        open();
        write("@total = 2");
        editor().press("Control+Shift+Enter");
        assertThat(find(AriaRole.TABLE, "Changes").locator("td")).hasText(new String[] {"total", "1", "2"});
        screenshot("editor-dry-run");
        expect("print(@total)", "1");
    }
}
