package dev.fife.vm.library;

import dev.fife.vm.value.Fault;
import dev.fife.vm.value.Raised;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;

/** Dates and times on the Gregorian calendar, without a time zone. */
public final class Dates {
    private static final int LAST_YEAR = 9999;

    private Dates() {}

    @Provides(
            value = "date(year: int, month: int, day: int) -> date",
            doc = "A day of the years 0 to 9999. Raises `Invalid` if there is no such day.")
    public static LocalDate date(long year, long month, long day) {
        if (year < 0 || year > LAST_YEAR) {
            throw Fault.INVALID.raise("a year lies between 0 and " + LAST_YEAR + ", and " + year + " does not");
        }
        try {
            return LocalDate.of((int) year, Math.toIntExact(month), Math.toIntExact(day));
        } catch (DateTimeException | ArithmeticException noSuchDay) {
            throw Fault.INVALID.raise("there is no day " + day + " in month " + month + " of " + year);
        }
    }

    @Provides(
            value = "datetime(year: int, month: int, day: int, hour: int, minute: int, second: int) -> datetime",
            doc = "A time of a day. Raises `Invalid` if there is no such time.")
    public static LocalDateTime datetime(long year, long month, long day, long hour, long minute, long second) {
        return atTime(date(year, month, day), hour, minute, second);
    }

    @Provides(
            value = "datetime(year: int, month: int, day: int, hour: int, minute: int) -> datetime",
            doc = "The start of a minute.")
    public static LocalDateTime datetime(long year, long month, long day, long hour, long minute) {
        return datetime(year, month, day, hour, minute, 0);
    }

    @Provides(value = "today() -> date", doc = "The date where the program runs.")
    public static LocalDate today() {
        return now().toLocalDate();
    }

    @Provides(value = "now() -> datetime", doc = "The time where the program runs, to the second.")
    public static LocalDateTime now() {
        return LocalDateTime.now(ZoneId.systemDefault()).truncatedTo(ChronoUnit.SECONDS);
    }

    @Provides(value = ".atTime(d: date, hour: int, minute: int, second: int) -> datetime", doc = "A time of this day.")
    public static LocalDateTime atTime(LocalDate d, long hour, long minute, long second) {
        try {
            return d.atTime(Math.toIntExact(hour), Math.toIntExact(minute), Math.toIntExact(second));
        } catch (DateTimeException | ArithmeticException noSuchTime) {
            throw Fault.INVALID.raise("no day has hour " + hour + ", minute " + minute + " and second " + second);
        }
    }

    @Provides(value = ".date(t: datetime) -> date", doc = "The day, without the time.")
    public static LocalDate date(LocalDateTime t) {
        return t.toLocalDate();
    }

    @Provides(value = ".year(d: date) -> int", doc = "The year.")
    public static long year(LocalDate d) {
        return d.getYear();
    }

    @Provides(value = ".year(t: datetime) -> int", doc = "The year.")
    public static long year(LocalDateTime t) {
        return t.getYear();
    }

    @Provides(value = ".month(d: date) -> int", doc = "The month, from 1 to 12.")
    public static long month(LocalDate d) {
        return d.getMonthValue();
    }

    @Provides(value = ".month(t: datetime) -> int", doc = "The month, from 1 to 12.")
    public static long month(LocalDateTime t) {
        return t.getMonthValue();
    }

    @Provides(value = ".day(d: date) -> int", doc = "The day of the month, from 1.")
    public static long day(LocalDate d) {
        return d.getDayOfMonth();
    }

    @Provides(value = ".day(t: datetime) -> int", doc = "The day of the month, from 1.")
    public static long day(LocalDateTime t) {
        return t.getDayOfMonth();
    }

    @Provides(value = ".weekday(d: date) -> int", doc = "The day of the week, from 1 for Monday to 7 for Sunday.")
    public static long weekday(LocalDate d) {
        return d.getDayOfWeek().getValue();
    }

    @Provides(value = ".weekday(t: datetime) -> int", doc = "The day of the week, from 1 for Monday to 7 for Sunday.")
    public static long weekday(LocalDateTime t) {
        return t.getDayOfWeek().getValue();
    }

    @Provides(value = ".hour(t: datetime) -> int", doc = "The hour, from 0 to 23.")
    public static long hour(LocalDateTime t) {
        return t.getHour();
    }

    @Provides(value = ".minute(t: datetime) -> int", doc = "The minute, from 0 to 59.")
    public static long minute(LocalDateTime t) {
        return t.getMinute();
    }

    @Provides(value = ".second(t: datetime) -> int", doc = "The second, from 0 to 59.")
    public static long second(LocalDateTime t) {
        return t.getSecond();
    }

    @Provides(
            value = ".plusDays(d: date, days: int) -> date",
            doc = "That many days later; earlier for a negative number.")
    public static LocalDate plusDays(LocalDate d, long days) {
        return (LocalDate) plus(d, days, ChronoUnit.DAYS);
    }

    @Provides(
            value = ".plusDays(t: datetime, days: int) -> datetime",
            doc = "That many days later; earlier for a negative number.")
    public static LocalDateTime plusDays(LocalDateTime t, long days) {
        return (LocalDateTime) plus(t, days, ChronoUnit.DAYS);
    }

    @Provides(
            value = ".plusMonths(d: date, months: int) -> date",
            doc = "That many months later, on the last day of the month if it is too short.")
    public static LocalDate plusMonths(LocalDate d, long months) {
        return (LocalDate) plus(d, months, ChronoUnit.MONTHS);
    }

    @Provides(
            value = ".plusMonths(t: datetime, months: int) -> datetime",
            doc = "That many months later, on the last day of the month if it is too short.")
    public static LocalDateTime plusMonths(LocalDateTime t, long months) {
        return (LocalDateTime) plus(t, months, ChronoUnit.MONTHS);
    }

    @Provides(value = ".plusSeconds(t: datetime, seconds: int) -> datetime", doc = "That many seconds later.")
    public static LocalDateTime plusSeconds(LocalDateTime t, long seconds) {
        return (LocalDateTime) plus(t, seconds, ChronoUnit.SECONDS);
    }

    @Provides(
            value = ".daysUntil(d: date, other: date) -> int",
            doc = "The whole days from this to `other`; negative if that is earlier.")
    public static long daysUntil(LocalDate d, LocalDate other) {
        return d.until(other, ChronoUnit.DAYS);
    }

    @Provides(
            value = ".daysUntil(t: datetime, other: datetime) -> int",
            doc = "The whole days from this to `other`; negative if that is earlier.")
    public static long daysUntil(LocalDateTime t, LocalDateTime other) {
        return t.until(other, ChronoUnit.DAYS);
    }

    @Provides(
            value = ".secondsUntil(t: datetime, other: datetime) -> int",
            doc = "The whole seconds from this to `other`; negative if that is earlier.")
    public static long secondsUntil(LocalDateTime t, LocalDateTime other) {
        return t.until(other, ChronoUnit.SECONDS);
    }

    private static Temporal plus(Temporal start, long amount, ChronoUnit unit) {
        Temporal end;
        try {
            end = start.plus(amount, unit);
        } catch (DateTimeException | ArithmeticException tooFar) {
            throw outOfRange();
        }
        int year = end.get(ChronoField.YEAR);
        if (year < 0 || year > LAST_YEAR) {
            throw outOfRange();
        }
        return end;
    }

    private static Raised outOfRange() {
        return Fault.OVERFLOW.raise("the date would lie outside the years 0 to " + LAST_YEAR);
    }
}
