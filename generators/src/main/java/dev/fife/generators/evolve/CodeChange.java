package dev.fife.generators.evolve;

import dev.fife.vm.syntax.Position;
import java.util.List;

/**
 * What an evolution does to one procedure, saved program, quote or draft.
 *
 * @param path where the store holds it; for a draft, its name
 * @param id the stored object that is it or holds it; 0 for a draft
 * @param copies how many closures have this code
 * @param draft for a procedure, the new code with names for its links, as a replacement would start
 * @param problems only those of a procedure stand in the plan's way
 */
public record CodeChange(
        Kind kind,
        String path,
        String id,
        long copies,
        String before,
        String after,
        String draft,
        boolean replaced,
        List<Line> problems,
        List<Line> notes) {
    public enum Kind {
        PROCEDURE,
        PROGRAM,
        QUOTE,
        DRAFT
    }

    /** A message about a line of code. */
    public record Line(int number, int offset, String code, String message) {
        static Line at(String text, int offset, int firstLine, String message) {
            int at = Math.max(0, Math.min(offset, text.length()));
            int end = text.indexOf('\n', at);
            String code = text.substring(text.lastIndexOf('\n', at - 1) + 1, end < 0 ? text.length() : end);
            return new Line(Position.of(text, at, firstLine, 1).line(), at, code.strip(), message);
        }
    }

    CodeChange found(String path, long id, long copies) {
        return new CodeChange(kind, path, Long.toString(id), copies, before, after, draft, replaced, problems, notes);
    }
}
