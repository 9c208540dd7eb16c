package dev.fife.generators.exchange;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the line of column names under any titles, and makes field names of it. */
final class Header {
    static final int MOST_TITLES = 30;

    private Header() {}

    /**
     * The position of the header among a table's first lines that are not blank.
     *
     * @param padded whether lines have no length of their own, as in a sheet
     */
    static int find(List<Line> lines, Set<String> expected, boolean padded) {
        int last = Math.min(lines.size() - 1, MOST_TITLES);
        for (int i = 0; i <= last; i++) {
            if (names(lines.get(i), expected)) {
                return i;
            }
        }
        long fullest = lines.stream().mapToLong(Line::filled).max().orElse(0);
        int width = padded ? 0 : usualWidth(lines);
        int margin = lines.stream().mapToInt(Line::firstFilled).min().orElse(0);
        for (int i = 0; i < last; i++) {
            Line line = lines.get(i);
            boolean narrow = line.width() < width;
            boolean sparse = line.filled() < fullest && (narrow || line.filled() * 2 <= fullest + 1);
            boolean comment = line.cell(0).text().startsWith("# ");
            if (!sparse && !comment) {
                return 0;
            }
            Line next = lines.get(i + 1);
            boolean apart = next.number() > line.number() + 1;
            boolean lone = line.filled() == 1 && line.firstFilled() == margin;
            boolean full = next.filled() * 2 > fullest + 1 || next.filled() == fullest;
            if (!full || next.width() < width || next.cell(0).text().startsWith("# ")) {
                continue;
            }
            // The clearer the title, the less is asked of the header: it may then have numbers, such as years.
            if (comment || apart || (lone && narrow)) {
                return next.data() < next.filled() ? i + 1 : 0;
            }
            boolean dataBelow = lines.stream().skip(i + 2L).anyMatch(below -> below.data() > 0);
            return next.data() == 0 && (lone || dataBelow) ? i + 1 : 0;
        }
        return 0;
    }

    /** Whether the line has only names that are expected. */
    static boolean names(Line line, Set<String> expected) {
        return !expected.isEmpty() && expected.containsAll(fieldNames(line, expected));
    }

    /** The commonest number of cells; of equally common ones, the largest. */
    static int usualWidth(List<Line> lines) {
        return lines.stream().collect(Collectors.groupingBy(Line::width, Collectors.counting())).entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    /** One distinct name for each cell. A name that is already an expected one is kept exactly as it is. */
    static List<String> fieldNames(Line line, Set<String> expected) {
        List<String> written = new ArrayList<>();
        for (TableCell cell : line.cells()) {
            String exact = FormulaGuard.remove(cell.text());
            written.add(expected.contains(exact) ? exact : tidy(FormulaGuard.remove(cell.trimmed())));
        }
        Set<String> reserved = new HashSet<>(written);
        Set<String> names = new LinkedHashSet<>();
        for (String given : written) {
            String base = given.isEmpty() ? unnamed(names.size()) : given;
            String name = base;
            for (int n = 2; names.contains(name) || (!name.equals(given) && reserved.contains(name)); n++) {
                name = base + "_" + n;
            }
            names.add(name);
        }
        return new ArrayList<>(names);
    }

    static String unnamed(int column) {
        return "column" + (column + 1);
    }

    /** A program writes an unusual name between backticks on one line, so it can hold neither a backtick nor a break. */
    static String tidy(String name) {
        return name.replaceAll(" *\\p{Cc}[ \\p{Cc}]*", " ").replace('`', '\'').strip();
    }
}
