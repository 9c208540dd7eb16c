package dev.fife.generators.exchange;

import dev.fife.hyperlinks.link.StorePath;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file. Whatever is left unset is worked out from the file itself.
 *
 * <p>The setters are named after the command line's options, which messages mention.
 */
public final class ImportOptions {
    @Nullable
    Format format;

    @Nullable
    Character separator;

    @Nullable
    Charset encoding;

    @Nullable
    DecimalMark decimal;

    @Nullable
    DateOrder dateOrder;

    @Nullable
    Integer headerLine;

    @Nullable
    String sheet;

    int skipFooter;
    boolean append;

    @Nullable
    StorePath typePath;

    final Map<String, ColumnType> columns = new LinkedHashMap<>();

    final Set<String> missing = new HashSet<>();

    public ImportOptions format(@Nullable Format format) {
        this.format = format;
        return this;
    }

    /** One character, or the word {@code tab}. */
    public ImportOptions separator(@Nullable String text) {
        String mark = "tab".equalsIgnoreCase(text) || "\\t".equals(text) ? "\t" : text;
        if (mark != null && (mark.length() != 1 || "\"\r\n".contains(mark))) {
            throw new ExchangeException("the separator must be `tab` or one character other than a quote, not "
                    + ExchangeException.excerpt(mark));
        }
        separator = mark == null ? null : mark.charAt(0);
        return this;
    }

    public ImportOptions encoding(@Nullable String name) {
        try {
            encoding = name == null ? null : Charset.forName(name);
            return this;
        } catch (IllegalArgumentException e) {
            throw new ExchangeException(
                    "there is no encoding `" + name + "`; common ones are utf-8, utf-16, windows-1252 and shift_jis",
                    e);
        }
    }

    public ImportOptions decimal(@Nullable DecimalMark decimal) {
        this.decimal = decimal;
        return this;
    }

    public ImportOptions dateOrder(@Nullable DateOrder dateOrder) {
        this.dateOrder = dateOrder;
        return this;
    }

    /** The line of the column names, counted from 1; 0 says that the file has none. */
    public ImportOptions headerLine(@Nullable Integer line) {
        if (line != null && line < 0) {
            throw new ExchangeException("the header's line must be 1 or more, or 0 for a file without one");
        }
        headerLine = line;
        return this;
    }

    /** How many rows at the end, such as totals, are not data. */
    public ImportOptions skipFooter(int rows) {
        if (rows < 0) {
            throw new ExchangeException("the number of footer rows cannot be negative");
        }
        skipFooter = rows;
        return this;
    }

    /** What a table writes for no value, in any column. */
    public ImportOptions missing(List<String> marks) {
        missing.addAll(marks);
        return this;
    }

    public ImportOptions sheet(@Nullable String name) {
        sheet = name;
        return this;
    }

    /** Adds the rows to the list that is already at the path, matching columns by name. */
    public ImportOptions append(boolean append) {
        this.append = append;
        return this;
    }

    /** Reads the file as the type stored at this path, or as the type of the value there, instead of inferring one. */
    public ImportOptions type(@Nullable StorePath path) {
        typePath = path;
        return this;
    }

    /** Overrides the inferred types of columns. Among several tables, {@code Table.column} picks one table's column. */
    public ImportOptions columns(Map<String, ColumnType> types) {
        columns.putAll(types);
        return this;
    }

    @Nullable
    ColumnType typeOf(String table, String column) {
        return columns.getOrDefault(table + "." + column, columns.get(column));
    }
}
