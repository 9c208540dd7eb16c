package dev.fife.backend.api;

import dev.fife.backend.run.Mistake;
import dev.fife.vm.heap.Change;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended.
 *
 * @param revision the one that the run made, or else the one that it saw
 * @param result absent if the program has no value
 * @param changes what a dry run would have changed
 * @param errors present if the run failed
 */
record RunReport(
        boolean ok,
        String output,
        String revision,
        boolean committed,
        @Nullable Result result,
        @Nullable List<Change> changes,
        @Nullable List<Mistake> errors) {

    /**
     * A program's value.
     *
     * @param text as it prints, but with strings quoted, and cut if it is very long
     * @param kept present if the value can be browsed
     */
    record Result(String type, String text, @Nullable Summary kept) {}
}
