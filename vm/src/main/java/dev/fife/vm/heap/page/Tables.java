package dev.fife.vm.heap.page;

import java.util.List;
import java.util.Map;

/** A way of reading the store's tables: as last committed, or inside a transaction. */
public interface Tables {
    /**
     * @param revision the newest; -1 while the database holds no store yet
     * @param generation changes whenever collection may have removed something
     */
    record Head(String identity, long revision, long generation) {}

    Head head();

    /** A page's rows up to a revision, newest first. */
    List<Row> rows(long page, long upTo, int limit);

    /** The first rows of the pages from one up to another, which is left out: by page, and then newest first. */
    List<Row> span(long first, long end, int limit);

    /** The small named records whose names start so. */
    Map<String, byte[]> notes(String prefix);

    List<Draft> drafts();
}
