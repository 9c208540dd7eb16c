package dev.fife.vm.value;

import java.util.List;

/**
 * Code with links: a program on its way to the compiler, or a value of type {@code source}. Each link covers a range of
 * the text. What stands in that range is only for people to read, and is never scanned.
 *
 * @param links in order of position, not overlapping
 */
public record Source(String text, List<Placed> links, Form form) {
    public enum Form {
        /** Statements, or one expression. */
        CODE,
        ARGUMENT,
        ARM
    }

    public record Placed(int start, int end, Link link) {}

    public static Source of(String text) {
        return new Source(text, List.of(), Form.CODE);
    }
}
