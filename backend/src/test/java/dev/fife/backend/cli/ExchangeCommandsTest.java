package dev.fife.backend.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

final class ExchangeCommandsTest extends InProcessTest {
    private static final String BIRDS = "name;mass\nTern;110,5\n=Gull;\n";

    @Test
    void anImportPrintsItsTypeAndMakesOneRevision() throws IOException {
        file("birds.txt", BIRDS);
        assertThat(output("import", "birds.txt", "--as", "root.coast.birds")).isEqualTo("""
                type BirdsRow = struct {
                  name: string,
                  mass: real?,
                }
                coast.birds: [BirdsRow], 2 rows
                """);
        assertThat(runner.store().head().summary()).isEqualTo("Import birds.txt as coast.birds");
        assertThat(output("eval", "@coast.birds[0] as @coast.BirdsRow")).isEqualTo("{name: \"Tern\", mass: 110.5}\n");
    }

    @Test
    void anExportThroughAPipeImportsAgainUnderItsType() {
        piping(BIRDS, "import", "-", "--as", "birds");
        for (String format : List.of("csv", "json")) {
            piping(output("export", "birds", "--format", format), "import", "-", "--as", format, "--type", "BirdsRow");
            assertThat(output("eval", "@" + format + " as [@BirdsRow]")).isEqualTo(output("eval", "@birds"));
        }
    }

    @Test
    void aRowThatFailsAfterThousandsWereSpilledLeavesTheListAsItWas() {
        piping("n\n0\n", "import", "-", "--as", "numbers");
        Answer failed = piping("n\n" + "1\n".repeat(10_000) + "many\n", "import", "-", "--as", "numbers", "--append");
        assertThat(failed.status()).isEqualTo(Main.FAULT);
        assertThat(failed.err())
                .isEqualTo(
                        "error: standard input was not imported: line 10002 has \"many\" in column `n`, whose type is int\n");
        assertThat(output("eval", "@numbers")).isEqualTo("[{n: 0}]\n");

        piping("n\n" + "1\n".repeat(10_000), "import", "-", "--as", "numbers", "--append");
        assertThat(output("eval", "@numbers.map(row => row.n).sum()")).isEqualTo("10000\n");
    }

    @Test
    void eachOptionReachesTheReader() throws IOException {
        file("odd.json", "title\nzip:due:sum\n1067:02/03/2026:1.250\nall::1.250\n");
        output(("import odd.json --as odd --format csv --separator : --encoding latin1 --header-line 2 --skip-footer 1"
                        + " --date-order mdy --decimal comma --column zip=string")
                .split(" "));
        assertThat(output("eval", "@odd")).isEqualTo("[{zip: \"1067\", due: 2026-02-03, sum: 1250}]\n");
    }

    @Test
    void mistakesAreNamedWithTheRightStatus() {
        output("eval", "in root proc one() -> int { 1 }");
        assertThat(fife("import", "gone.csv", "--as", "x"))
                .extracting(Answer::status, answer -> answer.err().contains("gone.csv: there is no such file"))
                .containsExactly(Main.FAULT, true);
        assertThat(fife("import", ".", "--as", "x").err()).contains("is a folder");
        assertThat(piping("n\n1", "import", "-", "--as", "a b").err()).contains("is not a path");
        assertThat(piping("n\n1", "import", "-", "--as", "std.x").err()).contains("is the library");
        assertThat(fife("import", "x.csv").status()).isEqualTo(Main.USAGE);
        assertThat(fife("export", "one", "--format", "xlsx").status()).isEqualTo(Main.USAGE);
        assertThat(fife("export", "two")).isEqualTo(new Answer(Main.FAULT, "", "error: nothing is stored at `two`\n"));
        assertThat(fife("export", "one", "--format", "csv").err()).contains("a procedure", "fife pack");
    }
}
