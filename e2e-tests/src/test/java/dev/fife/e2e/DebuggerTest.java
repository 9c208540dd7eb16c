package dev.fife.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

final class DebuggerTest extends BrowserTest {
    private Locator status() {
        return page.locator(".run-status");
    }

    private Locator calls() {
        return find(AriaRole.LIST, "Call stack").getByRole(AriaRole.BUTTON);
    }

    private Locator variable(String name) {
        return find(AriaRole.REGION, "Variables")
                .locator("tr:has(th:text-is('" + name + "'))")
                .getByRole(AriaRole.BUTTON);
    }

    private void breakAt(int line) {
        page.locator(".editor-full .breakpoint-gutter .cm-gutterElement")
                .nth(line - 1)
                .click();
    }

    private void step(String key, int line) {
        page.keyboard().press(key);
        assertThat(status()).hasText("Paused at line " + line);
    }

    @Test
    void aRunPausesAtABreakpointAndStepsWithItsVariablesOpenInTheInspector() {
        open();
        write("""
                proc grow(xs: [int], n: int) {
                  let twice = 2 * n
                  xs.add(twice)
                }
                let numbers = [1]
                grow(numbers, 4)
                grow(numbers, 5)
                in root let kept = numbers""");
        breakAt(6);
        page.evaluate("location.hash = 'page=history'");
        assertThat(editor()).hasCount(0);
        page.goBack();
        editor().focus();
        step("Alt+Enter", 6);
        assertThat(editor().locator(".paused-line")).hasText("grow(numbers, 4)");
        variable("numbers").click();
        assertThat(pane()).containsText("numbers");

        step("F7", 2);
        step("F10", 3);
        assertThat(calls()).hasText(new String[] {"grow line 3", "program line 6"});
        assertThat(variable("twice")).hasText("8");
        screenshot("debugger");
        assertAccessible();
        calls().last().click();
        assertThat(editor().locator(".paused-line")).hasText("grow(numbers, 4)");

        step("Shift+F7", 7);
        step("F10", 8);
        assertThat(pane()).containsText("10");
        button("Continue").click();
        assertThat(status()).containsText("committed");
        assertThat(page.locator(".pane")).hasCount(0);
        expect("print(@kept)", "[1, 8, 10]");
    }

    @Test
    void stepsGoIntoAStoredGeneratorAndTheCodeThatItWrote() {
        given("""
                in root generator scaled(factor: int) {
                  let doubled = 2 * factor
                  quote {
                    proc(x: int) -> int {
                      let product = x * $doubled
                      product + 1
                    }
                  }
                }""");
        open();
        write("let f = eval(@scaled(3)) as proc(int) -> int\nprint(f(5))\nprint(f(7))");
        breakAt(1);
        breakAt(2);
        step("Alt+Enter", 1);
        step("F7", 2);
        Locator source = field("Source of the call");
        assertThat(source.locator(".paused-line")).containsText("let doubled");
        assertThat(variable("factor")).hasText("3");

        button("Continue").click();
        assertThat(editor().locator(".paused-line")).hasText("print(f(5))");
        button("Step into").click();
        assertThat(source.locator(".paused-line")).containsText("let product");
        source.getByText("product + 1").click();
        page.waitForResponse("**/breakpoints", () -> page.keyboard().press("F9"));
        button("Continue").click();
        assertThat(variable("product")).hasText("30");
        screenshot("debugger-generated");
        button("Continue").click();
        assertThat(variable("product")).hasText("42");
        button("Stop").click();
        assertThat(output()).containsText("stopped");
    }

    @Test
    void anUncaughtFaultOffersToRunAgainUpToIt() {
        open();
        write("""
                proc share(total: int, among: int) -> int {
                  total div among
                }
                let caught = try { share(1, 0) } catch e { 0 }
                for n in [3, 0] { print(share(12, n)) }""");
        run();
        button("Run again up to here").click();
        assertThat(status()).hasText("Paused at an uncaught fault");
        assertThat(page.locator(".debugger-fault")).containsText("DivideByZero");
        assertThat(editor().locator(".paused-line")).containsText("total div among");
        assertThat(variable("total")).hasText("12");
        button("Continue").click();
        assertThat(status()).hasText(Pattern.compile("^Failed"));
    }

    @Test
    void aProfileRunPutsCountsInTheGutterUntilTheTextChanges() {
        open();
        write("""
                var even = 0
                for i in 0..<1000 {
                  if i % 2 == 0 {
                    even += 1
                  }
                }""");
        command("Profile");
        assertThat(page.locator(".count-gutter .count")).hasText(new String[] {"1", "1", "1,000", "500"});
        screenshot("profile");
        editor().press("x");
        assertThat(page.locator(".count-gutter .count")).hasCount(0);
    }

    @Test
    void aProcedureShowsItsMachineCode() {
        given("in root proc twice(n: int) -> int { 2 * n }");
        open("root/twice", "code");
        assertThat(pane()).containsText("multiply_int 2, i0");
        screenshot("machine-code");
    }
}
