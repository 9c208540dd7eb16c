package dev.fife.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.ConsoleMessage;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * A test in Chromium at 1280×720, with a fresh page and an empty root. An uncaught exception in the page, an error on its
 * console, a 5xx answer or a request to another host fails the test. A failed test leaves a screenshot in
 * {@code target/screenshots}.
 */
public abstract class BrowserTest {
    private static final Set<String> SERIOUS = Set.of("serious", "critical");

    protected FifeServer server;
    protected BrowserContext context;
    protected Page page;

    private final List<String> faults = new ArrayList<>();
    private Shared shared;

    @RegisterExtension
    final BeforeEachCallback findShared = test -> shared = Shared.of(test);

    @RegisterExtension
    final AfterTestExecutionCallback photographFailure = test -> {
        if (test.getExecutionException().isPresent() && page != null) {
            screenshot("failed-" + test.getRequiredTestMethod().getName());
        }
    };

    /** A test that kills its server, or needs a new history, gives one of its own here and closes it itself. */
    protected FifeServer chooseServer() throws IOException {
        FifeServer common = shared.server();
        common.run("for name in root.names() { root.drop(name) }");
        common.call("GET", "/api/drafts", null)
                .forEach(draft ->
                        common.call("DELETE", "/api/drafts/" + draft.get("id").asText(), null));
        return common;
    }

    @BeforeEach
    final void openBrowser() throws IOException {
        server = chooseServer();
        context = shared.browser().newContext(new Browser.NewContextOptions().setViewportSize(1280, 720));
        context.setDefaultTimeout(Shared.PATIENCE_MILLIS);
        context.grantPermissions(List.of("clipboard-read", "clipboard-write"));
        context.onWebError(error -> faults.add(error.error()));
        context.onConsoleMessage(this::hear);
        context.onResponse(response -> {
            if (response.status() == 500 || !response.url().matches("(blob:)?http://127\\.0\\.0\\.1:.*")) {
                faults.add(response.status() + " from " + response.url());
            }
        });
        page = context.newPage();
    }

    /** The browser also reports each refused request, which the page has dealt with. */
    private void hear(ConsoleMessage message) {
        if (message.type().equals("error") && !message.text().startsWith("Failed to load resource")) {
            faults.add(message.text());
        }
    }

    @AfterEach
    final void closeBrowser() {
        if (context != null) {
            context.close();
        }
        Assertions.assertThat(faults)
                .as(() -> "faults in the page; the server's log:\n" + server.log())
                .isEmpty();
    }

    /** Fills the store: runs programs, divided by lines of {@code ---}, that must succeed. */
    protected final void given(String programs) {
        Stream.of(programs.split("(?m)^---$")).forEach(server::run);
    }

    /** Checks what a program prints, behind the page's back. */
    protected final void expect(String program, String printed) {
        Assertions.assertThat(server.run(program)).isEqualTo(printed);
    }

    protected final void open() {
        visit("");
    }

    /** Opens the workbench with a value, such as {@code root/lab/people}, in the inspector. */
    protected final void open(String ref) {
        visit("#pane=" + URLEncoder.encode(ref, StandardCharsets.UTF_8));
    }

    /** The same, in the view that has this id. */
    protected final void open(String ref, String view) {
        open(ref + " " + view);
    }

    /** Opens the workbench at a fragment such as {@code #page=history}. */
    protected final void visit(String fragment) {
        page.navigate(server.address() + fragment);
        assertThat(treeItem("root")).isVisible();
    }

    /** The element with this role and exactly this name. */
    protected final Locator find(AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    protected final Locator button(String name) {
        return find(AriaRole.BUTTON, name);
    }

    protected final Locator tab(String name) {
        return find(AriaRole.TAB, name);
    }

    /** An input or an editor. */
    protected final Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true))
                .and(page.locator(":is(input, select, textarea, .cm-content):visible"));
    }

    protected final Locator treeItem(String name) {
        return find(AriaRole.TREEITEM, name);
    }

    protected final Locator dialog() {
        return page.getByRole(AriaRole.DIALOG);
    }

    /** The inspector's last pane. */
    protected final Locator pane() {
        return page.locator(".pane").last();
    }

    /** The editor of the program tab that is showing. */
    protected final Locator editor() {
        return field("Program");
    }

    /** The program's links; the text of each is its letter and then its label. */
    protected final Locator chips() {
        return editor().locator(".chip");
    }

    protected final Locator output() {
        return find(AriaRole.LOG, "Output");
    }

    /** Replaces the program, as pasting would. */
    protected final void write(String text) {
        retype("Program", text);
    }

    /** Replaces the text of any editor. */
    protected final void retype(String label, String text) {
        field(label).press("Control+a");
        page.keyboard().press("Delete");
        page.keyboard().insertText(text);
    }

    /** Types {@code @} and a path at the cursor, and accepts the link that is offered for it. */
    protected final void typeLink(String path) {
        page.keyboard().insertText("@" + path);
        assertThat(page.locator(".cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled) [aria-selected]"))
                .containsText(path);
        page.keyboard().press("Enter");
    }

    /** Runs the program with Ctrl+Enter, and waits for it to succeed or fail. */
    protected final void run() {
        page.waitForResponse("**/api/runs", () -> editor().press("Control+Enter"));
        assertThat(page.locator(".run-status")).hasText(Pattern.compile("^(Finished|Failed)"));
    }

    /** Chooses from the menu of the last pane. */
    protected final void act(String title) {
        button("Actions").last().click();
        find(AriaRole.MENUITEM, title).click();
    }

    /** Runs a command through the palette. */
    protected final void command(String title) {
        page.keyboard().press("Control+k");
        field("Command, name or type").fill(title);
        assertThat(dialog().getByRole(AriaRole.OPTION).first()).containsText(title);
        page.keyboard().press("Enter");
    }

    protected final Path screenshot(String name) {
        Path file = Path.of("target", "screenshots", name + ".png");
        page.screenshot(new Page.ScreenshotOptions().setPath(file));
        return file;
    }

    /** Fails if axe finds a serious or critical fault in the page as it is now. */
    protected final void assertAccessible() {
        List<String> found = new AxeBuilder(page)
                .setLegacyMode(true).analyze().getViolations().stream()
                        .filter(rule -> SERIOUS.contains(rule.getImpact()))
                        .flatMap(rule -> rule.getNodes().stream()
                                .map(node -> rule.getId() + ": " + node.getHtml() + "\n" + node.getFailureSummary()))
                        .toList();
        Assertions.assertThat(found).isEmpty();
    }
}
