package dev.fife.backend.run;

import java.util.List;
import java.util.stream.Collectors;

/**
 * How a run ended.
 *
 * @param revision the one that it made, or else the one that it read
 * @param committed whether it made a revision
 */
public record Outcome(boolean ok, String output, long revision, boolean committed, List<Mistake> errors) {
    /** The errors as the command line shows them. */
    public String report() {
        return errors.stream().map(error -> error.report().stripTrailing()).collect(Collectors.joining("\n\n"));
    }
}
