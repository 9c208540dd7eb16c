package dev.fife.generators.exchange;

import dev.fife.vm.value.ListValue;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** What the readers of one file share: the user's wishes, the notes for the user, and the count of rows. */
final class Reading {
    private static final int ROWS_A_REPORT = 4096;

    final ImportOptions options;
    final Expectation expected;
    private final Progress progress;
    private final Consumer<ListValue> spill;
    private final Set<String> notes = new LinkedHashSet<>();
    private Progress.Stage stage = Progress.Stage.SURVEYING;
    private LongSupplier position = () -> 0;
    private long length;
    private long rows;

    Reading(ImportOptions options, Expectation expected, Progress progress, Consumer<ListValue> spill) {
        this.options = options;
        this.expected = expected;
        this.progress = progress;
        this.spill = spill;
    }

    /** Tells the user of a decision that they might have made otherwise. */
    void note(String text) {
        notes.add(text);
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    void measureBy(LongSupplier position, long length) {
        this.position = position;
        this.length = length;
    }

    void startImporting() {
        if (length == 0) {
            measureBy(() -> rows, rows);
        }
        stage = Progress.Stage.IMPORTING;
        rows = 0;
    }

    void countRow() {
        if (++rows % ROWS_A_REPORT == 0) {
            progress.report(stage, rows, length == 0 ? 0 : Math.min(1, (double) position.getAsLong() / length));
        }
    }

    /** Adds to a list, and lets the store take a long one out of memory as it grows. */
    void add(ListValue list, Object value) {
        list.add(value);
        if (list.size() % ROWS_A_REPORT == 0) {
            spill.accept(list);
        }
    }
}
