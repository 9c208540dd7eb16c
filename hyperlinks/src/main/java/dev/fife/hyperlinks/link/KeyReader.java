package dev.fife.hyperlinks.link;

import dev.fife.vm.types.Type;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Tuple;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads what stands in the square brackets of a path: a literal that can be a position or a map's key. */
final class KeyReader {
    private static final Pattern NUMBER =
            Pattern.compile("-?(?:0x[\\p{XDigit}_]+|\\d[\\d_]*(?:\\.\\d[\\d_]*)?(?:[eE][+-]?\\d+)?)");

    private final Cursor cursor;

    KeyReader(Cursor cursor) {
        this.cursor = cursor;
    }

    Any key() {
        String number = cursor.skip().take(NUMBER);
        if (number != null) {
            return number(number.replace("_", ""));
        } else if (cursor.sees("\"")) {
            String text = cursor.enclosed('"');
            if (text == null) {
                throw noLiteral();
            }
            return Any.of(Type.STRING, text);
        } else if (cursor.take("(")) {
            List<Any> parts = rest();
            return parts.size() == 1
                    ? parts.get(0)
                    : Any.of(
                            new Type.Tuple(parts.stream().map(Any::type).toList()),
                            new Tuple(parts.stream().map(Any::value).toArray()));
        }
        String word = String.valueOf(cursor.name());
        return switch (word) {
            case "true", "false" -> Any.of(Type.BOOL, word.equals("true"));
            case "none" -> Any.of(new Type.Optional(Type.NEVER), None.NONE);
            case "date", "datetime" -> moment(word.equals("date"));
            default -> throw noLiteral();
        };
    }

    private static Any number(String digits) {
        try {
            if (digits.contains("x")) {
                return Any.of(Type.INT, Long.parseLong(digits.replace("0x", ""), 16));
            }
            return digits.matches("-?\\d+")
                    ? Any.of(Type.INT, Long.parseLong(digits))
                    : Any.of(Type.REAL, Double.parseDouble(digits));
        } catch (NumberFormatException tooLong) {
            throw new Unlinked(digits + " is too large for an int");
        }
    }

    private Any moment(boolean dateOnly) {
        List<Any> parts = cursor.take("(") ? rest() : List.of();
        if (parts.size() != (dateOnly ? 3 : 6) || parts.stream().anyMatch(part -> part.type() != Type.INT)) {
            throw noLiteral();
        }
        try {
            int[] n = parts.stream()
                    .mapToInt(part -> Math.toIntExact((Long) part.value()))
                    .toArray();
            LocalDate date = LocalDate.of(n[0], n[1], n[2]);
            return dateOnly ? Any.of(Type.DATE, date) : Any.of(Type.DATETIME, date.atTime(n[3], n[4], n[5]));
        } catch (DateTimeException | ArithmeticException impossible) {
            throw new Unlinked("there is no such date");
        }
    }

    /** The keys up to a closing round bracket. */
    private List<Any> rest() {
        List<Any> parts = new ArrayList<>();
        do {
            parts.add(key());
        } while (cursor.skip().take(",") && !cursor.skip().sees(")"));
        if (!cursor.take(")")) {
            throw noLiteral();
        }
        return parts;
    }

    private static Unlinked noLiteral() {
        return new Unlinked("a link is resolved before the program runs, so only a literal can stand in its [ ];"
                + " put any other index after the link, as in @people[i]");
    }
}
