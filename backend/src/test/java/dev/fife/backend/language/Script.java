package dev.fife.backend.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fife.backend.run.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Programs divided by {@code ---}, with what they should do in their comments.
 *
 * <ul>
 *   <li>{@code // expect: TEXT} is the next line of output.
 *   <li>{@code // expect error: TEXT} says that the program fails with TEXT in its report.
 *   <li>Lines that start with {@code //|} are its whole report. They go last.
 *   <li>{@code //$ ARGUMENTS} runs that command first, with {@code {here}} for the script's folder.
 *   <li>{@code //$ reopen} closes the store and opens it again first.
 * </ul>
 */
record Script(Path file, String text) {
    private static final Pattern DIVIDER = Pattern.compile("^---\n", Pattern.MULTILINE);
    private static final Pattern OUTPUT = Pattern.compile("// expect: ?(.*)");
    private static final Pattern ERROR = Pattern.compile("// expect error: (.*)");
    private static final Pattern PINNED = Pattern.compile("^//\\| ?(.*)\n?", Pattern.MULTILINE);
    private static final Pattern COMMAND = Pattern.compile("^//\\$ (.*)", Pattern.MULTILINE);
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");
    private static final String REOPEN = "reopen";

    /** The scripts or pages in a folder, or those whose path has the text of {@code -Dscripts}. */
    static List<Path> find(Path folder, String suffix) throws IOException {
        String wanted = System.getProperty("scripts", "");
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(suffix))
                    .filter(file -> file.toString().replace('\\', '/').contains(wanted))
                    .sorted()
                    .toList();
        }
    }

    static Script read(Path file) throws IOException {
        return new Script(file, Files.readString(file).replace("\r\n", "\n"));
    }

    List<String> programs() {
        return List.of(DIVIDER.split(text, -1));
    }

    /** Whether it could notice, or disturb, what other scripts leave in a store's history. */
    boolean needsOwnStore() {
        return all(COMMAND, text).stream().anyMatch(command -> !command.equals(REOPEN));
    }

    /** A program without its expectations, which a report would otherwise quote. */
    static String code(String program) {
        return PINNED.matcher(program).replaceAll("").replaceAll(" *// expect.*", "");
    }

    /** Unless {@code allOutput}, a program that expects no output may print anything. */
    void check(TestStore store, boolean allOutput) {
        check(store, allOutput, 1);
    }

    /** The same, for a script that starts at this line of its file. */
    void check(TestStore store, boolean allOutput, int firstLine) {
        int line = firstLine;
        for (String program : programs()) {
            Outcome outcome = perform(store, program);
            String place = file.getFileName() + ", the program at line " + line;
            List<String> errors = all(ERROR, program);
            List<String> report = all(PINNED, program);
            List<String> output = all(OUTPUT, program);
            assertThat(outcome.ok())
                    .withFailMessage(
                            "%s %s", place, outcome.ok() ? "should have failed" : "failed:\n" + outcome.report())
                    .isEqualTo(errors.isEmpty() && report.isEmpty());
            errors.forEach(part -> assertThat(outcome.report()).as(place).contains(part));
            if (!report.isEmpty()) {
                assertThat(outcome.report().replaceAll("(?m) +$", "")).as(place).isEqualTo(String.join("\n", report));
            }
            if (allOutput || !output.isEmpty()) {
                assertThat(outcome.output().lines()).as(place).containsExactlyElementsOf(output);
            }
            line += (int) program.lines().count() + 1;
        }
    }

    /** The script with each pinned report replaced by the one that its program gives now. */
    Script pinned(TestStore store) {
        List<String> programs = new ArrayList<>();
        for (String program : programs()) {
            Outcome outcome = perform(store, program);
            String report = outcome.report()
                    .lines()
                    .map(row -> ("//| " + row).stripTrailing() + "\n")
                    .collect(Collectors.joining());
            boolean repin = !outcome.ok() && PINNED.matcher(program).find();
            programs.add(repin ? PINNED.matcher(program).replaceAll("") + report : program);
        }
        return new Script(file, String.join("---\n", programs));
    }

    private Outcome perform(TestStore store, String program) {
        for (String command : all(COMMAND, program)) {
            if (command.equals(REOPEN)) {
                store.reopen();
            } else {
                store.command(WORD.matcher(command)
                        .results()
                        .map(word -> word.group(3) != null
                                ? word.group(3)
                                : word.group().substring(1, word.group().length() - 1))
                        .map(word -> word.replace(
                                "{here}", file.toAbsolutePath().getParent().toString()))
                        .toList());
            }
        }
        if (Boolean.getBoolean(REOPEN)) {
            store.reopen();
        }
        return store.run(code(program));
    }

    private static List<String> all(Pattern marker, String text) {
        return marker.matcher(text).results().map(found -> found.group(1)).toList();
    }
}
