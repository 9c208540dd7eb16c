package dev.fife.hyperlinks.inspect;

import dev.fife.vm.types.Type;
import dev.fife.vm.value.Order;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a user types above a table: clauses between commas, all of which must hold. A clause is a test of one column,
 * such as {@code age >= 40} or {@code name ~ ada}, or else text to find in any column. Case does not matter.
 */
final class Filter {
    private static final Pattern CLAUSE = Pattern.compile("(?:\"[^\"]*+\"|[^,])++");
    private static final Pattern TEST = Pattern.compile("([^<>=!~]+)(<=|>=|!=|==?|<|>|~)(.*)", Pattern.DOTALL);

    private final List<Predicate<IntFunction<Content>>> clauses = new ArrayList<>();

    Filter(String text, List<Table.Column> columns) {
        CLAUSE.matcher(text).results().forEach(clause -> add(clause.group().strip(), columns));
    }

    /** Tries a row, given as its cells by column. */
    boolean passes(IntFunction<Content> row) {
        return clauses.stream().allMatch(clause -> clause.test(row));
    }

    private void add(String clause, List<Table.Column> columns) {
        Matcher test = TEST.matcher(clause);
        if (test.matches()) {
            for (int i = 0; i < columns.size(); i++) {
                if (columns.get(i).name().equalsIgnoreCase(test.group(1).strip())) {
                    int column = i;
                    Predicate<Content> holds =
                            testOf(columns.get(i), test.group(2), test.group(3).strip());
                    clauses.add(row -> holds.test(row.apply(column)));
                    return;
                }
            }
        }
        String sought = folded(unquoted(clause));
        clauses.add(row -> IntStream.range(0, columns.size())
                .anyMatch(column -> textOf(row.apply(column)).contains(sought)));
    }

    private static Predicate<Content> testOf(Table.Column column, String operator, String operand) {
        String text = folded(unquoted(operand));
        if (operator.equals("~") || operand.isEmpty()) {
            return cell -> textOf(cell).contains(text);
        }
        BigDecimal number = numberIn(text);
        boolean numeric = column.kind().equals("int") || column.kind().equals("real");
        if (numeric && number == null && !text.equals("none")) {
            throw new Unseen("`" + column.name() + "` holds numbers, and `" + operand + "` is not one");
        }
        IntPredicate accepts =
                switch (operator) {
                    case "<" -> order -> order < 0;
                    case "<=" -> order -> order <= 0;
                    case ">" -> order -> order > 0;
                    case ">=" -> order -> order >= 0;
                    case "!=" -> order -> order != 0;
                    default -> order -> order == 0;
                };
        boolean ordering = operator.startsWith("<") || operator.startsWith(">");
        return cell -> !(ordering && isMissing(cell)) && accepts.test(compare(cell, text, number));
    }

    private static boolean isMissing(Content cell) {
        return cell.shape() instanceof Type.Optional || (cell.value() instanceof Double real && real.isNaN());
    }

    /** Dates compare as their ISO text, which has their order. */
    private static int compare(Content cell, String text, @Nullable BigDecimal number) {
        if (number != null && cell.shape() == Type.INT) {
            return BigDecimal.valueOf((Long) cell.value()).compareTo(number);
        }
        if (number != null && cell.shape() == Type.REAL) {
            return Double.compare((Double) cell.value() + 0.0, number.doubleValue());
        }
        return Order.compare(textOf(cell), text);
    }

    private static @Nullable BigDecimal numberIn(String text) {
        try {
            return new BigDecimal(text);
        } catch (NumberFormatException notANumber) {
            return null;
        }
    }

    private static String textOf(Content cell) {
        return folded(cell.shape() == Type.STRING ? (String) cell.value() : Glimpse.of(cell));
    }

    private static String unquoted(String text) {
        boolean quoted = text.length() >= 2 && text.startsWith("\"") && text.endsWith("\"");
        return quoted ? text.substring(1, text.length() - 1) : text;
    }

    private static String folded(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
