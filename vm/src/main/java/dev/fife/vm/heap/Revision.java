package dev.fife.vm.heap;

import java.time.Instant;

/**
 * One state of the store.
 *
 * @param previous the revision before it, or -1; numbers may skip
 * @param epoch the number of the latest revision that was an evolution or went back across one; at first 0
 * @param restored for a revert or an undo, the revision whose state it brought back; otherwise -1
 */
public record Revision(long number, long previous, Instant time, Kind kind, String summary, long epoch, long restored) {
    /** The order is part of the format. */
    public enum Kind {
        CREATE,
        PROGRAM,
        EVOLUTION,
        REVERT,
        UNDO,
        /** Only stored something that a link leads to. The log and undo pass over it. */
        ANCHOR
    }
}
