package dev.fife.vm.syntax;

/** A line and a column, counted from 1. Columns count code points. */
public record Position(int line, int column) {
    /** Where an offset lies in a text that itself starts at the given line and column. */
    public static Position of(String text, int offset, int firstLine, int firstColumn) {
        int at = Math.max(0, Math.min(offset, text.length()));
        int lineStart = text.lastIndexOf('\n', at - 1) + 1;
        int line = firstLine
                + (int) text.chars().limit(lineStart).filter(c -> c == '\n').count();
        return new Position(line, text.codePointCount(lineStart, at) + (lineStart == 0 ? firstColumn : 1));
    }
}
