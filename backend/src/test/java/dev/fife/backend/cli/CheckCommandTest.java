package dev.fife.backend.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

final class CheckCommandTest extends InProcessTest {
    private static final String DECLARING = "in root let ages = [36]\nprint(\"ran\")\n---\n";

    @Test
    void aRightProgramIsNotRun() {
        assertThat(piping("in root let x = 1 div 0\nwhile true { }", "check", "-"))
                .isEqualTo(new Answer(Main.DONE, "", ""));
    }

    @Test
    void theErrorsOfEveryProgramAndFileAreReportedWithTheirLines() throws IOException {
        file("a.fife", "let a: int = \"one\"\n---\nprint(b)\n");
        file("b.fife", "\nprint(c)");
        Answer answer = fife("check", "a.fife", "b.fife");
        assertThat(answer.status()).isEqualTo(Main.FAULT);
        assertThat(answer.err()).containsSubsequence("a.fife:1:14", "a.fife:3:7", "b.fife:2:7");
    }

    @Test
    void aLaterProgramIsCheckedAgainstWhatAnEarlierOneWouldStoreAndNothingChanges() {
        long before = runner.store().head().number();
        assertThat(piping(DECLARING + "@ages.add(41)", "check", "-")).isEqualTo(new Answer(Main.DONE, "", ""));
        assertThat(piping(DECLARING + "@ages.add(\"old\")", "check", "-").err()).contains("<stdin>:4:11", "string");
        assertThat(runner.store().head().number()).isEqualTo(before);
    }

    @Test
    void programsThatBuildOnABrokenOneAddNoErrorsOfTheirOwn() {
        Answer answer = piping("print(nobody)\n" + DECLARING + "@ages.add(41)", "check", "-");
        assertThat(answer.err()).containsOnlyOnce("error:").contains("checking stopped at <stdin>:5");
    }
}
