package dev.fife.generators.exchange;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** A grid seen as a header and rows of data: without its titles, blank rows and footer, and with broken rows refused. */
final class Table {
    private static final int SAMPLE_LINES = 100;

    private final Grid grid;
    private final int footer;
    private final Set<String> missing;
    private final Line header;
    private final List<String> names;
    private final int requiredWidth;
    private final List<Line> titles;

    /** @param expected the names that the header should have, if they are known */
    Table(Grid grid, ImportOptions options, Set<String> expected) throws IOException {
        this.grid = grid;
        this.footer = options.skipFooter;
        this.missing = options.missing;
        Integer stated = options.headerLine;
        List<Line> sample = new ArrayList<>();
        grid.scan(line -> {
            if (!line.isBlank() && (stated == null || line.number() >= stated)) {
                sample.add(line);
            }
            return sample.size() < SAMPLE_LINES;
        });
        if (stated != null && stated > 0 && (sample.isEmpty() || sample.get(0).number() != stated)) {
            throw new ExchangeException(grid.place(stated) + " is empty, so it cannot be the header");
        }
        int position = stated != null ? 0 : Header.find(sample, expected, isSheet());
        titles = sample.subList(0, position);
        header = sample.isEmpty()
                ? new Line(0, List.of())
                : stated != null && stated == 0
                        ? new Line(0, Collections.nCopies(sample.get(0).width(), TableCell.EMPTY))
                        : sample.get(position);
        names = Header.fieldNames(header, expected);
        // A separator after the last name does not oblige the rows to have one.
        int width = header.width();
        while (width > 0 && header.number() > 0 && header.cell(width - 1).isBlank()) {
            width--;
        }
        requiredWidth = isSheet() ? 0 : width;
    }

    static ExchangeException tooWide(String place) {
        return new ExchangeException(
                place + " has more than the limit of " + ImportLimits.count(ImportLimits.COLUMNS) + " columns");
    }

    Grid grid() {
        return grid;
    }

    Line header() {
        return header;
    }

    /** The lines above the header that were passed over on a guess. */
    List<Line> titles() {
        return titles;
    }

    String name(int column) {
        if (column < names.size()) {
            return names.get(column);
        }
        String name = Header.unnamed(column);
        return names.contains(name) ? name + "_2" : name;
    }

    /**
     * Gives the rows to {@code visit} in order, until it answers false.
     *
     * @param blanksCount whether a line of the right number of empty cells is a row
     */
    void scan(boolean blanksCount, Predicate<Line> visit) throws IOException {
        Deque<Line> held = new ArrayDeque<>();
        grid.scan(line -> {
            // An empty pair of quotes is how a table of one column writes a missing value.
            boolean counts = line.width() == header.width()
                    && (blanksCount || (line.width() == 1 && line.cell(0).quoted()));
            if (line.number() <= header.number() || (!counts && line.isBlank())) {
                return true;
            }
            held.add(line);
            return held.size() <= footer || visit.test(withoutMarks(checked(held.remove())));
        });
    }

    private Line withoutMarks(Line line) {
        return missing.isEmpty()
                ? line
                : new Line(
                        line.number(),
                        line.cells().stream()
                                .map(cell -> missing.contains(cell.trimmed()) ? TableCell.EMPTY : cell)
                                .toList());
    }

    private Line checked(Line line) {
        boolean overflows = !isSheet()
                && line.width() > header.width()
                && !new Line(0, line.cells().subList(header.width(), line.width())).isBlank();
        if (overflows || line.width() < requiredWidth) {
            throw new ExchangeException("%s has %d %s, but %s has %d; %s"
                    .formatted(
                            grid.place(line.number()),
                            line.width(),
                            line.width() == 1 ? "cell" : "cells",
                            header.number() == 0 ? "the first row" : "the header on " + grid.place(header.number()),
                            header.width(),
                            overflows
                                    ? "put quotes around a cell that holds the separator, or use --separator or --header-line"
                                    : "add the missing cells, or use --skip-footer if it is a note under the table"));
        }
        return line;
    }

    private boolean isSheet() {
        return grid.separator() == null;
    }
}
