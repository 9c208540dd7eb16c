package dev.fife.backend.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

final class HistoryCommandsTest extends InProcessTest {
    @Test
    void theLogListsRevisionsWithTheirTagsAndShowsOneInFull() {
        output("eval", "// Stock\u001b[2J\nin root var stock = 5");
        output("tag", "before");
        output("eval", "@stock = 6\nin root let note = \"low\"");

        assertThat(undated(output("log"))).isEqualTo("2  @stock = 6\n1  [before] Stock [2J\n0  Create the store\n");
        assertThat(output("log", "-n", "1")).hasLineCount(1);
        assertThat(undated(output("log", "2"))).isEqualTo("""
                2  @stock = 6

                    @stock = 6
                    in root let note = "low"

                + note: "low"
                ~ stock: 5 -> 6
                """);
        assertThat(output("diff", "2", "before")).isEqualTo("- note: \"low\"\n~ stock: 6 -> 5\n");
        assertThat(fife("diff", "before", "-n", "1").err()).contains("more changes");
    }

    @Test
    void aTagIsNeverMovedSilently() {
        output("tag", "empty");
        output("eval", "in root let n = 1");

        assertThat(fife("tag", "empty").err()).contains("already names revision 0");
        assertThat(fife("tag", "12").err()).contains("not just a number");
        output("tag", "also empty", "--at", "empty");
        output("tag", "empty", "--delete");
        assertThat(output("tag")).isEqualTo("0  also empty\n");
        assertThat(fife("revert", "empty"))
                .isEqualTo(new Answer(1, "", "error: there is no revision or tag `empty`; the tags are also empty\n"));
        assertThat(fife("tag", "--delete").status()).isEqualTo(2);
        assertThat(fife("log", "-n", "-1").status()).isEqualTo(2);
    }

    @Test
    void collectionReportsWhatItFreed() {
        output("eval", "in root let lists = [[1], [2]]");
        output("eval", "root.drop(\"lists\")");

        assertThat(output("gc")).startsWith("Freed 0 objects and 0 revisions (0 bytes).");
        assertThat(output("gc", "--drop-history")).startsWith("Freed 4 objects and 2 revisions (");
        assertThat(output("verify")).isEqualTo("The store is sound: 2 rows and 1 object checked.\n");
    }

    @Test
    void aBackupReplacesOnlyABackupAndARestoreOnlyNothing() throws IOException {
        file("thesis.txt", "my only copy");
        output("backup", "saved");
        output("eval", "in root let n = 1");
        output("backup", "saved");

        assertThat(fife("backup", "thesis.txt").err()).contains("is not a backup");
        assertThat(folder.resolve("thesis.txt")).hasContent("my only copy");
        assertThat(fife("restore", "thesis.txt", "--store", "copy").err()).contains("not a Fife backup");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("saved", "thesis.txt");
        assertThat(fife("restore", "saved", "--store", "copy").err()).contains("as of revision 1");
        assertThat(fife("restore", "saved", "--store", "copy").err()).contains("never overwrites");
    }

    private static String undated(String log) {
        return log.replaceAll("\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d:\\d\\d  ", "");
    }
}
