package dev.fife.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.util.List;
import org.junit.jupiter.api.Test;

final class InspectorTest extends BrowserTest {
    private static final String LAB = """
            in root type Person = struct { name: string, age: int, boss: Person? }
            let ada = Person(name: "Ada", age: 36)
            in root let people = [ada, Person(name: "Alan", age: 41, boss: ada), Person(name: "Joan", age: 29, boss: ada)]
            in root var count = 0
            """;

    private Locator row(int index) {
        return button("Open row " + index);
    }

    @Test
    void panesOpenToTheRightWithBackForwardAndAnAddressAndLookingChangesNothing() {
        given(LAB);
        String revision =
                server.call("GET", "/api/health", null).get("revision").asText();
        open("root/people");
        row(1).click();
        pane().locator("th button:has-text('boss')").click();
        assertThat(page.locator(".pane")).hasCount(3);
        assertThat(pane()).containsText("\"Ada\"");
        screenshot("inspector-panes");
        assertAccessible();

        button("Back").click();
        assertThat(page.locator(".pane")).hasCount(2);
        button("Forward").click();
        assertThat(page.locator(".pane")).hasCount(3);
        act("Copy the address");
        assertThat(page.locator(".notice")).containsText("Copied");
        page.navigate((String) page.evaluate("navigator.clipboard.readText()"));
        assertThat(page.locator(".pane")).hasCount(1);
        assertThat(pane()).containsText("\"Ada\"");
        assertThat(page.locator(".revision")).hasText("Revision " + revision);
    }

    @Test
    void openViewsFollowCommits() {
        given(LAB);
        open("root/people");
        row(0).click();
        assertThat(pane()).containsText("36");
        server.run("@people[0].age = 37; @people.add(@people[0]); in root let fresh = 1");
        assertThat(pane()).containsText("37");
        assertThat(row(3)).isAttached();
        assertThat(treeItem("fresh")).isVisible();
        server.run("root.drop(\"people\")");
        assertThat(pane()).containsText("root has no part `people`");
    }

    @Test
    void aTableScrollsVirtuallyAndSortsAndFiltersOnTheServer() {
        given("""
                in root let rows: [struct { n: int, parity: string }] = []
                for n in 0..<50_000 { rows.add(struct { n: n, parity: if n % 2 == 0 { "even" } else { "odd" } }) }""");
        open("root/rows");
        assertThat(row(0)).isVisible();
        find(AriaRole.REGION, "Rows").evaluate("rows => rows.scrollTop = rows.scrollHeight");
        assertThat(row(49_999)).isInViewport();
        assertThat(pane().locator("tbody tr").nth(40)).not().isAttached();

        field("Filter the rows").fill("n < 1000, odd");
        assertThat(pane()).containsText("500 of 50,000 rows");
        pane().locator("th:has-text('n') button").first().dblclick();
        assertThat(pane().locator("tbody tr").first()).containsText("999odd");
        field("Filter the rows").fill("n > many");
        assertThat(pane().getByRole(AriaRole.ALERT)).containsText("`many` is not one");
    }

    @Test
    void aMapIsATableWithItsKeys() {
        given("in root let stock = [\"pears\": 2, \"apples\": 5]");
        open("root/stock");
        assertThat(pane().locator("tbody tr")).hasText(new String[] {"0apples5", "1pears2"});
    }

    @Test
    void theGraphGrowsOnAClickAndDrawsSharedObjectsAndCyclesOnce() {
        given(LAB + "ada.boss = people[2]");
        open("root", "graph");
        assertThat(pane().locator(".node")).hasCount(2);
        button("Follow 3 →").click();
        assertThat(pane().locator(".node")).hasCount(5);
        assertThat(pane().locator(".arrow:has-text('boss')")).hasCount(3);
        screenshot("inspector-graph");
        assertAccessible();
        pane().locator(".node:has-text('Alan') .node-title").click();
        assertThat(pane().locator(".parts")).containsText("41");
    }

