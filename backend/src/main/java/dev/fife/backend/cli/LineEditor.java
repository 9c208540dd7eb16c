package dev.fife.backend.cli;

import dev.fife.hyperlinks.link.LinkSites;
import dev.fife.vm.syntax.Scanner;
import dev.fife.vm.syntax.Token;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jline.reader.Candidate;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal.Signal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** Reads inputs from the process's terminal with JLine. Their history is in {@code ~/.fife_history}. */
final class LineEditor implements AutoCloseable {
    private static final Set<String> MAY_END = Set.of(")", "]", "}", "!", "?", ";");

    private final org.jline.terminal.Terminal screen;
    private final LineReader reader;

    /** @param completions gives the names that could stand at the end of a text */
    LineEditor(Function<String, List<String>> completions) throws IOException {
        screen = TerminalBuilder.builder()
                .system(true)
                .encoding(StandardCharsets.UTF_8)
                .graphemeCluster(false)
                .build();
        String home = Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
        reader = LineReaderBuilder.builder()
                .terminal(screen)
                .parser(new Words())
                .completer((unused, line, candidates) -> completions
                        .apply(line.line().substring(0, line.cursor()))
                        .forEach(name -> candidates.add(new Candidate(name, name, null, null, null, null, false))))
                .variable(LineReader.HISTORY_FILE, Path.of(home, ".fife_history"))
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, "  ... ")
                // In Fife an exclamation mark is an operator, and not a reference to the history.
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .build();
    }

    /** Whether the text leaves a bracket, a long string or a comment open, or ends with an operator. */
    static boolean isUnfinished(String text) {
        List<Token> tokens = Scanner.scan(text, List.of());
        int depth = tokens.stream()
                .mapToInt(token -> token.opens() ? 1 : token.closes() ? -1 : 0)
                .sum();
        Token last = tokens.get(Math.max(0, tokens.size() - 2));
        return depth > 0
                || (last.kind() == Token.Kind.SYMBOL && !MAY_END.contains(last.text()))
                || new LinkSites(text).isQuotedAt(text.length());
    }

    /** The next whole input, which is empty after Ctrl+C and null after Ctrl+D. */
    @Nullable
    String read() {
        try {
            return reader.readLine("fife> ");
        } catch (UserInterruptException abandoned) {
            return "";
        } catch (EndOfFileException left) {
            return null;
        }
    }

    /** For a program that asks a question. */
    InputStream input() {
        return screen.input();
    }

    /** Says what Ctrl+C does while no input is being read. */
    void onInterrupt(Runnable action) {
        screen.handle(Signal.INT, signal -> action.run());
    }

    @Override
    public void close() throws IOException {
        screen.close();
    }

    /** Tells JLine where the word at the cursor starts, and when Enter only ends a line. */
    private static final class Words extends DefaultParser {
        Words() {
            setQuoteChars(new char[0]);
            setEscapeChars(null);
        }

        @Override
        public ParsedLine parse(String line, int cursor, ParseContext context) {
            if (context == ParseContext.ACCEPT_LINE && isUnfinished(line)) {
                throw new EOFError(-1, cursor, "the input is unfinished");
            }
            return super.parse(line, cursor, context);
        }

        @Override
        public boolean isDelimiterChar(CharSequence line, int position) {
            return !Character.isLetterOrDigit(line.charAt(position)) && line.charAt(position) != '_';
        }
    }
}
