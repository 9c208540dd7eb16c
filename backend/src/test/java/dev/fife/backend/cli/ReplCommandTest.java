package dev.fife.backend.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

final class ReplCommandTest extends InProcessTest {
    private String session(String input) {
        Answer answer = piping(input, "repl");
        assertThat(answer.status()).as(answer.err()).isZero();
        return answer.out();
    }

    @Test
    void everyKindOfDeclarationLastsToLaterInputsAndSessions() {
        assertThat(session("""
                type Box[T] = struct { item: T }
                var count = 0
                proc wrap[T](item: T) -> Box[T] {
                  count += 1

                  Box(item: item)
                }
                let (a, b) = (wrap(1),
                  wrap("two"))
                count +
                  a.item
                """)).isEqualTo("3\n");
        assertThat(session("b\n:quit\nprint(1)")).isEqualTo("{item: \"two\"}\n");
    }

    @Test
    void aNameCanBeDeclaredAgainAndCallersFollowAProcedureOfTheSameType() {
        assertThat(session("""
                let x = 1
                let x = "was ${x}"
                x
                proc f() -> int { 1 }
                proc g() -> int { f() }
                proc f() -> int { 2 }
                g()
                proc f() -> bool { true }
                (f(), g())
                """)).isEqualTo("was 1\n2\n(true, 2)\n");
    }

    @Test
    void aFailedInputIsQuotedAsTypedChangesNothingAndDoesNotEndTheSession() {
        Answer answer = piping("let n = 1\nlet n = m\nlet n = 1 div (n - 1)\nn\n", "repl");
        assertThat(answer.err()).contains("1 | let n = m", "DivideByZero");
        assertThat(answer.out()).isEqualTo("1\n");
        assertThat(answer.status()).isEqualTo(Main.FAULT);
    }

    @Test
    void anInputThatDeclaresNothingMakesNoRevision() {
        long before = runner.store().head().number();
        assertThat(session("-1\n\"\"\"a\n\nb\"\"\".size()\nask(\"Who?\")\nAda\n"))
                .isEqualTo("-1\n4\nAda\n");
        assertThat(runner.store().head().number()).isEqualTo(before);
    }

    @Test
    void namesMembersAndPathsAreCompleted() {
        session("let total = 1\nin root.child(\"lab\") let people = [struct { `full name`: \"Ada\" }]");
        Prompt prompt = new Prompt(runner);
        assertThat(prompt.complete("1 + to")).contains("total", "today");
        assertThat(prompt.complete("print(@la")).containsExactly("lab", "repl");
        assertThat(prompt.complete("@lab.")).containsExactly("people");
        assertThat(prompt.complete("@lab.people.fi")).contains("filter");
        assertThat(prompt.complete("@lab.people[0].")).contains("`full name`");
    }
}
