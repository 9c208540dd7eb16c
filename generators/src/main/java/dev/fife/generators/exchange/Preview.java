package dev.fife.generators.exchange;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an import would do.
 *
 * @param encoding null for a workbook
 * @param separator null unless the file is CSV
 * @param notes decisions that the user might want to change
 * @param evolutions programs that give the stored rows the file's new columns
 * @param taken whether something is stored at the path already
 */
public record Preview(
        Format format,
        @Nullable String encoding,
        @Nullable String separator,
        List<Table> tables,
        List<String> notes,
        List<String> evolutions,
        boolean taken) {
    /**
     * One list or value of the file.
     *
     * @param name empty if the file holds nothing else
     * @param sample the first rows as text, with null for {@code none}
     * @param newColumns when appending, the columns that the stored rows lack; there is then no sample
     */
    public record Table(
            String name,
            long rows,
            List<Heading> columns,
            List<List<@Nullable String>> sample,
            List<Heading> newColumns) {}

    /** A column's name, and its type as a program would write it. */
    public record Heading(String name, String type) {}
}
