package dev.fife.backend.debug;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A moment at which a debugged run waits.
 *
 * @param number counts the run's pauses
 * @param frames the innermost calls, innermost first
 * @param depth how many calls there are in all
 * @param fault what was raised and not caught, if that is why the run waits
 */
public record Pause(
        long number,
        List<Frame> frames,
        int depth,
        @Nullable String fault) {}
