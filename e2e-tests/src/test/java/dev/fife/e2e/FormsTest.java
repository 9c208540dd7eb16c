package dev.fife.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import org.junit.jupiter.api.Test;

final class FormsTest extends BrowserTest {
    private static final String SHOP = """
            in root type Pay = variant { cash, card: string }
            in root type Order = struct { item: string, count: int, due: date?, pay: Pay }
            in root let orders = [Order(item: "tea", count: 1, pay: Pay.cash)]
            in root let usual = orders[0]
            """;

    @Test
    void aFieldIsEditedInPlaceAndAWrongEntryIsRefused() {
        given(SHOP);
        open("root/orders/0");
        button("Edit count").click();
        field("count").fill("many");
        button("Commit").click();
        assertThat(dialog()).containsText("is not a whole number");
        button("Use an expression").click();
        retype("count", "\"two\"");
        button("Commit").click();
        assertThat(dialog().getByRole(AriaRole.ALERT)).containsText("string");
        retype("count", "6 * 7");
        button("Commit").click();
        assertThat(pane()).containsText("42");

        button("Edit item").click();
        field("item").fill("\" + ${root} ⟦V|a|b|c⟧ @usual \\");
        field("item").press("Enter");
        assertThat(dialog()).hasCount(0);
        expect("print(@usual.item)", "\" + ${root} ⟦V|a|b|c⟧ @usual \\");
    }

    @Test
    void aStructIsBuiltWithADatePickerAndAChoiceOfBranch() {
        given(SHOP);
        open("root/orders");
        act("Add an element…");
        field("item").fill("milk");
        field("count").fill("2");
        field("Presence of due").selectOption("some");
        field("due").fill("2027-01-31");
        field("pay").selectOption("card");
        field("card").fill("gold");
        screenshot("forms-struct");
        assertAccessible();
        button("Add").click();
        assertThat(button("Open row 1")).isVisible();
        expect("print(@orders[1])", "{item: \"milk\", count: 2, due: 2027-01-31, pay: card(\"gold\")}");
    }

    @Test
    void bindingsAreCreatedRenamedAndDropped() {
        open("root");
        act("New binding…");
        field("Name").fill("top score");
        find(AriaRole.COMBOBOX, "Kind").selectOption("var");
        field("Definition").fill("[1, 2]");
        button("Create").click();
        treeItem("top score").click();
        assertThat(pane()).hasAttribute("aria-label", "top score");
        act("Rename…");
        field("Name").fill("best");
        button("Rename").click();
        treeItem("best").click();
        expect("print(@best)", "[1, 2]");
        assertThat(pane()).hasAttribute("aria-label", "best");
        act("Drop…");
        button("Drop").click();
        assertThat(treeItem("best")).hasCount(0);
        expect("print(root.names())", "[]");
    }

    @Test
    void whereATypeIsExpectedTheEditorOffersAFormAndTheStoredValuesThatFit() {
        given(SHOP);
        open();
        write("let day: date = ");
        page.keyboard().press("Alt+v");
        field("value").fill("2026-12-21");
        button("Insert").click();
        assertThat(editor()).containsText("date(2026, 12, 21)");
        write("let order: @Order = ");
        page.keyboard().press("Alt+v");
        field("Stored values that fit").selectOption("usual");
        button("Insert").click();
        assertThat(chips()).hasText("Vusual");
    }
}
