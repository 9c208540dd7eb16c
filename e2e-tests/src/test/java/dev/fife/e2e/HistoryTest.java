package dev.fife.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

final class HistoryTest extends BrowserTest {
    private Locator newest(int position) {
        return page.locator(".revision-heading").nth(position);
    }

    private void givenAChangedAge() {
        given("""
                in root let ada = struct { name: "Ada", age: 36 }
                ---
                @ada.age = 37""");
        visit("#page=history&pane=root/ada");
    }

    @Test
    void aRevisionShowsItsProgramWithLiveLinksAndWhatItChanged() {
        givenAChangedAge();
        newest(0).click();
        assertThat(find(AriaRole.TABLE, "Changes").locator("tbody td")).hasText(new String[] {"ada.age", "36", "37"});
        assertThat(page.locator(".revision-details .chip")).containsText("ada");
        screenshot("history");
        assertAccessible();

        given("@ada.name = \"<i>Lovelace</i>\"");
        assertThat(newest(0)).containsText("<i>Lovelace</i>");
    }

    @Test
    void thePastIsBrowsedWithoutChangingThePresent() {
        givenAChangedAge();
        newest(1).click();
        button("Browse as of here").click();
        assertThat(pane()).containsText("36");
        button("Back to the present").click();
        assertThat(pane()).containsText("37");
    }

    @Test
    void aRevisionIsTaggedAndRevertedTo() {
        givenAChangedAge();
        newest(1).click();
        button("Tag…").click();
        field("Name").fill("before-birthday");
        button("Tag").click();
        assertThat(newest(1)).containsText("before-birthday");

        button("Revert to here…").click();
        button("Revert").click();
        assertThat(newest(2)).containsText("before-birthday");
        assertThat(pane()).containsText("36");
        Assertions.assertThat(server.run("print(@ada.age)")).isEqualTo("36");

        button("Remove the tag before-birthday").click();
        assertThat(newest(2)).not().containsText("before-birthday");
    }

    @Test
    void aLongHistoryIsShownAPageAtATime() {
        given("in root var count = 0");
        for (int i = 1; i <= 50; i++) {
            given("@count = " + i);
        }
        visit("#page=history");
        assertThat(newest(0)).containsText("count = 50");
        button("Older").click();
        assertThat(newest(0)).containsText("var count = 0");
        button("Newer").click();
        assertThat(newest(0)).containsText("count = 50");
    }
}
