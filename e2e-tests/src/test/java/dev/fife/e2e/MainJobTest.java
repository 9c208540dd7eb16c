package dev.fife.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.JSHandle;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A new user's first half hour, on a copy of the jar that stands alone in an empty folder. */
final class MainJobTest extends BrowserTest {
    @TempDir
    Path folder;

    @Override
    protected FifeServer chooseServer() throws IOException {
        return FifeServer.startJar(Files.copy(FifeServer.JAR, folder.resolve("fife.jar")), folder.resolve("store"));
    }

    @AfterEach
    void stopServer() {
        server.close();
    }

    @Test
    void aNewUserImportsLinksRunsGeneratesEvolvesRewiresAndFindsItAllAfterAKill() {
        seeTheWorkbench();
        dropAFile();
        link();
        runStopAndLinkToAResult();
        generate();
        evolve();
        rewire();
        killAndComeBack();
    }

    private void seeTheWorkbench() {
        open();
        assertThat(page).hasURL(server.origin() + "/");
        assertThat(editor()).isVisible();
        assertThat(tab("Output")).isVisible();
        assertThat(find(AriaRole.REGION, "Inspector")).isVisible();
        assertThat(button("Load the example")).isVisible();
        screenshot("main-job-2-workbench");
    }

    private void dropAFile() {
        JSHandle dropped = page.evaluateHandle(
                """
                text => {
                  const transfer = new DataTransfer();
                  transfer.items.add(new File([text], "staff.csv"));
                  return transfer;
                }""", "name,age,desk,joined\nAda,36,12,2019-03-01\nAlan,41,,2021-11-15\nGrace,45,7,2015-06-30\n");
        page.dispatchEvent("body", "drop", Map.of("dataTransfer", dropped));
        dialog().getByRole(
                        AriaRole.BUTTON,
                        new Locator.GetByRoleOptions().setName("Import").setExact(true))
                .click();
        assertThat(pane().locator("thead .type")).hasText(new String[] {"string", "int", "int?", "date"});
        assertThat(pane().locator("tbody tr").nth(1)).containsText("Alan41none");
        screenshot("main-job-3-import");
    }

    private void link() {
        write("in root var visits = 0");
        run();
        write("let oldest: ");
        typeLink("StaffRow");
        page.keyboard().insertText(" = ");
        treeItem("staff").dragTo(editor().locator(".cm-line"), atTheEnd());
        assertThat(chips()).hasText(new String[] {"TStaffRow", "Vstaff"});
        assertThat(editor().locator(".cm-lintRange-error")).isVisible();
        screenshot("main-job-4-links");
        page.keyboard().insertText(".sortedBy(p => -p.age)[0]\n");
        typeLink("visits");
        page.keyboard().insertText(" += 1\noldest");
        assertThat(editor().locator(".cm-lintRange-error")).hasCount(0);

        page.keyboard().press("Control+a");
        page.keyboard().press("Control+x");
        assertThat(chips()).hasCount(0);
        page.keyboard().press("Control+z");
        assertThat(chips()).hasCount(3);
        page.keyboard().press("Control+a");
        page.keyboard().press("Control+v");
        assertThat(chips()).hasText(new String[] {"TStaffRow", "Vstaff", "Lvisits"});
        chips().last().click();
        assertThat(pane()).hasAttribute("aria-label", "visits");
    }

    private void runStopAndLinkToAResult() {
        run();
        assertThat(pane().locator(".whole-text")).hasText("1");
        output().locator(".value").click();
        assertThat(pane()).containsText("\"Grace\"");

        button("New program").click();
        write("print(\"busy\")\nwhile true { }");
        editor().press("Control+Enter");
        assertThat(output()).containsText("busy");
        button("Stop").click();
        assertThat(output()).containsText("stopped");

        write("");
        pane().locator("th button:has-text('age')").dragTo(editor());
        assertThat(chips()).hasText("Lresult.age");
        page.keyboard().insertText(" += 1");
        run();
        expect("print(@staff[2].age)", "46");
        assertThat(pane()).containsText("46");
        screenshot("main-job-5-result");
    }

    private void generate() {
        write("""
                in root generator greater(field: string, than: int) {
                  quote { proc(p: @StaffRow) -> bool { p.$(Name(field)) > $than } }
                }
                greater("age", 40)""");
        run();
        output().locator(".value").click();
        assertThat(pane().locator(".cm-content").first()).containsText("p.age >");
        screenshot("main-job-6-generator");
        write("let test = eval(");
        typeLink("greater");
        page.keyboard().insertText("(\"age\", 40)) as proc(@StaffRow) -> bool\nprint(@staff.count(test))");
        assertThat(chips()).hasText("Ggreater");
        run();
        assertThat(output()).hasText("2");
    }

    private void evolve() {
        write("""
                let greeting = "Hello"
                in root proc greet(p: @StaffRow) -> string { "${greeting}, ${p.name}" }
                in root let founder = @staff[0]""");
        run();
        write("""
                type Person = struct { fullName: string, born: int, joined: date, email: string? }
                let plan = evolution(type(@StaffRow), type(Person))
                plan.rename("name", "fullName")
                plan.derive("born", proc(p: @StaffRow) -> int { 2026 - p.age })
                plan.discard("age")
                plan.discard("desk")
                print(plan.source().text())
                plan.apply()""");
        run();
        treeItem("staff").click();
        assertThat(pane().locator(".column-name")).hasText(new String[] {"fullName", "born", "joined", "email"});
        assertThat(pane().locator("tbody tr").first()).containsText("Ada1990");
        expect("print((@founder == @staff[0], @greet(@founder)))", "(true, \"Hello, Ada\")");
        assertThat(page.locator(".notice.failed")).hasCount(0);
        screenshot("main-job-7-evolution");
    }

    private void rewire() {
        treeItem("greet").click();
        assertThat(pane()).containsText("p.fullName");
        tab("Wiring").click();
        button("Rewire greeting").click();
        field("greeting").fill("Welcome");
        button("Rewire").click();
        assertThat(pane()).containsText("\"Welcome\"");
        screenshot("main-job-8-wiring");
    }

    private void killAndComeBack() {
        write("print(");
        typeLink("greet");
        page.keyboard().insertText("(");
        typeLink("founder");
        page.keyboard().type("))");
        page.keyboard().press("Control+s");
        field("Name").fill("welcome");
        button("Save").click();
        assertThat(tab("welcome")).isVisible();
        assertThat(page.locator(".draft-status")).hasText("Draft saved");
        server.run("root.drop(\"founder\")");

        server.restart();
        open();
        assertThat(chips()).hasText(new String[] {"Lgreet", "Vfounder"});
        run();
        assertThat(output()).hasText("Welcome, Ada");
        treeItem("programs").click();
        treeItem("welcome").click();
        assertThat(pane().locator(".chip")).hasCount(2);
        expect("print((@staff.size(), @visits))", "(3, 1)");
        screenshot("main-job-9-restarted");
    }

    private Locator.DragToOptions atTheEnd() {
        return new Locator.DragToOptions().setTargetPosition(400, 10);
    }
}
