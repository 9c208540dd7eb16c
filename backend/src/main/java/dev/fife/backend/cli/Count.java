package dev.fife.backend.cli;

import java.util.Locale;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an option that counts something. */
final class Count implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
        if (!text.matches("[0-9]{1,9}")) {
            throw new TypeConversionException("'" + text + "' is not a whole number from 0 to 999999999");
        }
        return Integer.valueOf(text);
    }

    /** Such as "1 object" or "1,200 objects". */
    static String of(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    static String bytes(long count) {
        if (count < 1000) {
            return of(count, "byte");
        }
        boolean small = count < 1_000_000;
        return String.format(Locale.ROOT, "%,.1f %s", count / (small ? 1e3 : 1e6), small ? "KB" : "MB");
    }
}
