package dev.fife.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

final class ImportTest extends BrowserTest {
    private static final String BIRDS =
            "name,ring,mass,seen\nTern,1201,110.5,2026-05-01\n<b>Gull</b>,1202,,2026-05-13\n";

    private void drop(String name, String text) {
        page.evaluate("""
                ([name, text]) => {
                  const dataTransfer = new DataTransfer();
                  dataTransfer.items.add(new File([text], name));
                  document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
                }""", List.of(name, text));
    }

    private void submit(String verb) {
        button(verb).click();
        assertThat(dialog()).isHidden();
    }

    private String download(Runnable choose) throws IOException {
        Download download = page.waitForDownload(choose);
        return download.suggestedFilename() + "\n" + Files.readString(download.path());
    }

    @Test
    void aDroppedFileIsPreviewedAndImportedWithTheTypesThatTheUserChose() {
        open();
        drop("Sea birds.csv", BIRDS);
        assertThat(field("Type of ring")).hasValue("int");
        assertThat(find(AriaRole.REGION, "First rows")).containsText("<b>Gull</b>");
        assertThat(field("Store as")).hasValue("Sea_birds");
        screenshot("import-preview");
        assertAccessible();
        Assertions.assertThat(server.run("print(root.names())")).isEqualTo("[]");

        field("Store as").fill("coast.birds");
        field("Type of ring").selectOption("string");
        submit("Import");
        assertThat(pane()).containsText("2 rows");
        Assertions.assertThat(server.run("print(@coast.birds[1] as @coast.BirdsRow)"))
                .isEqualTo("{name: \"<b>Gull</b>\", ring: \"1202\", mass: none, seen: 2026-05-13}");
    }

    @Test
    void whatTheFileCannotSettleIsSettledInTheDialog() {
        open();
        byte[] text = "größe:due\n1:02/03/2026\n".getBytes(StandardCharsets.ISO_8859_1);
        page.waitForFileChooser(() -> button("Import a file").click())
                .setFiles(new FilePayload("bills.txt", "text/plain", text));
        assertThat(dialog()).containsText("größe:due");
        find(AriaRole.COMBOBOX, "Encoding").selectOption("windows-1251");
        assertThat(dialog()).containsText("grцЯe:due");
        find(AriaRole.COMBOBOX, "Encoding").selectOption("");
        find(AriaRole.COMBOBOX, "Separator").selectOption(":");
        assertThat(dialog().getByRole(AriaRole.ALERT)).containsText("in column `due`");
        find(AriaRole.COMBOBOX, "Date order").selectOption("mdy");
        assertThat(field("Type of due")).hasValue("date");
        submit("Import");
        Assertions.assertThat(server.run("print(@bills)")).isEqualTo("[{größe: 1, due: 2026-02-03}]");
    }

    @Test
    void aFileWithNewColumnsIsAppendedAfterTheEvolutionThatIsOffered() {
        given("""
                in root type Bird = struct { name: string, ring: int }
                in root let birds = [Bird(name: "Auk", ring: 7)]""");
        open();
        drop("birds.csv", BIRDS);
        dialog().getByRole(AriaRole.CHECKBOX).check();
        assertThat(dialog()).containsText("2 new columns: mass, seen");
        screenshot("import-evolution");
        submit("Evolve and append");
        Assertions.assertThat(server.run("print(@birds.map(b => (b.ring, b.mass)))"))
                .isEqualTo("[(7, none), (1201, 110.5), (1202, none)]");
    }

    @Test
    void aBrokenRowIsShownWithItsLineAndNothingIsImported() {
        open();
        drop("birds.csv", BIRDS + "Skua,1203\n");
        assertThat(dialog().getByRole(AriaRole.ALERT)).containsText("line 4 has 2 cells");
        page.waitForResponse("**/import", () -> button("Import").click()).finished();
        button("Cancel").click();
        Assertions.assertThat(server.run("print(root.names())")).isEqualTo("[]");
    }

    @Test
    void aTableIsDownloadedWholeOrAsItIsFiltered() throws IOException {
        given("in root let sums = [struct { label: \"=1+1\", n: 2 }, struct { label: \"ten\", n: 10 }]");
        open("root/sums");
        Assertions.assertThat(download(() -> act("Download as CSV"))).isEqualTo("sums.csv\nlabel,n\n'=1+1,2\nten,10\n");
        field("Filter the rows").fill("n > 5");
        assertThat(pane()).containsText("1 of 2 rows");
        button("Chart or download").click();
        Assertions.assertThat(download(() ->
                        find(AriaRole.MENUITEM, "Download these rows as JSON").click()))
                .isEqualToIgnoringWhitespace("sums.json [{\"label\": \"ten\", \"n\": 10}]");
    }

    @Test
    void aTableOfProceduresIsNotDownloadedButPointsToPack() {
        given("in root let steps = [proc(n: int) -> int { n + 1 }]");
        open("root/steps");
        act("Download as JSON");
        assertThat(page.locator(".notice.failed")).containsText("fife pack");
    }
}
