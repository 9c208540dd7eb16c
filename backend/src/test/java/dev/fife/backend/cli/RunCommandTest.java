package dev.fife.backend.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

final class RunCommandTest extends InProcessTest {
    @Test
    void evalPrintsTheValueAndRunOnlyWhatIsPrinted() {
        assertThat(output("eval", "in root let xs = [\"a\"]")).isEmpty();
        assertThat(output("eval", "@xs")).isEqualTo("[\"a\"]\n");
        assertThat(output("eval", "-1")).isEqualTo("-1\n");
        assertThat(output("eval", "-@xs.size()")).isEqualTo("-1\n");
        assertThat(piping("print(1); 2", "run", "-")).isEqualTo(new Answer(0, "1\n", ""));
    }

    @Test
    void programsRunInTurnUpToTheFirstThatFails() throws IOException {
        file(
                "a.fife",
                "in root var n = 1\n---\n@n = 2\nprint(\"\"\"\n---\n\"\"\".trim())\n--- \n@n = 3\n[0][1]\n---\n@n = 4\n");
        Answer answer = fife("run", "a.fife");
        assertThat(answer.status()).isEqualTo(1);
        assertThat(answer.out()).isEqualTo("---\n");
        assertThat(answer.err()).contains("OutOfBounds", "a.fife:9:");
        assertThat(output("eval", "@n")).isEqualTo("2\n");
    }

    @Test
    void aFileReadsTheSameInEveryEncoding() throws IOException {
        String text = "print(\"é😀\")\n---\nprint(\"\"\"a\nb\"\"\".size())\n";
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
            for (String written :
                    List.of(text, "\ufeff" + text, "\ufeff" + text.replace("\n", "\r\n"), text.replace('\n', '\r'))) {
                Files.writeString(folder.resolve("a.fife"), written, Charset.forName(charset));
                assertThat(output("run", "a.fife")).as(charset).isEqualTo("é😀\n3\n");
            }
        }
    }

    @Test
    void aFileThatCannotBeReadRunsNothing() throws IOException {
        file("good.fife", "in root let x = 1");
        Files.writeString(folder.resolve("latin.fife"), "1\nprint(\"é\")", StandardCharsets.ISO_8859_1);
        assertThat(fife("run", "good.fife", "latin.fife").err()).contains("latin.fife: line 2 is not UTF-8");
        assertThat(fife("run", "good.fife", "missing.fife").err()).contains("missing.fife: there is no such file");
        assertThat(fife("run", "good.fife", ".").status()).isEqualTo(1);
        assertThat(output("eval", "root.names()")).isEqualTo("[]\n");
    }

    @Test
    void wrongUsageHasItsOwnStatus() {
        for (String line : List.of(
                "run",
                "eval 1 2",
                "eval 1 --timeout 0",
                "eval 1 --timeout soon",
                "evil 1",
                "eval 1 --nope",
                "eval --nope")) {
            Answer answer = fife(line.split(" "));
            assertThat(answer.status()).as(line).isEqualTo(2);
            assertThat(answer.err()).as(line).contains("--help").doesNotContain("Exception");
        }
    }

    @Test
    void askReadsALineAndSaysSoWhenThereIsNone() {
        Answer answer = piping("Ada\r\n", "eval", "print(ask(\"Name?\")); ask(\"Age?\")");
        assertThat(answer.out()).isEqualTo("Ada\n");
        assertThat(answer.err()).startsWith("Name?").contains("the input ended");
    }

    @Test
    void aPastRevisionCanBeReadButNotChanged() {
        output("eval", "in root var n = 1");
        String then = Long.toString(runner.store().head().number());
        output("eval", "@n = 2");
        assertThat(output("eval", "@n", "--at", then)).isEqualTo("1\n");
        assertThat(fife("eval", "@n = 3", "--at", then).err()).contains("ReadOnly");
        assertThat(fife("eval", "1", "--at", "never").err()).contains("no revision or tag `never`");
    }

    @Test
    void aTimeoutStopsAProgram() {
        Answer answer = fife("eval", "print(1); while true {}", "--timeout", "0.5");
        assertThat(answer.status()).isEqualTo(1);
        assertThat(answer.err()).contains("time limit of 0.5 seconds");
    }

    @Test
    void aProcedureIsPackedUnpackedAndShownAsAFile() throws IOException {
        output("eval", "in root var rate = 2\n---\nin root proc f(n: int) -> int { n * @rate }");
        output("pack", "f", "f.fifepack");
        assertThat(output("unpack", "f.fifepack", "--as", "lab.g")).isEqualTo("lab.g: proc(int) -> int\n");
        assertThat(output("eval", "@rate = 3; (@f(1), @lab.g(1))")).isEqualTo("(3, 2)\n");
        assertThat(output("source", "f")).isEqualTo("proc f(n: int) -> int { n * @rate }\n");
        assertThat(fife("source", "lab.g").err()).contains("warning: line 1: no path leads to `rate`");
        file("notes.txt", "not a pack at all");
        assertThat(fife("unpack", "notes.txt", "--as", "x").err()).contains("did not write this file");
        assertThat(fife("pack", "nothing", "x.fifepack").err()).contains("no binding `nothing`");
        assertThat(folder.resolve("x.fifepack")).doesNotExist();
    }
}