    @Test
    void aTypeShowsItsDeclarationAndItsInstances() {
        given(LAB);
        open("root/Person");
        assertThat(pane()).containsText("boss: Person?");
        tab("Instances").click();
        assertThat(pane().locator("tbody tr")).hasCount(3);
        assertThat(pane().locator("tbody tr:has-text('people[1]')")).containsText("Alan");
    }

    @Test
    void aHugeStringIsShownAPageAtATime() {
        given("in root let long = \"a\".repeat(20_000) + \"b\".repeat(3_000_000)");
        open("root/long");
        assertThat(pane()).containsText("1 to 20,000 of 3,020,000");
        button("Next").click();
        assertThat(pane().locator(".whole-text")).hasText("b".repeat(20_000));
    }

    @Test
    void theStoreIsSearchedByNameAndByType() {
        given(LAB + "in root.child(\"deep\") var counter = 1.5");
        open();
        field("Search the store").fill("count");
        assertThat(page.locator("[aria-label=Matches] .name")).hasText(new String[] {"count", "deep.counter"});
        field("Search the store").fill("type: [Person]");
        assertThat(page.locator("[aria-label=Matches] .name")).hasText(new String[] {"people"});
    }

    @Test
    void aColumnOffersItsChartAsAProgramToKeep() {
        given(LAB);
        open("root/people");
        button("Chart or download").click();
        find(AriaRole.MENUITEM, "Chart of name").click();
        assertThat(editor()).containsText("barChart");
        assertThat(pane().locator("svg [data-mark=bar] rect")).hasCount(3);
        screenshot("inspector-chart");
        assertAccessible();
    }

    @Test
    void everyKindOfChartIsAValueThatIsDrawn() {
        given("""
                in root let line = lineChart([date(2026, 1, 1), date(2026, 2, 1)], [1, 3], "Growth")
                in root let dot = scatterChart([1, 2, 3], [2.5, 1.0, 4.0])
                in root let rect = histogram([1, 1, 2, 9])""");
        open();
        for (String mark : List.of("line", "dot", "rect")) {
            treeItem(mark).click();
            assertThat(pane().locator("svg [data-mark=" + mark + "] > *").first())
                    .isVisible();
        }
    }

    @Test
    void aProcedureInViewsBecomesATabOnEveryValueOfItsType() {
        given(LAB + """
                let views = root.child("views")
                in views proc Card(p: Person) -> string { "${p.name} is ${p.age}" }
                in views proc Staff(p: Person) -> [Person] { people.filter(other => other.boss == p) }
                in views proc Ages(all: [Person]) -> Chart { barChart(all.map(p => p.name), all.map(p => p.age)) }
                in views proc Meddling(p: Person) -> int { p.age += 1; p.age }""");
        open("root/people");
        tab("Ages").click();
        assertThat(pane().locator("svg [data-mark=bar] rect")).hasCount(3);
        tab("Table").click();
        row(0).click();
        tab("Card").click();
        assertThat(pane()).containsText("Ada is 36");
        tab("Staff").click();
        assertThat(pane().locator("tbody tr")).hasCount(2);
        tab("Meddling").click();
        assertThat(pane().getByRole(AriaRole.ALERT)).containsText("ReadOnly");
    }

    @Test
    void aCellATypeAndAFieldCanBeDraggedIntoAProgram() {
        given(LAB);
        open("root/people");
        pane().locator("td:text-is('Alan')").dragTo(editor());
        assertThat(chips()).hasText("Vpeople[1].name");
        row(2).click();
        pane().locator(".pane-type button").dragTo(editor());
        assertThat(chips()).hasCount(2);
        pane().locator("th button:has-text('age')").dragTo(editor());
        assertThat(chips()).hasText(new String[] {"Vpeople[1].name", "TPerson", "Lpeople[2].age"});
    }
}
