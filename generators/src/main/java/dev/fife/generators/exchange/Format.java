package dev.fife.generators.exchange;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** The kinds of file. {@code CSV} stands for any separator, tabs included. */
public enum Format {
    CSV,
    JSON,
    JSONL,
    XLSX;

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
