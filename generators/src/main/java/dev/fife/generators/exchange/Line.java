package dev.fife.generators.exchange;

import java.util.List;

/** A row of a file or sheet, with the number under which its owner would look for it. */
record Line(long number, List<TableCell> cells) {
    TableCell cell(int column) {
        return column < cells.size() ? cells.get(column) : TableCell.EMPTY;
    }

    int width() {
        return cells.size();
    }

    boolean isBlank() {
        return firstFilled() == width();
    }

    int firstFilled() {
        int column = 0;
        while (column < width() && cells.get(column).isBlank()) {
            column++;
        }
        return column;
    }

    long filled() {
        return cells.stream().filter(cell -> !cell.isBlank()).count();
    }

    long data() {
        return cells.stream().filter(TableCell::looksLikeData).count();
    }
}
