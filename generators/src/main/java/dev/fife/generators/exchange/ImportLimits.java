package dev.fife.generators.exchange;

import java.util.Locale;

/** What an import refuses. The manual's page on import and export states the same numbers. */
public final class ImportLimits {
    public static final long FILE_BYTES = 2048L << 20;
    static final long UNPACKED_BYTES = 1024L << 20;

    /** A workbook's shared strings and styles are the only parts of any file that are held in memory whole. */
    static final long WORKBOOK_PART_BYTES = 100L << 20;

    static final int TEXT_CHARS = 16_000_000;
    static final int COLUMNS = 2_000;
    static final int NESTING = 200;

    private ImportLimits() {}

    static ExchangeException tooLarge(String what, long limit) {
        return new ExchangeException(what + " is larger than the limit of " + (limit >> 20) + " MB");
    }

    static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
