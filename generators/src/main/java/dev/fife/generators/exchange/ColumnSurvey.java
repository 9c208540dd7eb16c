package dev.fife.generators.exchange;

import org.jspecify.annotations.Nullable;

/** What all the cells of one column could be read as, under each way of writing numbers and dates. */
final class ColumnSurvey {
    /** After this many cells that are nothing but text, no more are tried as anything else. */
    private static final int ENOUGH_TEXT = 1000;

    /** A cell to show to the user. */
    record Example(long line, String text) {}

    /** How the cells fared under one reading. */
    static final class Tally {
        long count;

        @Nullable
        Example firstMisfit;
        /** Whether some number has a fraction, or some date a time. */
        boolean fine;

        boolean plainNumber;

        @Nullable
        Example tooLongForReal;

        boolean zoned;
        boolean unzoned;
        boolean shortYear;

        private void add(boolean fits, Example cell) {
            if (fits) {
                count++;
            } else if (firstMisfit == null) {
                firstMisfit = cell;
            }
        }
    }

    private final Tally[] numbers = {new Tally(), new Tally()};
    private final Tally[] dates = {new Tally(), new Tally()};
    final Tally bools = new Tally();
    long filled;
    long values;
    boolean hasComma;
    /** The first cell that is one number with a decimal point and another with a decimal comma. */
    @Nullable
    Example doubtfulNumber;
    /** The first cell that is one date with the day first and another with the month first. */
    @Nullable
    Example doubtfulDate;

    /** One of the words, such as NA, that say "no value" unless the column is text. */
    @Nullable
    String missingMark;

    private long texts;

    Tally numbers(DecimalMark mark) {
        return numbers[mark.ordinal()];
    }

    Tally dates(DateOrder order) {
        return dates[order.ordinal()];
    }

    void add(TableCell cell, long line) {
        filled += cell.isBlank() ? 0 : 1;
        if (cell.isMissing()) {
            missingMark = cell.isBlank() ? missingMark : cell.trimmed();
            return;
        }
        values++;
        if (texts > ENOUGH_TEXT) {
            return;
        }
        Example example = new Example(line, cell.trimmed());
        boolean comma = example.text.indexOf(',') >= 0;
        hasComma |= comma;
        Number byPoint = addNumber(cell, DecimalMark.POINT, example);
        Number byComma = addNumber(cell, DecimalMark.COMMA, example);
        if (doubtfulNumber == null && byPoint != null && byComma != null && !byPoint.equals(byComma)) {
            doubtfulNumber = example;
        }
        boolean number = byPoint != null || byComma != null;
        Moment dayFirst = addDate(number ? null : Moment.read(example.text, DateOrder.DMY), DateOrder.DMY, example);
        Moment monthFirst = addDate(number ? null : Moment.read(example.text, DateOrder.MDY), DateOrder.MDY, example);
        if (doubtfulDate == null && dayFirst != null && monthFirst != null && !dayFirst.equals(monthFirst)) {
            doubtfulDate = example;
        }
        boolean bool = cell.asBool() != null;
        bools.add(bool, example);
        texts += number || bool || dayFirst != null || monthFirst != null ? 0 : 1;
    }

    private @Nullable Number addNumber(TableCell cell, DecimalMark mark, Example example) {
        Tally tally = numbers(mark);
        Number number = cell.asNumber(mark);
        tally.plainNumber |= number != null;
        number = number != null ? number : mark.readAmongNumbers(example.text);
        tally.add(number != null, example);
        tally.fine |= number instanceof Double;
        if (tally.tooLongForReal == null && number instanceof Long whole && !DecimalMark.fitsReal(whole)) {
            tally.tooLongForReal = example;
        }
        return number;
    }

    private @Nullable Moment addDate(@Nullable Moment moment, DateOrder order, Example example) {
        Tally tally = dates(order);
        tally.add(moment != null, example);
        if (moment != null) {
            tally.fine |= moment.timed();
            tally.zoned |= moment.zoned();
            tally.unzoned |= !moment.zoned();
            tally.shortYear |= moment.shortYear();
        }
        return moment;
    }

    /** The mark under which more cells are numbers, if there is one. */
    @Nullable
    DecimalMark likelierMark() {
        long lead = numbers(DecimalMark.POINT).count - numbers(DecimalMark.COMMA).count;
        return lead == 0 ? null : lead > 0 ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    /** The order under which more cells are dates, if there is one. */
    @Nullable
    DateOrder likelierOrder() {
        long lead = dates(DateOrder.DMY).count - dates(DateOrder.MDY).count;
        return lead == 0 ? null : lead > 0 ? DateOrder.DMY : DateOrder.MDY;
    }

    boolean allFit(Tally tally) {
        return values > 0 && tally.count == values;
    }
}
