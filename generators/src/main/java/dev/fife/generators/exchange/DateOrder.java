package dev.fife.generators.exchange;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Which comes first in a date such as {@code 02/03/2026}: the day or the month. */
public enum DateOrder {
    DMY,
    MDY;

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
