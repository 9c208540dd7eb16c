package dev.fife.generators.exchange;

/** Which comes first in a date such as {@code 02/03/2026}: the day or the month. */
public enum DateOrder {
    DMY,
    MDY
}
