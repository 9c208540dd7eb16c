package dev.fife.generators.exchange;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A date, perhaps with a time, read from one of its common spellings.
 *
 * @param value in UTC if the text gave a zone
 */
record Moment(LocalDateTime value, boolean timed, boolean zoned, boolean shortYear) {
    private static final List<String> MONTHS = List.of(
            "january",
            "february",
            "march",
            "april",
            "may",
            "june",
            "july",
            "august",
            "september",
            "october",
            "november",
            "december");
    private static final int SHORTEST = "1/2/26".length();
    private static final int LONGEST = 64;

    /** As in POSIX, a two-digit year lies between 1969 and 2068. */
    static final int FIRST_SHORT_YEAR = 1969;

    private static final String TIME =
            "(?:(?:T|,? +)(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)?"
                    + "(?:[ \u202f]?(?<half>[AP])M)? ?(?<zone>Z|UTC|GMT|[-+]\\d\\d(?::?\\d\\d)?)?)?";
    private static final String WEEKDAY = "(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]{0,6},? )?";
    private static final String DAY = "(?<d>\\d\\d?)(?:st|nd|rd|th|\\.)?";
    private static final Pattern ISO = spelling("(?<y>\\d{4}|[-+]\\d{4,9})-(?<m>\\d\\d)-(?<d>\\d\\d)");
    private static final Pattern YEAR_FIRST = spelling("(?<y>\\d{4})(?<s>[-/.])(?<m>\\d\\d?)\\k<s>(?<d>\\d\\d?)");
    // A two-digit year counts only after slashes or in 01.02.26, since 1.2.10 is a version and 10-11-12 a code.
    private static final Pattern YEAR_LAST = spelling(
            "(?=\\d+/|\\d\\d\\.\\d\\d\\.|\\d+\\D\\d+\\D\\d{4})(?<d>\\d\\d?)(?<s>[-/.])(?<m>\\d\\d?)\\k<s>(?<y>\\d{4}|\\d\\d)");
    private static final List<Pattern> UNAMBIGUOUS = List.of(
            ISO,
            YEAR_FIRST,
            spelling(WEEKDAY + DAY + "[- /]?(?<m>[a-z]{3,9})\\.?,?[- /]?(?<y>\\d{4}|\\d\\d)"),
            spelling(WEEKDAY + "(?<m>[a-z]{3,9})\\.?[- ]" + DAY + ",?[- ](?<y>\\d{4})"),
            spelling("(?<y>\\d{4})年(?<m>\\d\\d?)月(?<d>\\d\\d?)日"));

    private static Pattern spelling(String date) {
        return Pattern.compile(date + TIME, Pattern.CASE_INSENSITIVE);
    }

    static @Nullable Moment readIso(String text) {
        Matcher match = ISO.matcher(text);
        return match.matches() ? of(match, "d", "m") : null;
    }

    static @Nullable Moment read(String text, DateOrder order) {
        if (text.length() < SHORTEST || text.length() > LONGEST || !hasDigitPair(text)) {
            return null;
        }
        for (Pattern spelling : UNAMBIGUOUS) {
            Matcher match = spelling.matcher(text);
            if (match.matches()) {
                return of(match, "d", "m");
            }
        }
        Matcher match = YEAR_LAST.matcher(text);
        if (!match.matches()) {
            return null;
        }
        return order == DateOrder.DMY ? of(match, "d", "m") : of(match, "m", "d");
    }

    boolean isMidnight() {
        return value.toLocalTime().equals(LocalTime.MIDNIGHT);
    }

    // Most text fails this, and is spared the patterns.
    private static boolean hasDigitPair(String text) {
        for (int i = text.length() - 1; i > 0; i--) {
            if (Character.isDigit(text.charAt(i)) && Character.isDigit(text.charAt(i - 1))) {
                return true;
            }
        }
        return false;
    }

    private static @Nullable Moment of(Matcher match, String day, String month) {
        int year = number(match, "y");
        boolean shortYear = match.group("y").length() == 2;
        if (shortYear) {
            year = FIRST_SHORT_YEAR + Math.floorMod(year - FIRST_SHORT_YEAR, 100);
        }
        boolean timed = match.group("hour") != null;
        String zone = match.group("zone");
        try {
            LocalDateTime value = LocalDate.of(year, month(match.group(month)), number(match, day))
                    .atTime(timed ? time(match) : LocalTime.MIDNIGHT);
            if (zone != null && !Character.isLetter(zone.charAt(0))) {
                value = value.minusSeconds(ZoneOffset.of(zone).getTotalSeconds());
            }
            return new Moment(value, timed, zone != null, shortYear);
        } catch (DateTimeException noSuchDay) {
            return null;
        }
    }

    private static LocalTime time(Matcher match) {
        int hour = number(match, "hour");
        String half = match.group("half");
        if (half != null && hour <= 12) {
            hour = hour % 12 + (half.equalsIgnoreCase("P") ? 12 : 0);
        }
        String fraction = match.group("fraction");
        int nanos = fraction == null ? 0 : Integer.parseInt(fraction + "0".repeat(9 - fraction.length()));
        return LocalTime.of(hour, number(match, "minute"), number(match, "second"), nanos);
    }

    /** Gives 0, which no date accepts, for an unknown name. */
    private static int month(String text) {
        if (Character.isDigit(text.charAt(0))) {
            return Integer.parseInt(text);
        }
        String start = text.toLowerCase(Locale.ROOT);
        return IntStream.range(0, MONTHS.size())
                        .filter(i -> MONTHS.get(i).startsWith(start))
                        .findFirst()
                        .orElse(-1)
                + 1;
    }

    private static int number(Matcher match, String group) {
        String digits = match.group(group);
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
