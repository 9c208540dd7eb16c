package dev.fife.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.SelectOption;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

final class EvolutionTest extends BrowserTest {
    private static final String PEOPLE = """
            let lab = root.child("lab")
            in lab type Person = struct { name: string, age: int }
            in lab let people = [Person(name: "Ada", age: 36), Person(name: "<b>Alan</b>", age: 41)]
            in lab proc greet(p: Person) -> string {
              // The name is all that it needs.
              "Hello, ${p.name}"
            }
            ---
            in @lab proc oldest() -> string {
              @lab.people.sortedBy(p => p.age).last()!.name
            }""";

    private void choose(String part, String fate) {
        field("What becomes of " + part).selectOption(new SelectOption().setLabel(fate));
    }

    private void derive(String part, String body) {
        button("Derive " + part).click();
        assertThat(field("Derivation of " + part)).isFocused();
        page.keyboard().insertText(body);
    }

    private Locator preview() {
        return find(AriaRole.REGION, "Preview");
    }

    private void apply() {
        button("Apply").click();
        assertThat(page.locator(".evolution-done")).containsText("The evolution is applied");
    }

    @Test
    void aFieldIsRenamedAnotherDerivedAndAProcedureMendedAndAllIsAppliedAndUndone() {
        given(PEOPLE);
        open("root/lab/people");
        act("Evolve the type…");
        retype("New type", "type Person = struct { fullName: string, born: int, email: string? }");
        assertThat(button("Rename name to fullName")).isVisible();
        screenshot("evolution-suggestions");
        button("Rename name to fullName").click();
        choose("age", "Discard");
        derive("born", "2026 - old.age");
        assertThat(find(AriaRole.LIST, "Samples of born")).containsText("→ 1990");
        screenshot("evolution-derivation");

        button("Preview").click();
        assertThat(preview()).containsText("2 values, 2 procedures, 1 problem");
        assertThat(preview()).containsText("Discarded: age");
        assertThat(find(AriaRole.REGION, "After")).containsText("\"<b>Alan</b>\"1985none");
        assertThat(find(AriaRole.TABLE, "Affected bindings")).containsText("lab.people");
        assertThat(find(AriaRole.ARTICLE, "Procedure lab.greet").locator("ins")).hasText("+ \"Hello, ${p.fullName}\"");
        assertThat(find(AriaRole.ARTICLE, "Procedure lab.oldest")).containsText("the field `age` of Person is gone");
        assertThat(button("Apply")).isDisabled();
        find(AriaRole.REGION, "After").scrollIntoViewIfNeeded();
        screenshot("evolution-preview");

        button("Mend lab.oldest").click();
        assertThat(field("New code of lab.oldest")
                        .locator(".cm-lintRange-error")
                        .first())
                .isVisible();
        field("New code of lab.oldest").scrollIntoViewIfNeeded();
        screenshot("evolution-mending");
        assertAccessible();
        retype("New code of lab.oldest", "proc() -> string { people.sortedBy(p => p.born)[0].fullName }");
        button("Preview").click();
        assertThat(preview()).containsText("0 problems");
        expect("print(@lab.people[0])", "{name: \"Ada\", age: 36}");

        apply();
        assertThat(pane()).containsText("1985");
        assertThat(find(AriaRole.TABLE, "Past versions")).containsText("struct { name: string, age: int }");
        screenshot("evolution-applied");
        expect("print(@lab.greet(@lab.people[0]) + @lab.oldest())", "Hello, Ada<b>Alan</b>");

        button("Undo").click();
        assertThat(field("Derivation of born")).containsText("2026 - old.age");
        expect("print(\"${@lab.people[0]} ${@lab.oldest()}\")", "{name: \"Ada\", age: 36} <b>Alan</b>");
    }

    @Test
    void aVariantsPlanIsSavedAsAFileThatRunsWhereTheTypesAreDeclaredAfresh() throws IOException {
        String shapes = """
                in root type Shape = variant { circle: int, dot, blob }
                in root let shapes = [Shape.circle(2), Shape.dot, Shape.blob]""";
        given(shapes);
        visit("#page=evolution");
        find(AriaRole.TABLE, "Types").getByRole(AriaRole.BUTTON).click();
        retype("New type", "type Shape = variant { round: real, dot }");
        choose("circle", "Rename to round");
        choose("blob", "Discard");
        button("Preview").click();
        assertThat(preview()).containsText("the value at shapes[2] cannot be converted");
        derive("blob", "Shape.round(0.5)");
        assertThat(find(AriaRole.LIST, "Samples of blob")).containsText("→ round(0.5)");

        page.reload();
        String file = Files.readString(
                page.waitForDownload(() -> button("Save as a file").click()).path());
        given("root.drop(\"Shape\"); root.drop(\"shapes\")\n---\n" + shapes + "\n---\n" + file);
        expect("print(@shapes)", "[round(2.0), dot, round(0.5)]");
    }
}
