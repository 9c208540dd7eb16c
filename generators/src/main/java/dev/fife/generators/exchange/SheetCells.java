package dev.fife.generators.exchange;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;

/** Turns a sheet's cells into text that reads without doubt. Only its format tells a date from a number. */
final class SheetCells {
    private static final long MILLIS_A_DAY = 86_400_000;
    private static final int LAST_DAY = 2_958_465;
    /** A spreadsheet keeps 15 digits; the file may show the binary noise beyond them. */
    private static final MathContext DIGITS = new MathContext(15);

    private static final Pattern DECORATION =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|e[-+]|;.*");

    private enum Shown {
        NUMBER,
        CODE,
        DATE,
        DATETIME,
        TIME
    }

    private final boolean from1904;
    private final Map<String, Shown> formats = new HashMap<>();

    SheetCells(boolean from1904) {
        this.from1904 = from1904;
    }

    TableCell read(Row row, int column) {
        var cell = row.getCell(column);
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return TableCell.EMPTY;
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            Object value = cell.getValue() != null ? cell.getValue() : cell.getRawValue();
            // A formula that was never calculated has no value, and must not pass for an empty cell.
            return TableCell.plain(
                    value != null ? value.toString() : cell.getFormula() != null ? "=" + cell.getFormula() : "");
        }
        String format = Objects.toString(cell.getDataFormatString(), "");
        Shown shown = shown(cell.getDataFormatId(), format);
        double days = number.doubleValue();
        if (shown == Shown.NUMBER || days < 0 || (shown != Shown.CODE && days > LAST_DAY)) {
            return new TableCell(digits(number), false, true);
        }
        long millis = Math.round(days * MILLIS_A_DAY);
        return TableCell.plain(
                switch (shown) {
                    case CODE ->
                        "0".repeat(Math.max(0, format.length() - digits(number).length())) + digits(number);
                    case TIME ->
                        String.format(
                                Locale.ROOT,
                                "%02d:%02d:%02d",
                                millis / 3_600_000,
                                millis / 60_000 % 60,
                                millis / 1000 % 60);
                    default -> {
                        LocalDateTime moment = dayZero(days).atStartOfDay().plus(Duration.ofMillis(millis));
                        yield shown == Shown.DATE && millis % MILLIS_A_DAY == 0
                                ? moment.toLocalDate().toString()
                                : moment.toString();
                    }
                });
    }

    /** Excel counts a 29 February 1900, which never was, so the days before it are one off. */
    private LocalDate dayZero(double days) {
        return from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 60 ? 31 : 30);
    }

    private static String digits(BigDecimal number) {
        BigDecimal bare = number.stripTrailingZeros();
        if (bare.scale() <= 0 && bare.precision() - bare.scale() < 19) {
            return bare.toPlainString();
        }
        return Double.toString(bare.round(DIGITS).doubleValue());
    }

    private Shown shown(@Nullable Integer id, String format) {
        // The formats of East Asian dates are built in, and have no text in the file.
        if (id != null && format.isEmpty() && ((id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 58))) {
            return Shown.DATE;
        }
        return formats.computeIfAbsent(format, SheetCells::classify);
    }

    private static Shown classify(String format) {
        String letters = DECORATION.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        boolean timed = letters.contains("h") || letters.contains("s");
        if (letters.contains("y") || letters.contains("d") || (letters.contains("m") && !timed)) {
            return timed ? Shown.DATETIME : Shown.DATE;
        }
        return timed ? Shown.TIME : format.matches("00+") ? Shown.CODE : Shown.NUMBER;
    }
}
