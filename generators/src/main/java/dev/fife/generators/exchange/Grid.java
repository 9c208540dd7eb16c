package dev.fife.generators.exchange;

import java.io.IOException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Rows of cells that can be read any number of times: a CSV file, or one sheet of a workbook. */
interface Grid {
    /** Gives the lines to {@code visit} in order, until it answers false. */
    void scan(Predicate<Line> visit) throws IOException;

    /** The sheet's name; empty for a file that is one table. */
    String name();

    /** Null for a sheet, whose cells need none, and whose rows may therefore be of any length. */
    @Nullable
    Character separator();

    /** Says where a line is, as in "line 3". */
    String place(long line);
}
