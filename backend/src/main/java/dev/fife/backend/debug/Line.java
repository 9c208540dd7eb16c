package dev.fife.backend.debug;

import dev.fife.vm.value.Definition;

/**
 * A line of source. Its text is part of its identity, since many programs share one file name: a procedure that an
 * earlier program stored must not stop at this program's breakpoints unless it is the code that stands there now.
 */
public record Line(String file, int number, String text) {
    /** The line around an offset in a text that begins at a place. */
    static Line at(Definition.Place start, String text, int offset) {
        int within = Math.min(offset, text.length());
        int from = text.lastIndexOf('\n', within - 1) + 1;
        int to = text.indexOf('\n', within);
        int breaks = (int) text.chars().limit(from).filter(c -> c == '\n').count();
        return new Line(start.file(), start.line() + breaks, text.substring(from, to < 0 ? text.length() : to));
    }

    /** The text of a procedure or quote may begin and end in the middle of a line. */
    boolean includes(Line part) {
        return number == part.number && file.equals(part.file) && text.contains(part.text.strip());
    }
}
