package dev.fife.generators.exchange;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Text with separators, read by FastCSV. */
final class CsvGrid implements Grid {
    private static final String SEPARATORS = "\t;,|";
    private static final int SAMPLE_LINES = 200;
    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=(.)\"?[ \t]*(?:\r\n?|\n)");

    /** FastCSV lets an unclosed quote swallow the rest of a file. It shows by swallowing this last line too. */
    private static final String END = "\uffff";

    /** Like {@link #END}, a code that Unicode keeps out of text. */
    private static final char NO_QUOTE = '\ufdd0';

    private final TextFile file;
    private final char separator;
    private final boolean hinted;
    private final char quote;

    /** @param expected the names that the header should have, if they are known */
    CsvGrid(TextFile file, Reading reading, Set<String> expected) throws IOException {
        Character stated = reading.options.separator;
        String sample = file.sample();
        Matcher hint = EXCEL_HINT.matcher(sample);
        this.file = file;
        this.hinted = hint.lookingAt() && !hint.group(1).equals("\"") && !expected.contains("sep=" + hint.group(1));
        this.separator = stated != null ? stated : hinted ? hint.group(1).charAt(0) : detect(sample, expected);
        this.quote = separator == '\t' && hasBareQuotes() ? NO_QUOTE : '"';
        if (quote == NO_QUOTE) {
            reading.note("the file's quotes do not enclose whole cells, so they were kept as text");
        }
    }

    /** Spreadsheets quote the cells of TSV as they do those of CSV, but the format itself knows no quoting. */
    private boolean hasBareQuotes() throws IOException {
        try {
            scan('"', line -> true);
            return false;
        } catch (ExchangeException misquoted) {
            return true;
        }
    }

    /** The separator is the one that gives the most lines the same number of cells. */
    private static char detect(String sample, Set<String> expected) throws IOException {
        char best = ',';
        long bestScore = 0;
        for (char candidate : SEPARATORS.toCharArray()) {
            List<Line> lines = sampleLines(sample, candidate);
            if (!lines.isEmpty()
                    && Header.names(lines.get(0), expected)
                    && (candidate == ',' || lines.get(0).width() > 1)) {
                return candidate;
            }
            int width = Header.usualWidth(lines);
            long agreeing = lines.stream().filter(line -> line.width() == width).count();
            // A separator that the first line has too beats one that only splits the data, such as a decimal comma.
            boolean inHeader =
                    lines.stream().limit(Header.MOST_TITLES).anyMatch(line -> line.width() > 1 && line.data() == 0);
            long score = width < 2
                    ? 0
                    : (agreeing * 2 + (inHeader ? 1 : 0)) * SAMPLE_LINES
                            + (candidate == '\t' || candidate == ';' ? SAMPLE_LINES / 2 : 0)
                            + Math.min(width, SAMPLE_LINES / 2 - 1);
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    private static List<Line> sampleLines(String sample, char separator) throws IOException {
        List<Line> lines = new ArrayList<>();
        try (CsvReader<Line> reader = reader(new StringReader(sample), separator, '"', new Lines())) {
            reader.stream().filter(line -> !line.isBlank()).limit(SAMPLE_LINES).forEach(lines::add);
        } catch (CsvParseException wrongSeparator) {
            // The lines before the error still count: the separator may be right, and the file broken.
            return lines;
        }
        return lines;
    }

    private static CsvReader<Line> reader(Reader text, char separator, char quote, Lines lines) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .quoteCharacter(quote)
                .commentCharacter('\ufffe')
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(true)
                .maxBufferSize(ImportLimits.TEXT_CHARS)
                .build(lines, text);
    }

    @Override
    public void scan(Predicate<Line> visit) throws IOException {
        scan(quote, visit);
    }

    private void scan(char quote, Predicate<Line> visit) throws IOException {
        Lines lines = new Lines();
        try (CsvReader<Line> reader = reader(new Ended(file.open()), separator, quote, lines)) {
            for (Iterator<Line> all = reader.iterator(); all.hasNext(); ) {
                Line line = all.next();
                if (line.cell(line.width() - 1).text().endsWith(END) && !all.hasNext()) {
                    if (line.cell(line.width() - 1).quoted()) {
                        throw new ExchangeException(place(line.number()) + " opens a quote that is never closed");
                    }
                } else if (!(hinted && line.number() == 1) && !visit.test(line)) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            throw broken(place(lines.current()), e);
        }
    }

    private static ExchangeException broken(String place, CsvParseException failure) {
        Throwable cause = failure.getCause() == null ? failure : failure.getCause();
        if (cause instanceof ExchangeException limit) {
            return limit;
        }
        String problem = String.valueOf(cause.getMessage()).contains("buffer size")
                ? " has a cell longer than the limit of " + ImportLimits.count(ImportLimits.TEXT_CHARS)
                        + " characters, or a quote that is never closed"
                : " has text after a closing quote; a quote inside a quoted cell is written twice";
        return new ExchangeException(place + problem, failure);
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    public Character separator() {
        return separator;
    }

    @Override
    public String place(long line) {
        return "line " + line;
    }

    private static final class Lines extends AbstractBaseCsvCallbackHandler<Line> {
        private List<TableCell> cells = new ArrayList<>();

        long current() {
            return getStartingLineNumber();
        }

        @Override
        protected void handleBegin(long line) {
            cells = new ArrayList<>(cells.size());
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
            if (index >= ImportLimits.COLUMNS) {
                throw Table.tooWide("line " + current());
            }
            String text = new String(buffer, offset, length);
            cells.add(quoted ? TableCell.quoted(text) : TableCell.plain(text));
        }

        @Override
        protected Line buildRecord() {
            return new Line(current(), cells.isEmpty() ? List.of(TableCell.EMPTY) : cells);
        }
    }

    /** The text, and then {@link #END} on a line of its own. */
    private static final class Ended extends FilterReader {
        private char last = '\n';
        private @Nullable Reader end;

        Ended(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (end == null) {
                int count = super.read(buffer, offset, length);
                if (count >= 0) {
                    last = count > 0 ? buffer[offset + count - 1] : last;
                    return count;
                }
                end = new StringReader(last == '\n' ? END : "\n" + END);
            }
            return end.read(buffer, offset, length);
        }
    }
}
