package dev.fife.generators.exchange;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What the cells of a column can be read as. */
public enum ColumnType {
    INT,
    REAL,
    BOOL,
    DATE,
    DATETIME,
    STRING;

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
