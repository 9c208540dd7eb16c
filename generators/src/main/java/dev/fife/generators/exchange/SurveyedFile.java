package dev.fife.generators.exchange;

import dev.fife.vm.types.Type;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A file after the first pass: its format and encoding are known, and so are the types of what it holds. */
record SurveyedFile(
        Format format,
        @Nullable Charset encoding,
        Contents contents,
        @Nullable Workbook workbook) implements Closeable {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] OLD_OFFICE = {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0};

    /** @param name the file's name as the user knows it, which decides only what its content leaves open */
    static SurveyedFile of(Path path, String name, Reading reading) throws IOException {
        if (Files.size(path) > ImportLimits.FILE_BYTES) {
            throw ImportLimits.tooLarge("the file", ImportLimits.FILE_BYTES);
        }
        byte[] head;
        try (InputStream in = Files.newInputStream(path)) {
            head = in.readNBytes(ZIP.length);
        }
        if (Arrays.equals(head, OLD_OFFICE)) {
            throw new ExchangeException(
                    "this is an old .xls workbook, or one with a password; save it as plain .xlsx or CSV");
        }
        Format stated = reading.options.format;
        return stated == Format.XLSX || Arrays.equals(head, ZIP) ? workbook(path, reading) : text(path, name, reading);
    }

    private static SurveyedFile workbook(Path path, Reading reading) throws IOException {
        Workbook workbook = new Workbook(path);
        try {
            return new SurveyedFile(
                    Format.XLSX,
                    null,
                    new Tables(workbook.sheets(reading.options.sheet, reading::note), reading),
                    workbook);
        } catch (IOException | RuntimeException e) {
            workbook.close();
            throw e;
        }
    }

    private static SurveyedFile text(Path path, String name, Reading reading) throws IOException {
        ImportOptions options = reading.options;
        if (options.sheet != null) {
            throw new ExchangeException("--sheet is for workbooks, and this is a text file");
        }
        TextFile file = new TextFile(path, Encodings.of(path, options.encoding, reading::note));
        reading.measureBy(file::bytesRead, Files.size(path));
        Format format = options.format != null
                ? options.format
                : options.separator != null ? Format.CSV : recognise(file.sample(), name.toLowerCase(Locale.ROOT));
        if (format == Format.CSV) {
            Type expected = reading.expected.of("");
            Grid grid = new CsvGrid(
                    file,
                    reading,
                    expected == null ? Set.of() : RowForm.ofRows(expected).names());
            return new SurveyedFile(format, file.charset(), new Tables(List.of(grid), reading), null);
        }
        JsonContents json = new JsonContents(file, format == Format.JSONL, reading);
        return new SurveyedFile(json.isLines() ? Format.JSONL : Format.JSON, file.charset(), json, null);
    }

    private static Format recognise(String sample, String name) throws IOException {
        boolean lines = name.endsWith(".jsonl") || name.endsWith(".ndjson");
        // A table is never taken for broken JSON, nor broken JSON for a table of one column.
        boolean tabular = sample.lines().findFirst().orElse("").matches("[^\\[{\"/\\s][^\t;,]*+[\t;,].*");
        boolean json = ((lines || name.endsWith(".json")) && !tabular) || Json.recognises(sample);
        return !json ? Format.CSV : lines ? Format.JSONL : Format.JSON;
    }

    @Override
    public void close() throws IOException {
        if (workbook != null) {
            workbook.close();
        }
    }
}
