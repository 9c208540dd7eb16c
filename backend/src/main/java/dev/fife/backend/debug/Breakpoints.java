package dev.fife.backend.debug;

import java.util.List;
import java.util.Set;

/**
 * Where a debugged run pauses.
 *
 * @param lines of the program; one in a quote also stops the code that the quote writes
 * @param elsewhere in stored procedures and generated code
 */
public record Breakpoints(Set<Integer> lines, List<Line> elsewhere) {
    boolean cover(Site site) {
        if (site.programLine() != null && lines.contains(site.programLine())) {
            return true;
        }
        for (Line line : elsewhere) {
            if (line.includes(site.line())) {
                return true;
            }
        }
        return false;
    }
}
