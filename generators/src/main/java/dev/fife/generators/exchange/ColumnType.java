package dev.fife.generators.exchange;

import java.util.Locale;

/** What the cells of a column can be read as. */
public enum ColumnType {
    INT,
    REAL,
    BOOL,
    DATE,
    DATETIME,
    STRING;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
