package dev.fife.generators.exchange;

import static dev.fife.generators.exchange.ExchangeException.excerpt;
import static java.util.Objects.requireNonNull;

import dev.fife.generators.exchange.ColumnSurvey.Example;
import dev.fife.generators.exchange.ColumnSurvey.Tally;
import dev.fife.vm.types.Type;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Settles how one table writes its numbers and dates, and so the type of each column. A column that leaves doubt
 * follows the table's other columns; where they do not settle it either, the user is asked.
 */
final class Conventions {
    private final Grid grid;
    private final Reading reading;
    private final Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);
    private final Set<DateOrder> orders = EnumSet.noneOf(DateOrder.class);

    Conventions(Grid grid, List<ColumnSurvey> columns, Reading reading) {
        this.grid = grid;
        this.reading = reading;
        for (ColumnSurvey column : columns) {
            DecimalMark mark = likelierMark(column);
            if (mark != null && column.allFit(column.numbers(mark))) {
                marks.add(mark);
            }
            DateOrder order = column.likelierOrder();
            if (order != null && column.allFit(column.dates(order))) {
                orders.add(order);
            }
        }
    }

    /** The type that all of the column's cells fit, leaving aside missing ones. */
    Type infer(String name, ColumnSurvey column) {
        Tally numbers = column.numbers(Objects.requireNonNullElse(statedOrLikelierMark(column), DecimalMark.POINT));
        Tally dates = column.dates(Objects.requireNonNullElse(statedOrLikelierOrder(column), DateOrder.DMY));
        if (column.allFit(column.bools)) {
            return Type.BOOL;
        }
        if (column.allFit(numbers) && numbers.plainNumber) {
            numbers = column.numbers(mark(name, column));
            if (!numbers.fine || numbers.tooLongForReal == null) {
                return numbers.fine ? Type.REAL : Type.INT;
            }
            noteText(name, numbers.tooLongForReal);
        } else if (column.allFit(dates)) {
            if (!dates.zoned || !dates.unzoned) {
                return dates.fine ? Type.DATETIME : Type.DATE;
            }
            reading.note("column `" + name + "` is text, because only some of its times have a zone");
        } else {
            Stream.of(numbers, dates, column.bools)
                    .filter(tally -> tally.count * 2 >= column.values)
                    .findFirst()
                    .map(tally -> tally.firstMisfit)
                    .ifPresent(misfit -> noteText(name, misfit));
        }
        return Type.STRING;
    }

    private void noteText(String name, Example reason) {
        reading.note("column `%s` is text, because %s has %s"
                .formatted(name, grid.place(reason.line()), excerpt(reason.text())));
    }

    /** The decimal mark of a column that is to be read as numbers. */
    DecimalMark mark(String name, ColumnSurvey column) {
        DecimalMark known = statedOrLikelierMark(column);
        Example doubt = column.doubtfulNumber;
        if (known == DecimalMark.COMMA && reading.options.decimal == null && separatedBy(',')) {
            reading.note("column `" + name + "` was read with a decimal comma; if it is text, use " + asText(name));
        }
        if (known != null || doubt == null) {
            return Objects.requireNonNullElse(known, DecimalMark.POINT);
        }
        // Where commas divide the cells, a decimal point is the rule; where semicolons do, it is as often a comma.
        boolean pointIsUsual = separatedBy(',') || (!separatedBy(';') && !column.hasComma);
        if (pointIsUsual && !marks.contains(DecimalMark.COMMA)) {
            return DecimalMark.POINT;
        }
        if (marks.size() == 1 && !separatedBy(',')) {
            return marks.iterator().next();
        }
        throw new ExchangeException(
                "in column `%s`, %s on %s could be %s or %s; say which with --decimal point or --decimal comma"
                        .formatted(
                                name,
                                excerpt(doubt.text()),
                                grid.place(doubt.line()),
                                number(DecimalMark.POINT, doubt),
                                number(DecimalMark.COMMA, doubt)));
    }

    /** The order of a column that is to be read as dates. */
    DateOrder order(String name, ColumnSurvey column) {
        DateOrder order = settleOrder(name, column);
        if (column.dates(order).zoned) {
            reading.note("the times in column `" + name + "` were converted to UTC, since a datetime has no zone");
        }
        if (column.dates(order).shortYear) {
            reading.note("the two-digit years in column `%s` were taken to lie between %d and %d"
                    .formatted(name, Moment.FIRST_SHORT_YEAR, Moment.FIRST_SHORT_YEAR + 99));
        }
        return order;
    }

    private DateOrder settleOrder(String name, ColumnSurvey column) {
        DateOrder known = statedOrLikelierOrder(column);
        Example doubt = column.doubtfulDate;
        if (known != null || doubt == null) {
            return Objects.requireNonNullElse(known, DateOrder.DMY);
        }
        if (orders.size() == 1) {
            return orders.iterator().next();
        }
        // No country puts the month first in a date with dots.
        if (doubt.text().matches("\\d+\\..*")) {
            reading.note("the dates in column `" + name
                    + "` were read with the day first; if that is wrong, use --date-order mdy");
            return DateOrder.DMY;
        }
        throw new ExchangeException(
                "in column `%s`, %s on %s could be %s or %s; say which with --date-order dmy or --date-order mdy"
                        .formatted(
                                name,
                                excerpt(doubt.text()),
                                grid.place(doubt.line()),
                                date(DateOrder.DMY, doubt),
                                date(DateOrder.MDY, doubt)));
    }

    private @Nullable DecimalMark statedOrLikelierMark(ColumnSurvey column) {
        return reading.options.decimal != null ? reading.options.decimal : likelierMark(column);
    }

    /** Among commas, 192.168.100.200 is not a number with points between its thousands. */
    private @Nullable DecimalMark likelierMark(ColumnSurvey column) {
        DecimalMark mark = column.likelierMark();
        return mark == DecimalMark.COMMA && separatedBy(',') && !column.hasComma ? DecimalMark.POINT : mark;
    }

    private @Nullable DateOrder statedOrLikelierOrder(ColumnSurvey column) {
        return reading.options.dateOrder != null ? reading.options.dateOrder : column.likelierOrder();
    }

    private boolean separatedBy(char separator) {
        return Objects.equals(grid.separator(), separator);
    }

    private static String asText(String name) {
        return "--column \"" + name + "=string\"";
    }

    private static String number(DecimalMark mark, Example cell) {
        Number plain = mark.read(cell.text());
        return String.valueOf(plain != null ? plain : mark.readAmongNumbers(cell.text()));
    }

    private static LocalDate date(DateOrder order, Example cell) {
        return requireNonNull(Moment.read(cell.text(), order)).value().toLocalDate();
    }
}
