package dev.fife.backend.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

final class HelpTest extends InProcessTest {
    private static List<CommandLine.Model.CommandSpec> listed() {
        Terminal terminal = new Terminal(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                OutputStream.nullOutputStream(),
                Path.of(""),
                false);
        return Main.commandLine(Commands.all(), terminal, new StoreOption(terminal, null))
                .getSubcommands()
                .values()
                .stream()
                .map(CommandLine::getCommandSpec)
                .filter(command -> !command.usageMessage().hidden())
                .toList();
    }

    @Test
    void theHelpListsEveryCommandAndExplainsEachOfItsArguments() {
        String overview = output("--help");
        for (CommandLine.Model.CommandSpec command : listed()) {
            assertThat(overview).contains("\n  " + command.name() + " ");
            assertThat(output(command.name(), "--help")).startsWith("Usage: fife " + command.name());
            assertThat(command.args())
                    .allSatisfy(argument -> assertThat(argument.description()).isNotEmpty());
        }
        assertThat(overview).doesNotContain(PromptCommand.NAME);
    }

    @Test
    void theManualNamesEveryCommand() throws IOException {
        String manual = Files.readString(Path.of("../docs/commands.md")).replace("[serve]", "serve");
        assertThat(listed()).allSatisfy(command -> assertThat(manual).contains("`fife " + command.name()));
    }

    @Test
    void aMisspeltCommandGetsASuggestion() {
        Answer answer = fife("improt");
        assertThat(answer.status()).isEqualTo(Main.USAGE);
        assertThat(answer.err()).contains("fife import");
    }

    @Test
    void bashCompletesCommandsOptionsAndTheirValues() throws IOException {
        file("completion.bash", output("completion"));
        assertThat(completed("fife impo")).isEqualTo("import");
        assertThat(completed("fife import --date-o")).isEqualTo("--date-order");
        assertThat(completed("fife export --format c")).isEqualTo("csv");
    }

    private String completed(String line) throws IOException {
        String script = "source completion.bash; COMP_LINE=$0; COMP_WORDS=($0); COMP_CWORD=$((${#COMP_WORDS[@]} - 1));"
                + " _complete_fife 2>/dev/null; echo ${COMPREPLY[@]}";
        Process bash = new ProcessBuilder("bash", "-c", script, line)
                .directory(folder.toFile())
                .start();
        return new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    }
}
